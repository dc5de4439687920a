import fc from 'fast-check';
import { expect, it } from 'vitest';
import { indices, maximum, sum } from '../../math/arrays.js';
import { estimate } from '../../math/statistics.js';
import { bandNoiseW } from '../../network/small-cells.js';
import { verdictOf } from '../../study/verdict.js';
import { allAssignments } from '../../testing/assignments.js';
import { AWKWARD_DISTRICTS, openTrial } from '../../testing/papers.js';
import { evaluate } from './evaluate.js';
import { delayAwarePaper as paper } from './index.js';
import type { Instance } from './instance.js';
import { bestCaches, plannedUtility } from './placement.js';
import { linksOf } from './world.js';

const SMALL = { users: 6, stations: 2, contents: 8, cacheSize: 2, slots: 3 };

it('[delay-aware Algorithm 1, Algorithm 2] every scheme’s plan passes the evaluator, at the edges too', () => {
  const settings = fc.record({
    users: fc.constantFrom(1, 2, 15),
    stations: fc.constantFrom(1, 2, 5),
    contents: fc.constantFrom(1, 12),
    cacheSize: fc.constantFrom(0, 3, 12, 50),
    maxActiveLevel: fc.constantFrom(0, 0.1, 1),
    activeRatio: fc.constantFrom(0, 0.5, 1),
    zipf: fc.constantFrom(0, 1, 10),
    interference: fc.constantFrom(0, 1),
    blockMs: fc.constantFrom(1e-6, 1, 1e5),
    sideM: fc.constantFrom(1, 60, 1e5),
    thetaHit: fc.constantFrom(0, 1e-4, 0.1),
    slots: fc.constant(3),
  });
  fc.assert(
    fc.property(settings, fc.nat(99), (set, trial) => {
      const { score } = openTrial(paper, set, trial);
      const scores = Object.fromEntries(Object.keys(paper.schemes).map((scheme) => [scheme, score(scheme)]));
      const progress = scores.proposed.progress as number[];
      progress.slice(1).forEach((value, round) => expect(value).toBeGreaterThan(progress[round] - 1e-9));
      expect(scores.proposed.plannedUtility).toBeCloseTo(progress.at(-1)!, 8);
      expect(scores.improved.plannedUtility).toBeGreaterThan(Number(scores.proposed.plannedUtility) - 1e-8);
      expect(scores['exact-delivery'].utility).toBeGreaterThan(Number(scores.proposed.utility) - 1e-8);
      for (const { hitRatio } of Object.values(scores)) {
        if (typeof hitRatio !== 'number') continue;
        if (set.cacheSize === 0) expect(hitRatio).toBe(0);
        if (set.cacheSize >= set.contents) expect(hitRatio).toBe(1);
      }
    }),
    { numRuns: 200 },
  );
});

it('[delay-aware (7), (8)] a world’s links have the check values, in whichever place they stand', () => {
  const { params } = openTrial(paper, { ...SMALL, stations: 3 });
  const powersW = Float64Array.of(1000, 100, 10, 10, 100, 1000).map((ratio) => ratio * bandNoiseW(params));
  const { hitCapacityBps, missCapacityBps } = linksOf(params, powersW);
  for (const link of [0, 5]) {
    expect(hitCapacityBps[link]).toBeCloseTo(29848393.31, 0);
    expect(missCapacityBps[link]).toBeCloseTo(101653.6387, 3);
  }
});

it('says why a mean is undefined when nobody is active', () => {
  const { effectiveCapacity, utility } = openTrial(paper, { ...SMALL, maxActiveLevel: 0 }).score('proposed');
  expect(effectiveCapacity).toEqual({ undefinedBecause: 'no user was active in any slot' });
  expect(utility).toBe(0);
});

const BY_HAND: Instance = {
  contents: 2,
  demand: [Float64Array.of(0.75, 0.25), Float64Array.of(0.5, 0.5)],
  cacheSizes: [1],
  activeLevels: Float64Array.of(1, 0.5),
  hitCapacityBps: Float64Array.of(6e6, 8e6),
  missCapacityBps: Float64Array.of(1e6, 2e6),
  meanRateBps: Float64Array.of(1e7, 1e7),
  slots: [
    { users: Int32Array.of(0, 1), contents: Int32Array.of(0, 1) },
    { users: Int32Array.of(), contents: Int32Array.of() },
  ],
};

