import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { sum } from '../math/arrays.js';
import { DEFAULTS, linksFor, scenario } from '../testing/compare.js';
import { dataTest } from '../testing/data.js';
import { evaluate } from './evaluate.js';
import { ReactiveCache } from './reactive.js';
import { schemes } from './schemes.js';

function hitsOf(eviction, sizes, capacity, requests) {
  const cache = new ReactiveCache(eviction, Float64Array.from(sizes), capacity);
  return requests.map((content) => Number(cache.request(content)));
}

dataTest(
  'webcachesim',
  'from cold, its trace hits 9532 of 10492 times if all fits, and never at capacity 0',
  (folder) => {
    const lines = readFileSync(join(folder, 'test.tr'), 'utf8').trim().split('\n');
    const rows = lines.map((line) => line.split(' ').map(Number));
    const sizeOf = new Map(rows.map(([, id, size]) => [id, size]));
    const [ids, sizes] = [[...sizeOf.keys()], [...sizeOf.values()]];
    const requests = rows.map(([, id]) => ids.indexOf(id));
    expect(requests).toHaveLength(10492);
    for (const eviction of ['lru', 'lfu']) {
      expect(sum(hitsOf(eviction, sizes, sum(sizes), requests))).toBe(9532);
      expect(sum(hitsOf(eviction, sizes, 0, requests))).toBe(0);
    }
  },
);

it('LRU hits just where the contents asked for since the last request, with it, fit', () => {
  const sizes = [1, 2, 3, 1, 2, 4];
  const traces = fc.array(fc.nat(5), { maxLength: 40 });
  fc.assert(
    fc.property(traces, fc.integer({ min: 4, max: 13 }), (requests, capacity) => {
      const expected = requests.map((content, at) => {
        const last = requests.slice(0, at).lastIndexOf(content);
        return Number(last >= 0 && sum([...new Set(requests.slice(last, at))].map((item) => sizes[item])) <= capacity);
      });
      expect(hitsOf('lru', sizes, capacity, requests)).toEqual(expected);
    }),
    { seed: 1 },
  );
});

it('LFU keeps what LRU loses to a scan, and neither makes room for what cannot fit', () => {
  const [sizes, requests] = [
    [1, 1, 1, 3],
    [0, 0, 1, 2, 0, 3, 0, 2],
  ];
  expect(hitsOf('lfu', sizes, 2, requests)).toEqual([0, 1, 0, 0, 1, 0, 1, 1]);
  expect(hitsOf('lru', sizes, 2, requests)).toEqual([0, 1, 0, 0, 0, 0, 1, 1]);
});

it.each(['lru', 'lfu'])(
  'as a scheme, %s is warmed by the past, and holds a miss from the next slot on',
  async (name) => {
    const slots = [
      [0, 1],
      [1, 2],
      [2, 2],
    ].map((requests) => ({ ...linksFor([[0], [0]], 2), requests }));
    const past = [{ requests: Int32Array.of(0, 2), association: Int32Array.of(0, 1) }];
    const world = scenario({ cells: 1, slots, past, sizesMbit: [1, 1, 1], cacheMbit: 3 });
    const plan = await schemes[name].solve(world, DEFAULTS);
    expect(plan.placement).toEqual([[[0]], [[0, 1]], [[0, 1, 2]]]);
    expect(evaluate(world, plan).hitRatio).toBeCloseTo(4 / 6, 12);
  },
);
