import fc from 'fast-check';
import { expect, it } from 'vitest';
import { sum, sumAt } from '../../math/arrays.js';
import { randomStreams } from '../../math/random.js';
import { squaredDistanceM2 } from '../../network/layout.js';
import { pathOf } from '../../network/movement.js';
import { requireFinite } from '../../study/trial.js';
import { evaluate } from './evaluate.js';
import { exactAssociation } from './exact-association.js';
import { cachesOf } from './caches.js';
import { improved } from './improved.js';
import { mobilityPaper } from './index.js';
import { estimateChain, pathProbabilities } from './markov.js';
import { objective, referenceSlopes } from './normalise.js';
import { parameters, withDefaults } from './parameters.js';
import { checkWorld, drawDemand, drawWorld } from './world.js';

const streams = randomStreams(1, 0);

it('requests follow Zipf’s law, and sizes are in megabytes', () => {
  const { popularity, requests, sizesMB } = drawDemand(withDefaults({ users: 5000 }), streams);
  expect([0, 1, 199].map((content) => popularity[content].toFixed(6))).toEqual(['0.046113', '0.031279', '0.002373']);
  const counts = popularity.map(() => 0);
  for (const slot of requests) for (const content of slot) counts[content]++;
  const chiSquared = sum(counts.map((count, at) => (count - 1e5 * popularity[at]) ** 2 / (1e5 * popularity[at])));
  // 199 degrees of freedom: a mean of 199, and a standard deviation of 20.
  expect(Math.abs(chiSquared - 199)).toBeLessThan(70);
  expect(sizesMB.every((sizeMB) => sizeMB >= 5 / 8 && sizeMB <= 20 / 8)).toBe(true);
});

it('[mobility Section II-C] the chain is estimated by counting, and a path’s probability is a product', () => {
  const locations = [
    [0, -1],
    [0, 0],
    [-1, 0],
  ];
  const chain = estimateChain(locations, 2);
  expect([...chain.initial]).toEqual([0.5, 0.5, 0]);
  expect(chain.transitions.map((row) => [...row])).toEqual([
    [0, 1, 0],
    [1 / 3, 2 / 3, 0],
    [0, 0, 0],
  ]);
  expect([...pathProbabilities(locations, chain)[2]]).toEqual([0.5 * (2 / 3) * (1 / 3), 0.5 * (2 / 3)]);
});

it('Q with the path vanishes as the slots pass', () => {
  const { slots } = drawWorld(withDefaults({ requestWeight: 'path' }), streams, {});
  expect(sum(slots[19].requestMB) / sum(slots[0].requestMB)).toBeLessThan(1e-3);
});

const READINGS = [
  'miss',
  'requestWeight',
  'normaliser',
  'handoverCount',
  'keepRule',
  'localSearch',
  'baselineMemory',
  'randomCaches',
  'startCaches',
];
const smallWorlds = fc.record({
  ...Object.fromEntries(READINGS.map((name) => [name, fc.constantFrom(...parameters.shape[name].options)])),
  users: fc.nat(14),
  contents: fc.integer({ min: 1, max: 9 }),
  slots: fc.integer({ min: 1, max: 7 }),
  cacheShare: fc.constantFrom(0, 0.1, 0.4, 1),
  maxPlaces: fc.nat(5),
  maxSpeedMps: fc.constantFrom(0.5, 3),
});
/** The last site covers nobody, and nothing covers the last position. */
const district = {
  sites: [0, 300, 500, 90_000].map((xM) => ({ xM, yM: 0 })),
  users: [0, 200, 400, 600, 2000].map((xM) => ({ xM, yM: 50 })),
  credit: '',
};

it('[mobility (1), (2), (3)] every scheme keeps storage, places and coverage in every slot', async () => {
  let uncovered = 0;
  await fc.assert(
    fc.asyncProperty(smallWorlds, fc.nat(), async (changes, seed) => {
      const params = withDefaults({ ...changes, stations: 4, minPlaces: 0 });
      const world = drawWorld(params, randomStreams(seed, 0), { district });
      const before = structuredClone(world);
      const covers = (cell, user, slot) =>
        squaredDistanceM2(pathOf(world.tracks, user)[slot + 1], world.sites[cell]) <= params.radiusM ** 2;
      if (params.users > 0 && !world.sites.some((_, cell) => covers(cell, 0, 0))) uncovered++;
      for (const scheme of Object.values(mobilityPaper.schemes)) {
        const plan = await scheme.solve(world, params, streams);
        requireFinite(evaluate(world, plan, params));
        const keepsLimits = plan.placement.map((caches, slot) =>
          caches.every((contents, cell) => {
            const served = Array.from(plan.association[slot]).flatMap((station, user) =>
              station === cell ? [user] : [],
            );
            return (
              sumAt(world.sizesMB, contents) <= world.storageMB + 1e-9 &&
              served.length <= world.places[cell] &&
              served.every((user) => covers(cell, user, slot))
            );
          }),
        );
        expect(keepsLimits).toEqual(Array(params.slots).fill(true));
      }
      expect(world).toEqual(before);
    }),
    { numRuns: 60 },
  );
  expect(uncovered).toBeGreaterThan(0);
});

it('[mobility (7)] the outlook of improved only breaks ties', () => {
  const params = withDefaults();
  const world = drawWorld(params, streams, {});
  const slopes = referenceSlopes(world, params);
  const { association, placement } = improved(world, params);
  const costs = (stations) =>
    objective(evaluate(world, { association: stations, placement }, params), slopes).costBySlot;
  const associate = exactAssociation(world, params, slopes);
  for (const index of [1, 9, 19]) {
    const plain = associate(index, Int32Array.from(association[index - 1]), cachesOf(world, placement[index]));
    expect(costs(association)[index]).toBeCloseTo(costs(association.with(index, plain))[index], 8);
  }
});

it.each([
  [{ minPlaces: 31 }, /minPlaces \(31\) is above maxPlaces/],
  [{ stations: 126 }, /only 125 sites/],
  [{ users: 1e6, slots: 100 }, /at most 20 million/],
  [{ contents: 1e6, stations: 120 }, /at most 100 million/],
])('refuses the world with %j', (changes, message) => {
  expect(() => checkWorld(withDefaults(changes), {})).toThrow(message);
});
