import fc from 'fast-check';
import { expect, it } from 'vitest';
import { indices, maximum, sum } from '../math/arrays.js';
import { randomStreams } from '../math/random.js';
import { allAssignments } from '../testing/assignments.js';
import { balanceBound, balanceByPrices, balanceValue, crowding } from './load-balance.js';
import { assignByMinCostFlow } from './min-cost-flow.js';

const seatCost = (seat: number) => crowding(seat) - crowding(seat - 1);

it('[delay-aware (11), (14), (15), (16), (17)] the flow is optimal, between the prices and their bound', () => {
  const problems = fc
    .tuple(fc.integer({ min: 0, max: 6 }), fc.integer({ min: 1, max: 3 }))
    .chain(([items, bins]) =>
      fc
        .array(fc.integer({ min: -8, max: 8 }), { minLength: items * bins, maxLength: items * bins })
        .map((gains) => ({ bins, gains: Float64Array.from(gains, (gain) => gain / 4) })),
    );
  fc.assert(
    fc.property(problems, (problem) => {
      const { gains, bins } = problem;
      const optimum = maximum(allAssignments(gains.length / bins, bins).map((chosen) => balanceValue(problem, chosen)));
      expect(balanceValue(problem, assignByMinCostFlow(gains, bins, seatCost))).toBeCloseTo(optimum, 10);
      const { value, prices } = balanceByPrices(problem, 50);
      expect(value).toBeLessThan(optimum + 1e-10);
      expect(balanceBound(problem, prices)).toBeGreaterThan(optimum - 1e-10);
    }),
    { numRuns: 300 },
  );
});

it('[delay-aware (12)] gives the check value of P2', () => {
  const problem = { bins: 2, gains: Float64Array.of(2, 0, 2, 1, 2, 1.5) };
  expect([...assignByMinCostFlow(problem.gains, 2, seatCost)]).toEqual([0, 0, 1]);
  expect(balanceByPrices(problem, 100).value).toBeCloseTo(4.113706, 6);
});

it('[delay-aware (18), (19), (20), (21), (22), (23), (24), Algorithm 1] takes the steps of the plain loop', () => {
  for (const trial of indices(10)) {
    const random = randomStreams(1, trial)('problem');
    const [items, bins] = [120, 7];
    const gains = new Float64Array(items * bins).map(() => 3 * random());
    const masses = new Float64Array(items).map(random);
    const meanLoad = sum(masses) / bins;
    let prices = indices(bins).map(() => 1 + Math.log(meanLoad));
    const iterates = indices(60).map((step) => {
      const chosen = indices(items).map((item) => {
        const net = prices.map((price, bin) => gains[item * bins + bin] - price);
        return net.indexOf(maximum(net));
      });
      prices = prices.map((price, bin) => {
        const load = sum(masses.filter((_, item) => chosen[item] === bin));
        return price - (Math.exp(price - 1) - load) / (meanLoad * (step + 2));
      });
      return chosen;
    });
    const problem = { bins, gains, masses };
    const found = balanceByPrices(problem, 60);
    expect([...found.last]).toEqual(iterates[59]);
    expect(found.value).toBeCloseTo(maximum(iterates.map((chosen) => balanceValue(problem, chosen))), 9);
    prices.forEach((price, bin) => expect(found.prices[bin]).toBeCloseTo(price, 9));
  }
});

it('keeps its prices finite when all items want one of very many bins', () => {
  const gains = new Float64Array(20 * 2000).map((_, link) => (link % 2000 === 0 ? 50 : 0));
  const { prices, value } = balanceByPrices({ bins: 2000, gains }, 20);
  expect(prices.every(Number.isFinite)).toBe(true);
  expect(value).toBeCloseTo(1000 - crowding(20), 9);
});