it('[delay-aware (9), (9a), (10), (12), (13), (P1), Section V-B Jain’s index] scores a case by hand, and skips its empty slot', () => {
  const score = evaluate(BY_HAND, { placement: [[0]], associations: [[0, 0], []], plannedAssociation: [0, 0] });
  expect(score).toMatchObject({ effectiveCapacity: 2, fairness: 0.8, hitRatio: 0.5, activeUsers: 1 });
  expect(score.utility).toBeCloseTo(Math.log(3e6 * 1e6) / 2, 10);
  const ln = (bps: number) => Math.log(bps / 1.5);
  expect(score.plannedUtility).toBeCloseTo(0.75 * ln(6e6) + 0.25 * ln(1e6) + 0.25 * ln(8e6) + 0.25 * ln(2e6), 10);
});

it('[delay-aware (9c), (9d), (9e), (9f)] refuses a plan that breaks a constraint, and a value out of range', () => {
  const plan = { placement: [[0]], associations: [[0, 0], []] };
  expect(() => evaluate(BY_HAND, { ...plan, placement: [[0, 1]] })).toThrow('breaks storage');
  expect(() => evaluate(BY_HAND, { ...plan, associations: [[0], []] })).toThrow('one per request');
  expect(() => evaluate(BY_HAND, { ...plan, associations: [[0, 1], []] })).toThrow('from 0 to 0, got 1');
  expect(() => evaluate(BY_HAND, { ...plan, placement: [[0.5]] })).toThrow('got 0.5');
  expect(() => evaluate(BY_HAND, { ...plan, plannedAssociation: [0, 0.5] })).toThrow('got 0.5');
  expect(() => evaluate(BY_HAND, { ...plan, plannedAssociation: [0, 0, 0] })).toThrow('plannedAssociation');
  expect(() => openTrial(paper, { blockMs: 0 })).toThrow('(in ms)');
  expect(() => openTrial(paper, { thetaMiss: 1e-5 })).toThrow('at least thetaHit');
});

it('[delay-aware (25), (26), (27), (28), (P1.3), (P1.4)] the best caches match enumeration', async () => {
  const { parts } = await paper.claims.find(({ id }) => id === 'da-4')!.judge([]);
  expect(verdictOf(parts)).toBe('reproduced');
});

it('local search comes closer to the optimum of P1 than Algorithm 2, and never passes it', () => {
  const gaps = indices(30).map((trial) => {
    const { world, score } = openTrial(paper, SMALL, trial);
    const optimum = maximum(allAssignments(6, 2).map((each) => plannedUtility(world, bestCaches(world, each), each)));
    return ['proposed', 'improved'].map((scheme) => optimum - Number(score(scheme).plannedUtility));
  });
  for (const [, improved] of gaps) expect(improved).toBeGreaterThan(-1e-9);
  expect(sum(gaps.map(([, improved]) => improved))).toBeLessThan(sum(gaps.map(([proposed]) => proposed)) / 2);
});

it('gives the same numbers whatever ran before', () => {
  const scores = () => ['ba3', 'proposed'].map(openTrial(paper, SMALL, 1).score);
  const first = scores();
  openTrial(paper, { ...SMALL, blockMs: 5 }, 1).score('ba2');
  expect(scores()).toEqual(first);
  openTrial(paper, SMALL, 2).score('ba2');
  openTrial(paper, { ...SMALL, cacheSize: 5 }, 1).score('ba2');
  openTrial(paper, SMALL, 1).solve('ba2').placement[0].pop();
  expect(scores()).toEqual(first);
});

it('takes given positions, also where they coincide', () => {
  for (const given of AWKWARD_DISTRICTS) {
    const { world, score } = openTrial(paper, { contents: 20, cacheSize: 2 }, 0, { district: given });
    if (given.sites) expect(world.deployment.sites).toEqual(given.sites);
    if (given.users) expect(world.positions).toEqual(given.users);
    expect(score('improved').effectiveCapacity).toBeGreaterThan(0);
  }
});

it('[delay-aware Section V BA1, Section V BA2, Section V BA3] agrees with an independent NumPy implementation at the default point', () => {
  const numpy = { proposed: [0.4042, 0.6697], ba1: [0.3828, 0.321], ba2: [0.3539, 0.2994], ba3: [0.3762, 0.695] };
  const trials = indices(12).map((trial) => Object.keys(numpy).map(openTrial(paper, {}, trial).score));
  Object.values(numpy).forEach((means, scheme) =>
    ['effectiveCapacity', 'hitRatio'].forEach((metric, at) => {
      const { mean, ciHigh } = estimate(trials.map((scores) => Number(scores[scheme][metric])));
      // The reference is itself a mean of 100 trials.
      expect(Math.abs(mean! - means[at])).toBeLessThan(1.5 * (ciHigh! - mean!));
    }),
  );
});
