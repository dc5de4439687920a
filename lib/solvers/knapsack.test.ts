import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { indices, sum, sumAt } from '../math/arrays.js';
import { InputError } from '../math/errors.js';
import { randomIndex, randomStreams } from '../math/random.js';
import { dataTest } from '../testing/data.js';
import { numbersIn, plainKnapsack, subsetsOf } from '../testing/reference.js';
import { relaxKnapsack } from './knapsack-relaxation.js';
import { solveKnapsack } from './knapsack.js';

/** Solves, and checks that the items are distinct, fit and add up to the value. */
function checkedValue(problem) {
  const { value, items } = solveKnapsack(problem);
  expect(items).toEqual([...new Set(items)].sort((a, b) => a - b));
  expect(sumAt(problem.weights, items)).toBeLessThanOrEqual(problem.capacity * (1 + 1e-11));
  expect(value).toBe(sumAt(problem.values, items));
  return value;
}

function problems(value, weight) {
  return fc
    .tuple(fc.array(fc.tuple(value, weight), { maxLength: 10, size: 'max' }), fc.nat(20))
    .map(([items, share]) => ({
      values: items.map(([itemValue]) => itemValue),
      weights: items.map(([, itemWeight]) => itemWeight),
      capacity: (sum(items.map(([, itemWeight]) => itemWeight)) * share) / 20,
    }));
}

/** Many items, in Pisinger's families and in those that the papers make. */
function* largeProblems() {
  const random = randomStreams(1, 0)('knapsacks');
  const families = [
    () => random(),
    (weight) => weight + 10,
    (weight) => weight,
    (weight) => Math.max(0, weight + randomIndex(random, 5) - 2),
    () => (1 + randomIndex(random, 1000)) ** -0.8,
    () => 2 ** (-60 * random()),
    () => 1,
  ];
  for (const valueOf of families) {
    for (let run = 0; run < 30; run++) {
      const weights = indices(20 + randomIndex(random, 300)).map(() => randomIndex(random, run % 2 ? 13 : 40));
      yield { values: weights.map(valueOf), weights, capacity: Math.floor(sum(weights) * random()) };
    }
  }
}

describe('solveKnapsack', () => {
  const tenths = fc.nat(60).map((count) => count / 10);
  const reals = fc.nat(1e9).map((count) => Math.sqrt(count));
  it.each([
    ['small whole numbers, with ties and zeros', fc.integer({ min: -2, max: 6 }), fc.nat(5)],
    ['tenths', tenths, tenths],
    ['real numbers', reals, reals],
    ['weights too large for a table', fc.nat(1000), fc.nat(2e9).map((weight) => weight * 1000)],
    ['tiny values on huge weights', reals.map((value) => value * 1e-200), reals.map((weight) => weight * 1e200)],
    ['huge values on tiny weights', reals.map((value) => value * 1e200), reals.map((weight) => weight * 1e-200)],
  ])('equals brute force on %s', (_, value, weight) => {
    fc.assert(
      fc.property(problems(value, weight), (problem) => {
        const { values, weights, capacity } = problem;
        const fitting = subsetsOf(values.length).filter((set) => sumAt(weights, set) <= capacity * (1 + 1e-12));
        const optimum = Math.max(...fitting.map((set) => sumAt(values, set)));
        expect(Math.abs(checkedValue(problem) - optimum)).toBeLessThanOrEqual(1e-12 * optimum);
      }),
      { numRuns: 200 },
    );
  });

  it('equals the plain table on many items, by the core and by the frontier', () => {
    for (const { values, weights, capacity } of largeProblems()) {
      const optimum = plainKnapsack(values, weights, capacity).value;
      expect(checkedValue({ values, weights, capacity })).toBeCloseTo(optimum, 9);
      const eighths = { values, weights: weights.map((weight) => weight / 8), capacity: capacity / 8 };
      expect(checkedValue(eighths)).toBeCloseTo(optimum, 9);
    }
  });

  it('equals the plain table on wide weights, whether or not the frontier gives up', () => {
    const random = randomStreams(1, 0)('wide knapsacks');
    for (const valueOf of [() => random(), (weight) => weight + 300, (weight) => weight]) {
      for (let run = 0; run < 4; run++) {
        const weights = indices(40).map(() => 2 * (1 + randomIndex(random, 1500)));
        const [values, capacity] = [weights.map(valueOf), 20_001];
        const optimum = plainKnapsack(values, weights, capacity).value;
        expect(checkedValue({ values, weights, capacity })).toBeCloseTo(optimum, 9);
      }
    }
  });

  it('fills the capacity when values equal real weights', () => {
    const random = randomStreams(1, 0)('subset sum');
    const weights = indices(200).map(() => 1 + 9 * random());
    expect(checkedValue({ values: weights, weights, capacity: 500 })).toBeCloseTo(500, 8);
  });

  dataTest('knapsack', 'reaches all 16 published optima', (folder) => {
    const rows = readFileSync(join(folder, 'optima.csv'), 'utf8').trim().split('\n').slice(1);
    expect(rows).toHaveLength(16);
    for (const [file, , , optimum] of rows.map((row) => row.split(','))) {
      const [count, capacity, ...pairs] = numbersIn(join(folder, file));
      const [values, weights] = [0, 1].map((column) => indices(count).map((item) => pairs[2 * item + column]));
      expect(checkedValue({ values, weights, capacity }), file).toBeCloseTo(Number(optimum), 4);
    }
  });

  it('lets 0.1 and 0.2 fit in 0.3, but never one whole unit more', () => {
    expect(solveKnapsack({ values: [1, 1], weights: [0.1, 0.2], capacity: 0.3 }).items).toEqual([0, 1]);
    expect(solveKnapsack({ values: [1, 2], weights: [1, 1e15], capacity: 1e15 }).items).toEqual([1]);
  });

  it('takes free items into no room, and the lower index on a tie', () => {
    expect(solveKnapsack({ values: [1, 2, 0], weights: [0, 1, 0], capacity: 0 })).toEqual({ value: 1, items: [0] });
    expect(solveKnapsack({ values: [1, 1, 1], weights: [1, 1, 1], capacity: 2 }).items).toEqual([0, 1]);
  });

  it.each([
    [{ values: [1, NaN] }, 'values[1] must be a finite number'],
    [{ values: [1e308, 1e308] }, 'values are too large to add up'],
    [{ weights: [1, -1] }, 'weights[1] is negative'],
    [{ weights: [1] }, 'weights has 1 entry, but needs 2'],
    [{ capacity: -1 }, 'capacity is negative'],
    [{ capacity: undefined }, 'capacity must be a finite number'],
  ])('refuses %j', (fault, message) => {
    const solving = () => solveKnapsack({ values: [1, 1], weights: [1, 1], capacity: 1, ...fault });
    expect(solving).toThrow(InputError);
    expect(solving).toThrow(message);
  });
});

describe('relaxKnapsack', () => {
  it('gives the bound that sorting by density gives', () => {
    for (const { values, weights, capacity } of largeProblems()) {
      const usable = indices(values.length).filter((item) => values[item] > 0 && weights[item] <= capacity);
      let [room, bound] = [capacity, 0];
      for (const item of usable.sort((a, b) => values[b] * weights[a] - values[a] * weights[b])) {
        const share = weights[item] <= room ? 1 : room / weights[item];
        bound += share * values[item];
        room = Math.max(0, room - weights[item]);
      }
      expect(relaxKnapsack(Float64Array.from(values), Float64Array.from(weights), capacity).bound).toBeCloseTo(
        bound,
        8,
      );
    }
  });
});
