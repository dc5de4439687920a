import fc from 'fast-check';
import { expect, it } from 'vitest';
import { sumAt } from '../../math/arrays.js';
import { smallProblems } from '../../testing/mobility.js';
import { evaluate } from './evaluate.js';
import { onlineCachingWithExactAssociation } from './exact-association.js';
import { improved } from './improved.js';
import { joint } from './joint.js';
import { objective, referenceSlopes } from './normalise.js';
import { offlinePlan } from './offline.js';

const SIZE = { users: 3, cells: 2, contents: 2, slots: 3 };
const problems = fc.tuple(smallProblems(SIZE), fc.constantFrom(0.05, 0.3, 1)).map(([problem, handoverWeight]) => {
  const params = { ...problem.params, handoverWeight };
  return { ...problem, params, slopes: referenceSlopes(problem.instance, params) };
});

function product(choices) {
  return choices.reduce((all, options) => all.flatMap((start) => options.map((next) => [...start, next])), [[]]);
}

/** Every feasible state of a slot. Where a miss hands the user over, no state has one. */
function states({ data, params }, index, fixedPlacement?) {
  const { reach, requests } = data.slots[index];
  const caches = [[], [0], [1], [0, 1]].filter((contents) => sumAt(data.sizesMB, contents) <= data.storageMB);
  const associations = product(reach.map((cells) => [-1, ...cells])).filter((stations) =>
    data.places.every((places, cell) => stations.filter((station) => station === cell).length <= places),
  );
  const placements = fixedPlacement ? [fixedPlacement] : product([caches, caches]);
  return product([associations, placements])
    .map(([stations, placement]) => ({ association: Int32Array.from(stations), placement }))
    .filter(
      ({ association, placement }) =>
        params.miss !== 'handover' ||
        association.every((cell, user) => cell < 0 || placement[cell].includes(requests[user])),
    );
}

/** The evaluator's cost of one slot, between two states. */
function stepCost({ instance, params, slopes }, index, start, { association, placement }) {
  const oneSlot = { ...instance, start, slots: [instance.slots[index]] };
  const costs = evaluate(oneSlot, { association: [association], placement: [placement] }, params);
  return objective(costs, [slopes[index]]).cost;
}

function expectBestInEachSlot(problem, plan, fixesCaches) {
  let from = problem.instance.start;
  plan.placement.forEach((placement, index) => {
    const chosen = { association: plan.association[index], placement };
    const options = states(problem, index, fixesCaches ? placement : undefined);
    const least = Math.min(...options.map((to) => stepCost(problem, index, from, to)));
    expect(stepCost(problem, index, from, chosen)).toBeCloseTo(least, 7);
    from = chosen;
  });
}

it.each([improved, onlineCachingWithExactAssociation])(
  '[mobility (7), (7a), (7b), (7c), (7d)] scheme %# equals enumeration',
  (scheme) => {
    fc.assert(
      fc.property(problems, (problem) => expectBestInEachSlot(problem, scheme(problem.instance, problem.params), true)),
      { numRuns: 300 },
    );
  },
);

it('[mobility (6)] the optimum of each slot equals enumeration', async () => {
  await fc.assert(
    fc.asyncProperty(problems, async (problem) =>
      expectBestInEachSlot(problem, await joint(problem.instance, problem.params), false),
    ),
    { numRuns: 60 },
  );
});

it('[mobility (6)] the enumerated optimum lies between the bound and the offline plan, and near both', () => {
  const gaps: number[][] = [];
  fc.assert(
    fc.property(problems, (problem) => {
      const { instance, params, slopes } = problem;
      let reached = [{ state: instance.start, total: 0 }];
      for (let index = 0; index < SIZE.slots; index++) {
        reached = states(problem, index).map((state) => ({
          state,
          total: Math.min(...reached.map((from) => from.total + stepCost(problem, index, from.state, state))),
        }));
      }
      const optimum = Math.min(...reached.map(({ total }) => total)) / SIZE.slots;
      const { bound, ...plan } = offlinePlan(instance, params, slopes);
      const { cost } = objective(evaluate(instance, plan, params), slopes);
      expect(bound).toBeLessThanOrEqual(optimum + 1e-9);
      expect(cost).toBeGreaterThanOrEqual(optimum - 1e-9);
      gaps.push([optimum - bound, cost - optimum]);
    }),
  );
  for (const side of [0, 1]) expect(gaps.reduce((total, gap) => total + gap[side], 0) / gaps.length).toBeLessThan(0.02);
});
