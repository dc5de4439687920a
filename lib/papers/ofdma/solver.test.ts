import fc from 'fast-check';
import { expect, it } from 'vitest';
import { indices, maximum } from '../../math/arrays.js';
import { InfeasibleError } from '../../math/errors.js';
import { estimate, quantile } from '../../math/statistics.js';
import { openTrial } from '../../testing/papers.js';
import { surrogateNats } from './algorithm-2.js';
import { waterFilledNats } from './bounds.js';
import { enumeratedOptimumS } from './enumeration.js';
import { twoCellDescent } from './examples.js';
import { minMaxFair, proportionalFair } from './fairness.js';
import { savingPercent } from './gains.js';
import { ofdmaPaper as paper } from './index.js';
import { deliveryTraffic } from './traffic.js';

function run(scheme, set = {}, trial = 0) {
  const { world, params, solve } = openTrial(paper, { periods: 1, ...set }, trial);
  const plan = solve(scheme);
  return { world, plan, ...paper.evaluate(world, plan, params) };
}

const NO_TARGETS = { minRateMbps: 0, deadlineS: 1e9 };
const TINY = { stations: 2, users: 3, macroUsers: 1, macroRadiusM: 150, contents: 20, ...NO_TARGETS };
const THREE_SUBCARRIERS = { ...TINY, accessSubcarriers: 3, backhaulSubcarriers: 3 };

it.each([
  ['(6)', 'ftacps-pf', 'total', 'totalLatencyS', 1],
  ['(8)', 'ftacps-mmf', 'maximum', 'maxLatencyS', 3],
])(
  '[ofdma (6), (8), (13), (13a), (19), (19a), (24), DP-PF, DP-MMF] solving %s, %s is close to enumeration on tiny cases',
  (_, scheme, objective, metric, medianPercent) => {
    const gaps = indices(101).map((trial) => {
      const result = run(scheme, THREE_SUBCARRIERS, trial);
      return 100 * (result[metric] / enumeratedOptimumS(result.world, result.plan, objective) - 1);
    });
    expect(quantile(gaps, 0.5)).toBeLessThan(medianPercent);
    // The grid must be fine enough to be a yardstick.
    expect(quantile(gaps, 0)).toBeGreaterThan(-2);
  },
);

it('[ofdma (4k), (21)] shares a backhaul by square roots for the sum, and levels the latencies for the maximum', () => {
  const band = { widthMHz: 1, noiseW: 1, transmitters: 1, budgetsW: Float64Array.of(1) };
  const channels = {
    access: { ...band, receivers: 3, subcarriers: 3, widthMHz: 1e9, gains: new Float32Array(9).fill(3) },
    backhaul: { ...band, receivers: 1, subcarriers: 1, gains: Float32Array.of(1) },
  };
  const traffic = deliveryTraffic(
    Float64Array.of(1, 4, 9),
    [new Uint8Array(3)],
    new Int32Array(3),
    Int32Array.of(0, 1, 2),
  );
  const options = { ...NO_TARGETS, powerControl: 'one-step', maxExponent: 256 };
  const latenciesS = (allocate) =>
    allocate(channels, traffic, options).shares[0].map(({ content, share }) => (content + 1) ** 2 / share);
  expect(latenciesS(proportionalFair)).toEqual([6, 12, 18].map((latencyS) => expect.closeTo(latencyS, 9)));
  expect(maximum(latenciesS(minMaxFair))).toBeCloseTo(14, 1);
});

const smallNetworks = fc.record({
  stations: fc.integer({ min: 1, max: 4 }),
  users: fc.integer({ min: 1, max: 6 }),
  macroUsers: fc.integer({ min: 0, max: 3 }),
  accessSubcarriers: fc.integer({ min: 6, max: 9 }),
  backhaulSubcarriers: fc.integer({ min: 4, max: 7 }),
  contents: fc.integer({ min: 1, max: 30 }),
  macroRadiusM: fc.constantFrom(20, 350, 10_000),
  femtoCacheShare: fc.constantFrom(0, 0.2, 1),
  zipf: fc.constantFrom(0, 0.56, 10),
  sizeLogVariance: fc.constantFrom(0, 1.5, 9),
  shadowingDb: fc.constantFrom(0, 8, 20),
  minRateMbps: fc.constantFrom(0, 3, 1000),
  deadlineS: fc.constantFrom(1, 300),
  interfererPer: fc.constantFrom('subcarrier', 'hertz'),
  maxExponent: fc.constantFrom(3, 64, 256),
  phase: fc.constantFrom('delivery', 'delivery', 'caching'),
  association: fc.constantFrom('paper', 'fixed', 'search'),
  bounds: fc.constant('compute'),
});

