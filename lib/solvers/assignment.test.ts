import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { indices, sum } from '../math/arrays.js';
import { InfeasibleError } from '../math/errors.js';
import { dataTest } from '../testing/data.js';
import { combinationsOf, numbersIn } from '../testing/reference.js';
import { assignmentGraph } from './assignment-graph.js';
import { assignByPrices, priceCapacities } from './assignment-priced.js';
import { solveAssignment } from './assignment.js';

/** The profit of an assignment, or -Infinity if it breaks a constraint. */
function worth({ profits, weights, capacities, assignAll }, bins) {
  const loads = capacities.map(() => 0);
  for (const [item, bin] of bins.entries()) {
    if (bin === null ? assignAll : weights[bin][item] === null) return -Infinity;
    if (bin !== null) loads[bin] += weights[bin][item];
  }
  if (loads.some((load, bin) => load > capacities[bin] * (1 + 1e-12))) return -Infinity;
  return sum(bins.map((bin, item) => (bin === null ? 0 : profits[bin][item])));
}

function bruteForce(problem) {
  const choices = problem.profits[0].map(() => [null, ...indices(problem.capacities.length)]);
  return Math.max(...combinationsOf(choices).map((bins) => worth(problem, bins)));
}

const problems = fc
  .tuple(
    fc.integer({ min: 1, max: 3 }),
    fc.nat(5),
    fc.constantFrom(1, 0.1, 1e-9, 1e18),
    fc.constantFrom(1, 0.1, 1e-9, 1e18),
  )
  .chain(([bins, items, profitUnit, weightUnit]) => {
    const list = (entry, length) => fc.array(entry, { minLength: length, maxLength: length });
    const weight = (most) => fc.nat(most).map((units) => units * weightUnit);
    const profit = fc.integer({ min: -3, max: 20 }).map((units) => units * profitUnit);
    return fc.record({
      profits: list(list(profit, items), bins),
      weights: list(list(fc.option(weight(9)), items), bins),
      capacities: list(weight(14), bins),
    });
  });

const slackOf = ({ profits }) => 1e-9 * Math.max(0, ...profits.flat().map(Math.abs));

/** The problems of an OR-Library file. */
function readProblems(path, hasCount) {
  const numbers = numbersIn(path);
  return indices(hasCount ? numbers.shift() : 1).map(() => {
    const [bins, items] = numbers.splice(0, 2);
    const [profits, weights] = [0, 1].map(() => indices(bins).map(() => numbers.splice(0, items)));
    return { profits, weights, capacities: numbers.splice(0, bins), assignAll: true };
  });
}

describe('solveAssignment', () => {
  it('equals brute force, and says so when not all items can be assigned', () =>
    fc.assert(
      fc.asyncProperty(problems, fc.boolean(), async (given, assignAll) => {
        const problem = { ...given, assignAll };
        const optimum = bruteForce(problem);
        if (optimum === -Infinity)
          return void (await expect(solveAssignment(problem)).rejects.toThrow(InfeasibleError));
        const { value, bins } = await solveAssignment(problem);
        expect(worth(problem, bins)).toBe(value);
        expect(Math.abs(value - optimum)).toBeLessThanOrEqual(slackOf(problem));
      }),
      { numRuns: 150 },
    ));

  it('[jcap (P3b), (11), (12), (13)] gets at least half the optimum by Cohen-Katzir-Raz', () =>
    fc.assert(
      fc.asyncProperty(problems, async (problem) => {
        const { value, bins } = await solveAssignment({ ...problem, method: 'ckr' });
        expect(worth(problem, bins)).toBe(value);
        expect(value).toBeGreaterThanOrEqual(bruteForce(problem) / 2 - slackOf(problem));
      }),
      { numRuns: 300 },
    ));

  it('can lose nearly half by Cohen-Katzir-Raz, whose later bins leave holes in earlier ones', async () => {
    const problem = {
      profits: [
        [100, 99],
        [101, 0],
      ],
      weights: [
        [1, 1],
        [1, 1],
      ],
      capacities: [1, 1],
    };
    expect(await solveAssignment({ ...problem, method: 'ckr' })).toEqual({ value: 101, bins: [1, null] });
    expect(await solveAssignment(problem)).toEqual({ value: 200, bins: [1, 0] });
  });

  dataTest(
    'gap',
    'reaches the published optima: a sample, or all 69 if CELLCACHE_ALL_OPTIMA is set',
    async (folder) => {
      const rows = readFileSync(join(folder, 'optima.csv'), 'utf8').trim().split('\n').slice(1);
      expect(rows).toHaveLength(69);
      const sample = process.env.CELLCACHE_ALL_OPTIMA
        ? rows
        : rows.filter((row) => /^(gap(1|3|11)\.txt,1,|a)/.test(row));
      for (const [file, number, name, , , sense, optimum] of sample.map((row) => row.split(','))) {
        const given = readProblems(join(folder, file), file.startsWith('gap'))[Number(number) - 1];
        const sign = sense === 'max' ? 1 : -1;
        const problem = { ...given, profits: given.profits.map((row) => row.map((profit) => sign * profit)) };
        const { value, bins } = await solveAssignment(problem);
        expect([value, worth(problem, bins)], `${name} ${sense}`).toEqual([sign * optimum, sign * optimum]);
      }
    },
  );

  it('works again after an infeasible problem', async () => {
    const problem = { profits: [[3, 2]], weights: [[1, 1]], capacities: [1] };
    await expect(solveAssignment({ ...problem, assignAll: true })).rejects.toThrow('infeasible');
    expect(await solveAssignment(problem)).toEqual({ value: 3, bins: [0, null] });
  });

  it('solves a problem without bins', async () => {
    expect(await solveAssignment({ profits: [], weights: [], capacities: [] })).toEqual({ value: 0, bins: [] });
  });

  it.each([
    [{ weights: [[1]] }, 'weights[0] has 1 entry, but needs 2'],
    [{ weights: [[1, -1]] }, 'weights[0][1] is negative'],
    [{ capacities: [1, 1] }, 'profits has 1 entry, but needs 2'],
    [{ profits: [[1, Infinity]] }, 'profits[0][1] must be a finite number'],
    [{ method: 'CKR' }, 'Did you mean "ckr"?'],
    [{ method: 'ckr', assignAll: true }, 'Only method "exact"'],
    [{ assignAll: 'false' }, 'assignAll must be true or false'],
    [{ assignall: true }, 'Did you mean "assignAll"?'],
  ])('refuses %j', async (fault, message) => {
    await expect(solveAssignment({ profits: [[3, 2]], weights: [[1, 1]], capacities: [1], ...fault })).rejects.toThrow(
      message,
    );
  });
});

it('brackets the optimum between the priced assignment and the Lagrangian bound', () => {
  fc.assert(
    fc.property(problems, (problem) => {
      const options = problem.profits[0].map((_, item) =>
        problem.weights.flatMap(({ [item]: weight }, bin) => (weight === null ? [] : [{ bin, weight }])),
      );
      const graph = assignmentGraph(Float64Array.from(problem.capacities), options);
      const profits = Float64Array.from(graph.edges, ({ bin, item }) => problem.profits[bin][item]);
      const { prices, bound } = priceCapacities(graph, profits, 50);
      const bins = assignByPrices(graph, profits, prices).map((edge) => edge?.bin ?? null);
      expect(worth(problem, bins)).toBeGreaterThan(-Infinity);
      expect(bound).toBeGreaterThanOrEqual(bruteForce(problem) - slackOf(problem));
    }),
  );
});
