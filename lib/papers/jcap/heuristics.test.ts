import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { indices } from '../../math/arrays.js';
import {
  paramsOf,
  plainDecoupled,
  plainGreedy,
  plainIterative,
  plainValue,
  tinyInstances,
  worldOf,
} from '../../testing/jcap.js';
import { decoupled } from './decoupled.js';
import { evaluate, hitDemand } from './evaluate.js';
import { exact } from './exact.js';
import { greedy } from './greedy.js';
import { instanceData, parseInstance } from './instance.js';
import { iterative } from './iterative.js';
import { itemProfits, linkProfits, packCache } from './subproblems.js';

const DEFAULTS = paramsOf();
const rounded = (values) => Array.from(values, (value) => Number(value.toFixed(9)));

const tiny = parseInstance({
  itemSizes: [1, 1, 2],
  cacheCapacity: [2, 2],
  cellCapacity: [2, 2],
  associationCost: [
    [1, null],
    [1, 1],
    [null, 2],
  ],
  demand: [
    [0.6, 0.3, 0.1],
    [0.1, 0.2, 0.7],
    [0.2, 0.1, 0.7],
  ],
});

describe('a case worked out on paper', () => {
  it('[jcap (7)] sums the demand of a cell’s users', () => {
    expect(rounded(itemProfits(tiny, [0, 1]))).toEqual([0.7, 0.5, 0.8]);
    expect(rounded(itemProfits(tiny, [1, 2]))).toEqual([0.3, 0.3, 1.4]);
  });

  it('[jcap (P3a), (8), (9)] packs the best cache', () => {
    expect(packCache(tiny, 0, [0, 1]).items.toSorted()).toEqual([0, 1]);
    expect(packCache(tiny, 1, [1, 2]).items).toEqual([2]);
  });

  it('[jcap (10)] sums what each link finds in its cache', () => {
    expect(rounded(linkProfits(tiny, [[0, 1], [2]]))).toEqual([0.9, 0.3, 0.7, 0.7]);
  });

  it('ends at the optimum, from a start that counts the middle user twice', async () => {
    const plan = await iterative(tiny, DEFAULTS);
    expect(plan.association).toEqual([0, 0, 1]);
    expect(rounded([plan.trace.start, hitDemand(tiny, plan), hitDemand(tiny, greedy(tiny))])).toEqual([2.6, 1.9, 1.5]);
  });
});

describe('the tuned heuristics against plain ones', () => {
  const settings = ['random', 'clustered'].flatMap((demand) =>
    ['zipf', 'uniform'].flatMap((popularity) =>
      [25, 100].map((cellCapacity) => ({ demand, popularity, cellCapacity })),
    ),
  );
  const worlds = settings.map((set, trial) =>
    worldOf({ users: 50, stations: 6, contents: 120, radiusM: 400, clusters: 4, ...set }, trial),
  );

  it('[jcap Section IV-A] iterative', async () => {
    // With shared tastes many associations tie, and the two may then take different paths.
    for (const world of worlds.filter((_, at) => settings[at].demand === 'random')) {
      const data = instanceData(world);
      const [plan, plain] = [await iterative(world, DEFAULTS), plainIterative(data)];
      expect(plan.association).toEqual(plain.association);
      expect(hitDemand(world, plan)).toBeCloseTo(plainValue(data, plain), 10);
    }
  });

  it('[jcap Section V-C Decoupled] decoupled', () => {
    for (const world of worlds) {
      const data = instanceData(world);
      const [plan, plain] = [decoupled(world), plainDecoupled(data)];
      expect(plan.association).toEqual(plain.association);
      expect(hitDemand(world, plan)).toBeCloseTo(plainValue(data, plain), 10);
    }
  });

  it('[jcap Section V-C Greedy] greedy, also among ties and zeros', () => {
    for (const world of worlds) expect(greedy(world)).toEqual(plainGreedy(instanceData(world)));
    fc.assert(
      fc.property(tinyInstances, (data) => void expect(greedy(parseInstance(data))).toEqual(plainGreedy(data))),
      { numRuns: 1000 },
    );
  });

  it('leave the world as it was, and do not depend on what ran before', async () => {
    const set = { users: 60, contents: 100 };
    const [used, fresh] = [worldOf(set), worldOf(set)];
    decoupled(used);
    greedy(used);
    expect(await iterative(used, DEFAULTS)).toEqual(await iterative(fresh, DEFAULTS));
    expect(used).toEqual(worldOf(set));
  });
});

describe('where iterative falls short', () => {
  const falling = parseInstance({
    itemSizes: [1, 1, 1],
    cacheCapacity: [1, 1],
    cellCapacity: [1, 1],
    associationCost: [
      [1, 1],
      [1, null],
      [1, 1],
    ],
    demand: [
      [0, 0.35, 0.65],
      [0.5, 0.45, 0.05],
      [0.6, 0.4, 0],
    ],
  });

  it('an assignment step can lower (1), and the best plan is kept', async () => {
    const plan = await iterative(falling, DEFAULTS);
    expect(rounded(plan.trace.steps)).toEqual([0.85, 1.1, 0.6]);
    expect(hitDemand(falling, plan)).toBeCloseTo(1.1, 12);
  });

  it('an exact assignment step never does', async () => {
    const { steps } = (await iterative(falling, paramsOf({ assignmentStep: 'exact' }))).trace;
    expect(rounded(steps)).toEqual(rounded(steps).sort((a, b) => a - b));
  });

  it('judging whole rounds goes on from where half-steps stop', async () => {
    for (const trial of indices(5)) {
      const world = worldOf({ users: 60, contents: 100 }, trial);
      const [short, long] = [await iterative(world, DEFAULTS), await iterative(world, paramsOf({ stopRule: 'round' }))];
      expect(long.trace.steps.slice(0, short.trace.steps.length)).toEqual(short.trace.steps);
      expect(hitDemand(world, long)).toBeCloseTo(Math.max(...long.trace.steps), 9);
    }
  });

  it('a user stays on the macro cell beside an empty small cell', async () => {
    const holes = parseInstance({
      itemSizes: [1, 1],
      cacheCapacity: [1, 2],
      cellCapacity: [1, 1],
      associationCost: [
        [1, 1],
        [1, null],
      ],
      demand: [
        [0.9, 0.1],
        [0.8, 0.2],
      ],
    });
    expect(evaluate(holes, await iterative(holes, DEFAULTS))).toMatchObject({ hitRatio: 0.5, strandedUsers: 1 });
    expect(evaluate(holes, await exact(holes, DEFAULTS)).hitRatio).toBeCloseTo(0.9, 12);
  });

  it.each([2, 5, 8])('its share of the optimum can be 1/%i', async (count) => {
    const each = (make) => indices(count).map(make);
    const instance = parseInstance({
      itemSizes: each(() => 1),
      cacheCapacity: each(() => 1),
      cellCapacity: each(() => count),
      associationCost: each(() => each(() => 1)),
      demand: each((user) => each((item) => Number(item === user))),
    });
    expect(hitDemand(instance, await iterative(instance, DEFAULTS))).toBe(1);
    expect(hitDemand(instance, await exact(instance, DEFAULTS))).toBe(count);
  });
});
