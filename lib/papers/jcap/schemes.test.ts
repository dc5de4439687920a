import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { indices, sum } from '../../math/arrays.js';
import { TooHardError } from '../../math/errors.js';
import { randomStreams } from '../../math/random.js';
import { ROOT } from '../../testing/data.js';
import { bruteForce, paramsOf, plainValue, tinyInstances, worldOf } from '../../testing/jcap.js';
import { upperBound } from './bound.js';
import { evaluate } from './evaluate.js';
import { HEURISTICS } from './experiments.js';
import { relaxationValue } from './ilp.js';
import { parseInstance } from './instance.js';
import { schemes } from './schemes.js';

const readExample = (file) => JSON.parse(readFileSync(join(ROOT, 'data/jcap', file), 'utf8'));
const planBy = async (scheme, instance, set) => schemes[scheme].solve(instance, paramsOf(set), randomStreams(1, 0));
const scoreOf = async (scheme, instance, set) => evaluate(instance, await planBy(scheme, instance, set));
const hitRatioOf = async (scheme, instance) => (await scoreOf(scheme, instance)).hitRatio;
const mean = (values) => sum(values) / values.length;

describe('against brute force', () => {
  it.each([
    ['[jcap (P1)] exact', 'exact', 300],
    ['[jcap (P2), (6)] ilp', 'ilp', 100],
  ])('%s is optimal', (_, scheme, numRuns) =>
    fc.assert(
      fc.asyncProperty(tinyInstances, async (data) => {
        const instance = parseInstance(data);
        const plan = await planBy(scheme, instance);
        expect(evaluate(instance, plan).provenOptimal).toBe(1);
        expect(plainValue(data, plan)).toBeCloseTo(bruteForce(data), 9);
      }),
      { numRuns },
    ),
  );

  it('[jcap (1)] every plan is feasible and scored right, every bound holds, and improved is never behind', () =>
    fc.assert(
      fc.asyncProperty(tinyInstances, async (data) => {
        const [instance, optimum, demand] = [parseInstance(data), bruteForce(data), sum(data.demand.flat())];
        const values = [];
        for (const scheme of ['improved', ...HEURISTICS]) {
          const plan = await planBy(scheme, instance);
          values.push(plainValue(data, plan));
          expect(evaluate(instance, plan).hitRatio * demand).toBeCloseTo(values.at(-1), 9);
          if (plan.trace) expect(plan.trace.start).toBeGreaterThanOrEqual(optimum);
        }
        expect(values[0]).toBe(Math.max(...values));
        expect(Math.min(upperBound(instance), await relaxationValue(instance))).toBeGreaterThan(optimum - 1e-9);
      }),
    ));
});

describe('the example instances', () => {
  it.each(Object.entries(readExample('answers.json')))('%s has its recorded answers', async (file, answer) => {
    const instance = parseInstance(readExample(file));
    expect(await hitRatioOf('exact', instance)).toBeCloseTo(answer.optimum, 9);
    if (answer.paperHeuristic) expect(await hitRatioOf('iterative', instance)).toBeCloseTo(answer.paperHeuristic, 9);
    const improved = await scoreOf('improved', instance);
    expect(improved.hitRatio).toBeGreaterThan(0.98 * answer.optimum);
    expect(improved.upperBound).toBeGreaterThan(answer.optimum);
  });
});

