import fc from 'fast-check';
import { expect, it } from 'vitest';
import { indices, sum, sumAt } from '../../math/arrays.js';
import { smallProblems } from '../../testing/mobility.js';
import { subsetSumByCaching, sweepsOnChain } from './constructions.js';
import { tariffOf } from './costs.js';
import { parseInstance } from './instance-data.js';
import { withDefaults } from './parameters.js';
import { mcma, mcra, proposed, rcpa } from './schemes.js';

/** Algorithm 1 line by line, on plain lists. */
function printedCaching({ data, params, instance }, index, held, previous) {
  const { windowSlots, idleSlots, ownUserWeight } = params;
  const contents = [...data.sizesMB.keys()];
  const asked = (slots) => data.slots.slice(Math.max(0, index + 1 - slots), index + 1).flatMap((slot) => slot.requests);
  const counts = contents.map((content) => asked(windowSlots + 1).filter((request) => request === content).length);
  const isRare = (content) => index + 1 > windowSlots && counts[content] < sum(counts) / contents.length;
  const isIdle = (content) => index + 1 >= idleSlots && !asked(idleSlots).includes(content);
  const { requests, reach } = data.slots[index];
  const { macro, hit } = tariffOf(params);
  return held.map((old, cell) => {
    const cache = old.filter((content) => !isRare(content) && !isIdle(content));
    const fitness = contents.map(() => 0);
    requests.forEach((content, user) => {
      const weight = previous[user] === cell ? ownUserWeight : 1 - ownUserWeight;
      if (reach[user].includes(cell)) fitness[content] += weight * instance.weightedMB[content] * (macro - hit);
    });
    for (const content of contents.toSorted((a, b) => fitness[b] - fitness[a])) {
      const fits = sumAt(data.sizesMB, [...cache, content]) <= data.storageMB;
      if (fitness[content] > 0 && fits && !cache.includes(content)) cache.push(content);
    }
    return cache;
  });
}

/** Algorithm 2 line by line, with the double loop over all pairs. */
function printedAssociation({ data, params, instance }, index, caches, previous) {
  const { requests, reach } = data.slots[index];
  const { macro, hit, miss } = tariffOf(params);
  const isHit = (user, station) => station >= 0 && caches[station].includes(requests[user]);
  const cost = (user, station) => {
    if (station >= 0 && !reach[user].includes(station)) return Infinity;
    return instance.weightedMB[requests[user]] * (station < 0 ? macro : isHit(user, station) ? hit : miss);
  };
  const stations = [...previous].map((cell, user) =>
    reach[user].includes(cell) && (params.keepRule === 'covered' || isHit(user, cell)) ? cell : -1,
  );
  const others = [...stations.keys()].filter((user) => stations[user] < 0);
  const free = (cell) => data.places[cell] - stations.filter((station) => station === cell).length;
  for (const user of others) {
    stations[user] = reach[user].filter((cell) => free(cell) > 0).sort((a, b) => free(b) - free(a))[0] ?? -1;
  }
  for (let changed = true; changed;) {
    changed = false;
    for (const u of others) {
      for (const k of others) {
        if (cost(u, stations[k]) + cost(k, stations[u]) >= cost(u, stations[u]) + cost(k, stations[k])) continue;
        [stations[u], stations[k], changed] = [stations[k], stations[u], true];
      }
    }
  }
  return stations.map((station, user) => (params.miss === 'handover' && !isHit(user, station) ? -1 : station));
}

it('[mobility Algorithm 1, Algorithm 2, Definition 1] make the very decisions of the printed loops', () => {
  const problems = [5, 70].map((users) => smallProblems({ users, cells: 4, contents: 8, slots: 6 }));
  fc.assert(
    fc.property(fc.oneof(...problems), (problem) => {
      const { association, placement } = proposed(problem.instance, problem.params);
      for (const index of indices(6)) {
        const previous = association[index - 1] ?? problem.instance.start.association;
        const held = placement[index - 1] ?? problem.instance.start.placement;
        expect(placement[index]).toEqual(printedCaching(problem, index, held, previous));
        expect(Array.from(association[index])).toEqual(printedAssociation(problem, index, placement[index], previous));
      }
    }),
  );
});

function run(scheme, data, changes = {}) {
  const params = withDefaults(changes);
  return scheme(parseInstance(data, params), params);
}

it('[mobility Algorithm 1] as printed stores 12 in a cache of 10', () => {
  const data = { places: [2], storageMB: 10, sizesMB: [6, 6], slots: [{ requests: [0, 1], reach: [[0], [0]] }] };
  expect(run(proposed, data).placement).toEqual([[[0]]]);
  expect(run(proposed, data, { lastContent: 'overflows' }).placement).toEqual([[[0, 1]]]);
});

const twoCells = {
  places: [2, 1],
  storageMB: 1,
  sizesMB: [1, 1],
  slots: [{ requests: [1], reach: [[0, 1]] }],
  start: { placement: [[0], [1]] },
};

it('[mobility Algorithm 2] leaves a lone user on a miss, unless moves are allowed', () => {
  expect(run(proposed, twoCells).association[0][0]).toBe(0);
  expect(run(proposed, twoCells, { localSearch: 'swaps-and-moves' }).association[0][0]).toBe(1);
});

it('[mobility Algorithm 2] needs U sweeps on a chain', () => {
  expect([3, 10, 70].map(sweepsOnChain)).toEqual([3, 10, 70]);
});

it('[mobility (6)] solves SUBSET SUM', async () => {
  expect(await subsetSumByCaching([9, 7, 6, 4], 18)).toBe(17);
});

it('MCMA holds the most popular contents and takes the emptiest cell, or with memory stays', () => {
  const data = { ...twoCells, start: { association: [1] } };
  expect(run(mcma, data)).toEqual({ association: [Int32Array.of(0)], placement: [[[0], [0]]] });
  expect(run(mcma, data, { baselineMemory: 'keep-covered' }).association[0][0]).toBe(1);
});

it('MCRA picks evenly among cells, and RCPA among contents, once or in every slot', () => {
  const data = { ...twoCells, slots: Array(2000).fill(twoCells.slots[0]) };
  const mean = (values) => sum(values) / values.length;
  expect(mean(run(mcra, data).association.map(([cell]) => cell))).toBeCloseTo(0.5, 1);
  expect(mean(run(rcpa, data, { randomCaches: 'every-slot' }).placement.flat(2))).toBeCloseTo(0.5, 1);
  expect(new Set(run(rcpa, data).placement.map(String)).size).toBe(1);
});
