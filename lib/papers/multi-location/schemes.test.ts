import fc from 'fast-check';
import { expect, it } from 'vitest';
import { indices } from '../../math/arrays.js';
import { estimate } from '../../math/statistics.js';
import { AWKWARD_DISTRICTS, openTrial } from '../../testing/papers.js';
import { evaluate } from './evaluate.js';
import { multiLocationPaper as paper } from './index.js';
import type { Instance } from './instance.js';
import { leastBlockLoad } from './placement.js';
import { bandRates } from './world.js';

const SMALL = { users: 12, contents: 40, cacheSize: 4, slots: 2 };

it('[multi-location (4), Algorithm 1, Algorithm 2] every scheme’s plan passes the evaluator, at the edges too', () => {
  const settings = fc.record({
    users: fc.constantFrom(1, 2, 12),
    stations: fc.constantFrom(1, 2, 5),
    contents: fc.constantFrom(1, 12),
    cacheSize: fc.constantFrom(0, 3, 12, 50),
    backhaulMbps: fc.constantFrom(0.001, 5, 1e6),
    minRateMbps: fc.constantFrom(0, 5, 1e4),
    blocks: fc.constantFrom(1, 100),
    zipf: fc.constantFrom(0, 0.8, 10),
    interference: fc.constantFrom(0, 1),
    sideM: fc.constantFrom(1, 60, 1e5),
    rounding: fc.constantFrom('none', 'repair', 'nearest'),
    dualMethod: fc.constantFrom('newton', 'subgradient'),
    slots: fc.constant(2),
  });
  fc.assert(
    fc.property(settings, fc.nat(99), (set, trial) => {
      const { score } = openTrial(paper, set, trial);
      for (const scheme of Object.keys(paper.schemes)) {
        const { hitRatio, dualGap, utility, progress = [] } = score(scheme);
        if (set.cacheSize === 0) expect(hitRatio).toBe(0);
        if (set.rounding === 'nearest') continue;
        if (set.rounding === 'none' || set.blocks >= set.users) expect(utility).toBeTypeOf('number');
        if (typeof utility === 'number' && set.cacheSize >= set.contents) expect(hitRatio).toBe(1);
        if (typeof dualGap === 'number') expect(dualGap).toBeGreaterThan(-1e-8);
        expect(progress).toEqual([...(progress as number[])].sort((a, b) => a - b));
      }
    }),
    { numRuns: 150 },
  );
});

it('[multi-location (5)] P1.1 is certified over a wide range of networks', () => {
  const settings = fc.record({
    users: fc.constantFrom(1, 5, 40),
    stations: fc.constantFrom(1, 4, 16),
    cacheSize: fc.constantFrom(1, 4, 40),
    minRateMbps: fc.constantFrom(0, 0.5, 5, 100),
    zipf: fc.constantFrom(0, 0.8, 2),
    interference: fc.constantFrom(0, 0.01, 1),
    sideM: fc.constantFrom(10, 60, 1000),
  });
  fc.assert(
    fc.property(settings, fc.nat(99), (set, trial) => {
      const { trace } = openTrial(paper, { ...SMALL, ...set, slots: 1 }, trial).solve('placement-only');
      expect(trace!.gap).toBeLessThan(1e-4);
    }),
    { numRuns: 150 },
  );
});

it('[multi-location (1)] counts the other stations as interference', () => {
  const { params } = openTrial(paper, { ...SMALL, stations: 3, noiseDbmPerHz: -200 });
  const rates = bandRates(params, Float64Array.of(1, 6, 1));
  [8 / 7, 4, 8 / 7].forEach((ratio, station) => expect(rates[station] / 20e6).toBeCloseTo(Math.log2(ratio), 10));
});

it('gives each user four locations in four cells, too many for C3 as an equality', () => {
  const { world } = openTrial(paper);
  expect(new Set(world.locations.map(({ user, cell }) => `${user}/${cell}`)).size).toBe(400);
  expect(leastBlockLoad(world)).toBeGreaterThan(1.5);
  expect(leastBlockLoad(openTrial(paper, { users: 40 }).world)).toBeLessThan(1);
});

