import fc from 'fast-check';
import { expect, it } from 'vitest';
import { indices, maximum, sum } from '../../math/arrays.js';
import { randomStreams } from '../../math/random.js';
import { maximise } from '../../solvers/highs.js';
import { allAssignments } from '../../testing/assignments.js';
import { openTrial } from '../../testing/papers.js';
import { inBlocks, PRINTED_ROUNDINGS, wholeBlocks } from './blocks.js';
import { deliver, deliveryProblems, utilityOf } from './delivery.js';
import { dualAt } from './dual.js';
import { improveByMoves } from './improved.js';
import { multiLocationPaper as paper } from './index.js';
import { cacheFiller, probabilityProblem } from './placement.js';
import { placementValue, solveProbabilities } from './probabilities.js';
import { optimalShares, stationShares } from './shares.js';

const NEWTON = { dualMethod: 'newton', subgradientSteps: 1 } as const;
const SUBGRADIENT = { dualMethod: 'subgradient', subgradientSteps: 2000 } as const;

it.each([
  [[0.5, 1], [0.5, 0.5], 1],
  [[2, 4], [0.25, 0.125], 2],
  [[0, 4], [0.75, 0.25], 3],
  [[0, 2, 4], [0.637146, 0.225708, 0.137146], 3],
  [[0.5, 3], [0.8, 0.2], 3],
])(
  '[multi-location (18), (19), (20), (21), (22), (23), (24), (25), (26)] shares for ρ = %j',
  (demands, shares, state) => {
    const found = stationShares(demands);
    expect(found.state).toBe(state);
    shares.forEach((share, user) => expect(found.shares[user]).toBeCloseTo(share, 6));
  },
);

it('shares are feasible and meet their dual value, which proves them optimal', () => {
  const demand = fc.oneof(
    fc.constant(0),
    fc.integer({ min: -90, max: 90 }).map((db) => 10 ** (db / 10)),
  );
  fc.assert(
    fc.property(fc.array(demand, { minLength: 1, maxLength: 30 }), (demands) => {
      const { shares, blockPrice, backhaulPrice } = stationShares(demands);
      const [blocks, backhaul] = [sum(shares), sum(shares.map((share, user) => share * demands[user]))];
      expect(Math.max(blocks, backhaul)).toBeCloseTo(1, 9);
      expect(blockPrice * (1 - blocks) + backhaulPrice * (1 - backhaul)).toBeCloseTo(0, 8);
    }),
    { numRuns: 1000 },
  );
});

it('[multi-location (2), (3), (5), P1, P1.1] gives the check value of P1.1', () => {
  const problem = { stations: 2, hits: Float64Array.of(0.4, 0.2), loads: Float64Array.of(4, 1) };
  const { probabilities, value, bound } = solveProbabilities(problem, 1e-6);
  expect(probabilities[0]).toBeCloseTo(0.25, 5);
  expect(probabilities[1]).toBeCloseTo(0.75, 5);
  expect(value).toBeCloseTo(Math.log(0.015), 5);
  expect(bound).toBeGreaterThanOrEqual(Math.log(0.015));
});

it('[multi-location (5), P1.1] is feasible, and HiGHS finds no direction that gains', async () => {
  const { world, solve } = openTrial(paper, { users: 30, stations: 4, contents: 100, cacheSize: 10 });
  const problem = probabilityProblem(world, solve('ba1').placement);
  const { probabilities, value, bound } = solveProbabilities(problem, 1e-6);
  const ofStation = (station: number) => indices(120).map((location) => 4 * location + station);
  const total = (table: Float64Array, links: number[]) => sum(links.map((link) => table[link] * probabilities[link]));
  const oneStation = indices(120).map((location) => indices(4).map((station) => 4 * location + station));
  for (const links of oneStation) expect(sum(links.map((link) => probabilities[link]))).toBeLessThan(1 + 1e-12);
  for (const station of indices(4)) expect(total(problem.loads, ofStation(station))).toBeLessThan(1 + 1e-12);
  // The objective is concave, so its tangent, which is 4 at the solution, bounds it.
  const tangent = await maximise({
    gains: [...problem.hits].map((hits, link) => hits / total(problem.hits, ofStation(link % 4))),
    binaryColumns: 0,
    constraints: [
      ...oneStation.map((columns) => ({ columns, max: 1 })),
      ...indices(4)
        .map(ofStation)
        .map((columns) => ({ columns, coefficients: columns.map((link) => problem.loads[link]), max: 1 })),
    ],
  });
  expect(tangent.bound - 4).toBeLessThan(1e-4);
  expect(bound - value).toBeLessThan(1e-6);
});