it.each([
  ['one-step', 400],
  ['algorithm-2', 25],
])(
  '[ofdma (4), (7), (20), (30), (37), CP-PF, CP-MMF, Algorithm 1, Algorithm 2, Proposition 1, Proposition 2] %s: descends to a valid plan above the bounds',
  (powerControl, numRuns) => {
    const cases = [smallNetworks, fc.constantFrom(...Object.keys(paper.schemes)), fc.nat(1000)];
    const property = fc.property(...cases, (set, scheme, trial) => {
      const result = run(scheme, { ...set, powerControl }, trial);
      expect(result.steps).toBeGreaterThan(0);
      expect(result.risingSteps).toBe(0);
      expect(Number.isFinite(result.totalLatencyS)).toBe(true);
      if (set.phase === 'caching') return;
      expect(result.givenAssociationBoundS).toBeLessThanOrEqual(result.backhaulLatencyS * (1 + 1e-6));
      expect(result.anyAssociationBoundS).toBeLessThanOrEqual(result.backhaulLatencyS * (1 + 1e-6));
    });
    fc.assert(property, { numRuns });
  },
);

it('[ofdma (15), (16), (17), (43)] bounds the rate from below, and touches it at the anchor', () => {
  const watts = fc.double({ min: 1e-3, max: 1e3, noNaN: true });
  const property = fc.property(watts, watts, watts, (signalW, heardW, anchorW) => {
    expect(surrogateNats(signalW, heardW, anchorW)).toBeLessThanOrEqual(Math.log1p(signalW / heardW) + 1e-9);
    expect(surrogateNats(signalW, anchorW, anchorW)).toBeCloseTo(Math.log1p(signalW / anchorW), 12);
  });
  fc.assert(property);
});

it('[ofdma Algorithm 2, (18)] stays at a saddle, and leaves it from a tilted start', () => {
  expect(twoCellDescent(0).rateMbps).toBeCloseTo(2 * Math.log2(1 + 100 / 101), 6);
  expect(twoCellDescent(0.1).rateMbps).toBeCloseTo(Math.log2(201), 3);
});

it('[ofdma Algorithm 2, (23)] agrees with the default power step at the paper’s scale', () => {
  const differences = indices(5).map((trial) => {
    const [fast, printed] = ['one-step', 'algorithm-2'].map((powerControl) =>
      run('ftacps-pf', { powerControl }, trial),
    );
    return Math.abs(printed.totalLatencyS / fast.totalLatencyS - 1);
  });
  expect(quantile(differences, 0.5)).toBeLessThan(0.02);
});

it('fills water, and comes within 5 % of the backhaul’s bound at the paper’s scale', () => {
  expect(waterFilledNats(Float64Array.of(4, 1, 2), 3) / Math.LN2).toBeCloseTo(2.17, 3);
  const { backhaulLatencyS, givenAssociationBoundS } = run('ftacps-pf', { periods: 5, bounds: 'compute' });
  expect(backhaulLatencyS / givenAssociationBoundS).toBeGreaterThan(1);
  expect(backhaulLatencyS / givenAssociationBoundS).toBeLessThan(1.05);
});

it('[ofdma (6b), (6c)] gives up some of the sum to meet the deadline, and meets the minimum rate', () => {
  const free = run('ftacps-pf', NO_TARGETS);
  const bound = run('ftacps-pf', { deadlineS: 0.8 * free.maxLatencyS });
  expect(bound).toMatchObject({ missedDeadline: 0, missedMinRate: 0 });
  expect(bound.totalLatencyS).toBeGreaterThan(free.totalLatencyS);
});

it.each(['caching', 'delivery'])('[ofdma (26), (29), (31)] trades the sum for the maximum in the %s phase', (phase) => {
  const [pf, mmf] = ['ftacps-pf', 'ftacps-mmf'].map((scheme) => run(scheme, { phase }));
  expect(mmf.maxLatencyS).toBeLessThan(pf.maxLatencyS);
  expect(mmf.totalLatencyS).toBeGreaterThan(pf.totalLatencyS);
});

it('is at least 45 % below FTACPS with the improved scheme', () => {
  const [improved, ftacps] = ['improved', 'ftacps-pf'].map((scheme) =>
    indices(8).map((trial) => run(scheme, { periods: 2 }, trial).totalLatencyS),
  );
  expect(estimate(savingPercent(improved, ftacps)).mean).toBeGreaterThan(45);
});

it.each([
  [{ macroCacheShare: 1, femtoCacheShare: 0 }, /macro station has more users \(85\) than subcarriers \(64\)/],
  [{ accessSubcarriers: 5 }, /some cell has more users than its 5 subcarriers/],
  [{ backhaulSubcarriers: 4 }, /stations need the backhaul, which has only 4 subcarriers/],
])('[ofdma (4i), (4j)] says when the subcarriers are too few: %o', (set, message) => {
  expect(() => run('ftacps-pf', set)).toThrow(message);
});

it('moves users out of a full cell when it searches', () => {
  const crowded = { macroCacheShare: 1, femtoCacheShare: 0 };
  expect(() => run('cmp', crowded)).toThrow(InfeasibleError);
  const [{ association }] = run('cmp', { ...crowded, association: 'search' }).plan.allocations;
  expect(association.filter((station) => station === 0).length).toBeLessThanOrEqual(64);
});