const BY_HAND: Instance = {
  contents: 2,
  demand: [Float64Array.of(1, 0), Float64Array.of(0, 1)],
  cacheSizes: [1],
  locations: indices(2).map((user) => ({ user, probability: 1, cell: 0 })),
  bandRatesBps: Float64Array.of(12e6, 20e6),
  minRateBps: 5e6,
  backhaulBps: [5e6],
  blocks: 10,
  slots: [{ locations: Int32Array.of(0, 1), contents: Int32Array.of(0, 1) }],
};
const scoreOf = (shares: number[], ratesBps: number[], rounding: 'none' | 'repair' = 'none') => {
  const delivery = {
    association: new Int32Array(2),
    shares: Float64Array.from(shares),
    ratesBps: Float64Array.from(ratesBps),
  };
  return evaluate(BY_HAND, { placement: [[0]], deliveries: [delivery] }, { rounding });
};

it('[multi-location (4), P2, Section 5 metrics] scores a case by hand, and names a broken constraint', () => {
  const score = scoreOf([0.75, 0.25], [9e6, 5e6]);
  expect(score).toMatchObject({ qosShare: 0.5, hitRatio: 0.5, stateThreeShare: 1 });
  expect(score.utility).toBeCloseTo(Math.log(45e12), 10);
  expect(() => scoreOf([0.8, 0.25], [9e6, 5e6])).toThrow('105 % of its blocks (C9)');
  expect(() => scoreOf([0.5, 0.5], [6e6, 6e6])).toThrow('120 % of its backhaul (C10)');
  expect(() => scoreOf([0.5, 0.5], [7e6, 5e6])).toThrow('more than its blocks carry');
  expect(() => scoreOf([0.75, 0.25], [9e6, 5e6], 'repair')).toThrow('breaks C8');
  expect(() => scoreOf([0.5, NaN], [1, 1])).toThrow('must be a finite number');
  expect(() => openTrial(paper, { backhaulMbps: 0 })).toThrow('(in Mbit/s)');
});

it('passes over a slot without requests', () => {
  const { world, params } = openTrial(paper, SMALL);
  const idle = { ...world, slots: [{ locations: Int32Array.of(), contents: Int32Array.of() }] };
  for (const { solve } of Object.values(paper.schemes)) {
    const plan = solve(idle, params, () => () => 0.5) as Parameters<typeof evaluate>[1];
    expect(evaluate(idle, plan, params)).toMatchObject({
      utility: 0,
      hitRatio: { undefinedBecause: 'no slot has a request' },
    });
  }
});

it('[multi-location (16), (17)] counts what the printed readings break, and says why a value is missing', () => {
  const [printed, nearest] = ['printed', 'nearest'].map((rounding) => openTrial(paper, { rounding }).score('proposed'));
  expect(printed.unservedShare).toBe(1);
  expect(nearest.utility).toEqual({ undefinedBecause: 'a user got no resource block, and ln 0 has no value' });
  expect(Math.min(Number(nearest.overBlocksShare), Number(nearest.overBackhaulShare))).toBeGreaterThan(0.2);
  expect(openTrial(paper, { ...SMALL, cacheSize: 0 }).score('proposed').placementValue).toHaveProperty(
    'undefinedBecause',
  );
});

it('the second start frees Algorithm 1 where blocks are plentiful', () => {
  const [proposed, improved] = ['proposed', 'improved'].map(openTrial(paper, { interference: 0 }).score);
  expect(improved.placementValue).toBeGreaterThan(Number(proposed.placementValue) + 3);
});

it('takes given positions, also where they coincide', () => {
  for (const given of AWKWARD_DISTRICTS) {
    const { world, score } = openTrial(paper, { contents: 20, cacheSize: 2 }, 0, { district: given });
    if (given.sites) expect(world.deployment.sites).toEqual(given.sites);
    if (given.users) for (const position of world.positions) expect(given.users).toContain(position);
    for (const scheme of ['improved', 'ba2']) expect(score(scheme).utility).toBeGreaterThan(0);
  }
});

it('agrees with an independent NumPy implementation at the default point', () => {
  const numpy = { proposed: [1397.7, 0.2778], ba1: [1351, 0.1752], ba2: [1228.2, 0.6382] };
  const trials = indices(40).map((trial) => Object.keys(numpy).map(openTrial(paper, {}, trial).score));
  Object.values(numpy).forEach((means, scheme) =>
    ['utility', 'hitRatio'].forEach((metric, at) => {
      const { mean, ciHigh } = estimate(trials.map((scores) => Number(scores[scheme][metric])));
      // The reference is itself a mean of 100 trials.
      expect(Math.abs(mean! - means[at])).toBeLessThan(1.5 * (ciHigh! - mean!));
    }),
  );
});