it('[multi-location (6), (7), (8), P1.2, P1.3] the best caches match enumeration', () => {
  const { world } = openTrial(paper, { users: 4, stations: 2, contents: 5, cacheSize: 2 });
  const probabilities = world.bandRatesBps.map(randomStreams(1, 0)('probabilities'));
  const valueOf = (placement: number[][]) => placementValue(probabilityProblem(world, placement), probabilities);
  const caches = indices(5).flatMap((first) => indices(first).map((second) => [second, first]));
  const best = maximum(caches.flatMap((a) => caches.map((b) => valueOf([a, b]))));
  const bestCaches = cacheFiller(world);
  bestCaches(probabilities.map((probability) => 1 - probability));
  expect(valueOf(bestCaches(probabilities))).toBeCloseTo(best, 12);
});

it('[multi-location (9), (10), (11), (12), (15), P3, Algorithm 2] the optimum lies between the plan and the bound', () => {
  const { world, solve } = openTrial(paper, { users: 6, stations: 3, contents: 10, cacheSize: 3, slots: 20 });
  const losses = deliveryProblems(world, solve('ba1').placement).map((problem) => {
    const values = allAssignments(6, 3).map((each) => utilityOf(optimalShares(problem, Int32Array.from(each))));
    const [optimum, fast, slow] = [maximum(values), deliver(problem, NEWTON), deliver(problem, SUBGRADIENT)];
    const moved = improveByMoves(problem, fast);
    const [fastBound, slowBound] = [fast, slow].map(({ prices }) => dualAt(problem, prices).bound);
    expect(Math.min(fastBound, slowBound)).toBeGreaterThan(optimum - 1e-9);
    expect(fastBound).toBeLessThan(slowBound + 0.01);
    expect(utilityOf(moved)).toBeGreaterThan(utilityOf(fast) - 1e-9);
    for (const request of indices(6)) {
      for (const station of indices(3)) {
        const neighbour = moved.association.map((own, at) => (at === request ? station : own));
        expect(utilityOf(optimalShares(problem, neighbour))).toBeLessThan(utilityOf(moved) + 1e-8);
      }
    }
    return optimum - utilityOf(moved);
  });
  expect(losses.filter((loss) => Math.abs(loss) < 1e-9).length).toBeGreaterThan(14);
});

it('[multi-location (13), (14), (15)] equal users all take one station, and overfill it', () => {
  const problem = { backhaulBps: [1, 1], bandRatesBps: new Float64Array(6).fill(1), misses: new Uint8Array(6) };
  const { bound, association, blockUse } = dualAt(problem, Float64Array.of(1.5, 0, 1.5, 0));
  expect(bound).toBeCloseTo(3 * Math.log(2 / 3), 12);
  expect([...blockUse]).toEqual([2, 0]);
  expect(utilityOf(optimalShares(problem, association))).toBeCloseTo(-3.296, 3);
});

it('[multi-location (16), (17)] no printed reading shares out 100 blocks among six', () => {
  expect(Object.values(PRINTED_ROUNDINGS).map((round) => 6 * round(1 / 6, 100))).toEqual([102, 0, 0]);
  expect(wholeBlocks(Array(6).fill(1 / 6), 100)).toEqual([17, 17, 17, 17, 16, 16]);
  expect(wholeBlocks([0.998, 0.001, 0.001], 100)).toEqual([98, 1, 1]);
  expect(sum(wholeBlocks([0.5, 0.3, 0.2], 2))).toBe(2);
});

it('the repair throttles a miss whose one block is more than the backhaul', () => {
  const problem = { backhaulBps: [1e6], bandRatesBps: Float64Array.of(2e8), misses: Uint8Array.of(1) };
  expect([...inBlocks(problem, deliver(problem, NEWTON), 100, 'repair').ratesBps]).toEqual([1e6]);
});