describe.each(Object.keys(schemes))('%s at the edges', (scheme) => {
  const base = {
    itemSizes: [1, 2],
    cacheCapacity: [3],
    cellCapacity: [2],
    associationCost: [[1], [1]],
    demand: [
      [3, 1],
      [2, 2],
    ],
  };
  it.each([
    ['weights that do not sum to 1', {}, 1],
    ['no users', { associationCost: [], demand: [] }, 0],
    ['no items', { itemSizes: [], demand: [[], []] }, 0],
    ['no cells', { cacheCapacity: [], cellCapacity: [], associationCost: [[], []] }, 0],
    [
      'no demand',
      {
        demand: [
          [0, 0],
          [0, 0],
        ],
      },
      0,
    ],
    ['a user out of reach', { associationCost: [[1], [null]] }, 0.5],
    ['an item larger than every cache', { itemSizes: [1, 1e30] }, 5 / 8],
    ['a link dearer than the cell', { associationCost: [[1], [1e30]] }, 0.5],
    ['no storage', { cacheCapacity: [0] }, 0],
    ['no cell capacity', { cellCapacity: [0] }, 0],
    [
      'free links and items',
      { itemSizes: [0, 0], cacheCapacity: [0], cellCapacity: [0], associationCost: [[0], [0]] },
      1,
    ],
    ['sizes in bytes', { itemSizes: [4e9, 7e12], cacheCapacity: [7e12 + 4e9] }, 1],
    [
      'decimal fractions',
      { itemSizes: [0.1, 0.2], cacheCapacity: [0.3], cellCapacity: [0.3], associationCost: [[0.1], [0.2]] },
      1,
    ],
  ])('%s', async (_, change, hitRatio) => {
    const score = await scoreOf(scheme, parseInstance({ ...base, ...change }));
    expect(score.hitRatio).toBeCloseTo(hitRatio, 12);
    expect(score.upperBound).toBeGreaterThanOrEqual(score.hitRatio);
  });
});

describe('the limits of proof', () => {
  it('set packing and the subset method agree', async () => {
    for (const trial of indices(4)) {
      const world = worldOf(
        { users: 12, stations: 3, contents: 30, cellCapacity: 25, radiusM: 600, demand: 'random' },
        trial,
      );
      // A thirteenth user, out of reach, changes the method but not the optimum.
      const reach = { ...world.reach, ofItem: [...world.reach.ofItem, []] };
      const larger = { ...world, reach, tastes: Int32Array.of(...world.tastes, 0) };
      expect(13 * (await hitRatioOf('exact', larger))).toBeCloseTo(12 * (await hitRatioOf('exact', world)), 9);
    }
  });

  it.each(['exact', 'ilp'])('%s refuses the default point, and names improved', async (scheme) => {
    const planning = planBy(scheme, worldOf());
    await expect(planning).rejects.toThrow(TooHardError);
    await expect(planning).rejects.toThrow('"improved"');
  });

  it('ilp refuses medium.json, and names exact', async () => {
    await expect(planBy('ilp', parseInstance(readExample('medium.json')))).rejects.toThrow('Try the scheme "exact"');
  });

  it('a search that was cut short is not called optimal, and its bound holds', async () => {
    const world = worldOf({
      users: 6,
      stations: 2,
      contents: 8,
      cellCapacity: 40,
      radiusM: 1500,
      demand: 'random',
      popularity: 'uniform',
      cacheShare: 0.3,
    });
    const [score, optimum] = [await scoreOf('ilp', world, { maxNodes: 1 }), await hitRatioOf('exact', world)];
    expect(score.provenOptimal).toBe(0);
    expect(score.upperBound).toBeGreaterThan(optimum);
  });
});

describe('improved, on a few trials of seed 1', () => {
  const meanRatio = async (other, set, trials) => {
    const ratios = [];
    for (const world of indices(trials).map((trial) => worldOf(set, trial))) {
      ratios.push((await hitRatioOf('improved', world)) / (await hitRatioOf(other, world)));
    }
    return mean(ratios);
  };

  it('is within 0.5 % of the optimum on instances of Fig. 1', async () => {
    const set = {
      users: 8,
      stations: 3,
      contents: 60,
      cellCapacity: 20,
      radiusM: 700,
      demand: 'random',
      cacheShare: 0.3,
    };
    expect(await meanRatio('exact', set, 20)).toBeGreaterThan(0.995);
  });

  it('is within 2 % of the optimum at 40 users', async () => {
    expect(
      await meanRatio('exact', { users: 40, stations: 8, contents: 100, cellCapacity: 40, clusters: 5 }, 3),
    ).toBeGreaterThan(0.98);
  });

  it('is 1.5 % above iterative at the default point, and 5 % at 600 users', async () => {
    expect(await meanRatio('iterative', {}, 5)).toBeGreaterThan(1.015);
    expect(await meanRatio('iterative', { users: 600 }, 2)).toBeGreaterThan(1.05);
  });
});
