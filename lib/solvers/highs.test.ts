import { expect, it } from 'vitest';
import { indices, sum } from '../math/arrays.js';
import { InfeasibleError } from '../math/errors.js';
import { randomIndex, randomStreams } from '../math/random.js';
import { maximise } from './highs.js';

it.each([1, 1e-9, 1e20])('solves a fractional knapsack and prices its capacity, in units of %d', async (unit) => {
  const constraints = [{ columns: [0, 1, 2], coefficients: [unit, 2 * unit, 3 * unit], max: 5 * unit }];
  const { columns, bound, prices } = await maximise({
    gains: [6 * unit, 10 * unit, 12 * unit],
    binaryColumns: 0,
    constraints,
  });
  expect(columns[2]).toBeCloseTo(2 / 3, 9);
  expect(bound / unit).toBeCloseTo(24, 9);
  expect(prices[0]).toBeCloseTo(4, 9);
});

it('reports an infeasible programme, and solves the next', async () => {
  const half = { gains: [1], constraints: [{ columns: [0], coefficients: [2], min: 1, max: 1 }] };
  await expect(maximise({ ...half, binaryColumns: 1 })).rejects.toThrow(InfeasibleError);
  expect(await maximise({ ...half, binaryColumns: 0 })).toMatchObject({ optimal: true, bound: 0.5 });
});

it('does not call a search optimal that the node limit ended', async () => {
  const random = randomStreams(1, 0)('multi-knapsack');
  const columns = indices(24);
  const constraints = indices(5).map(() => {
    const coefficients = columns.map(() => 1 + randomIndex(random, 1000));
    return { columns, coefficients, max: Math.floor(sum(coefficients) / 2) };
  });
  const gains = columns.map((column) => 500 + sum(constraints.map(({ coefficients }) => coefficients[column])));
  const solution = await maximise({ gains, binaryColumns: 24, constraints }, { maxNodes: 1 });
  expect(solution.optimal).toBe(false);
  expect(solution.bound).toBeGreaterThan(sum(gains.map((gain, column) => gain * solution.columns[column])));
});
