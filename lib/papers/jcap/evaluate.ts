import { sumAt } from '../../math/arrays.js';
import { InputError } from '../../math/errors.js';
import { finiteNumber, listOf, orNull, wholeNumber } from '../../math/validate.js';
import { loadsOf, type Assignment } from '../../solvers/assignment-graph.js';
import { loadLimit, overflows } from '../../solvers/capacity.js';
import type { Metric } from '../../study/paper.js';
import { upperBound } from './bound.js';
import { demandOf, totalDemand, type Instance, type Plan } from './instance.js';

export const metrics = {
  hitRatio: { label: 'Hit ratio' },
  upperBound: { label: 'Upper bound on the hit ratio' },
  associatedShare: { label: 'Share of users on small cells' },
  strandedUsers: { label: 'Users on the macro cell who would fit in a small cell' },
  provenOptimal: { label: 'Share of trials proven optimal' },
  startValue: { label: 'Hit ratio of the infeasible start' },
  rounds: { label: 'Rounds' },
  progress: { label: 'Hit ratio', per: 'Half-step' },
} satisfies Record<string, Metric>;

/** The first four come with every plan; the others with a proof or a trace. */
export type Score = {
  hitRatio: number;
  upperBound: number;
  associatedShare: number;
  strandedUsers: number;
  provenOptimal?: number;
  startValue?: number;
  rounds?: number;
  progress?: number[];
};

/** The links that a plan uses. One entry per user meets (4) by construction. */
export function linksOf({ reach }: Instance, plan: Plan): Assignment {
  const readCell = orNull((cell, place) => wholeNumber(cell, place, 0, reach.capacities.length - 1));
  const association = listOf(readCell, { length: reach.ofItem.length, per: 'user' })(plan.association, 'association');
  return association.map((cell, user) => {
    if (cell === null) return null;
    const link = reach.ofItem[user].find((edge) => edge.bin === cell);
    if (!link) throw new InputError(`The plan breaks reach: user ${user} is out of range of cell ${cell}.`);
    return link;
  });
}

function checkStorage({ itemSizes, cacheCapacity }: Instance, plan: Plan): void {
  listOf((items) => items, { length: cacheCapacity.length, per: 'cell' })(plan.placement, 'placement');
  const lastSeenAt = new Int32Array(itemSizes.length).fill(-1);
  plan.placement.forEach((items, cell) => {
    if (!Array.isArray(items)) listOf(finiteNumber)(items, `placement[${cell}]`);
    const place = `Each item of placement[${cell}]`;
    for (const item of items) {
      wholeNumber(item, place, 0, itemSizes.length - 1);
      if (lastSeenAt[item] === cell) throw new InputError(`placement[${cell}] lists item ${item} twice.`);
      lastSeenAt[item] = cell;
    }
    const stored = sumAt(itemSizes, items);
    if (overflows(stored, cacheCapacity[cell])) {
      throw new InputError(
        `The plan breaks storage (2): cell ${cell} stores ${stored} in a cache of ${cacheCapacity[cell]}.`,
      );
    }
  });
}

/**
 * Eq. (1), D_hit, without any check.
 * @paper jcap (1)
 */
export function hitDemand(instance: Instance, { association, placement }: Plan): number {
  let total = 0;
  association.forEach((cell, user) => {
    if (cell !== null) total += sumAt(demandOf(instance, user), placement[cell]);
  });
  return total;
}

/**
 * Checks (2) to (5) and scores a plan. The hit ratio is (1) over all demand, and 0 if there is none.
 * @throws InputError that names the broken constraint.
 * @paper jcap (2), (3), (4), (5)
 */
export function evaluate(instance: Instance, plan: Plan): Score {
  const { reach } = instance;
  const links = linksOf(instance, plan);
  checkStorage(instance, plan);
  const loads = loadsOf(reach, links);
  loads.forEach((load, cell) => {
    if (!overflows(load, reach.capacities[cell])) return;
    throw new InputError(`The plan breaks capacity (3): cell ${cell} carries ${load} of ${reach.capacities[cell]}.`);
  });

  const demand = totalDemand(instance);
  const share = (value: number): number => (demand > 0 ? value / demand : 0);
  const hitRatio = Math.min(1, share(hitDemand(instance, plan)));
  const { proof, trace } = plan;
  const bound = proof?.optimal
    ? hitRatio
    : Math.min(1, share(Math.min(upperBound(instance), proof?.bound ?? Infinity)));
  const onMacro = reach.ofItem.filter((_, user) => !links[user]);
  return {
    hitRatio,
    // Round-off may leave a tight bound one digit short; a real shortfall stays visible.
    upperBound: Math.abs(bound - hitRatio) < 1e-12 ? hitRatio : bound,
    associatedShare: links.length > 0 ? 1 - onMacro.length / links.length : 0,
    strandedUsers: onMacro.filter((edges) =>
      edges.some(({ bin, weight }) => loads[bin] + weight <= loadLimit(reach.capacities[bin])),
    ).length,
    ...(proof && { provenOptimal: Number(proof.optimal) }),
    ...(trace && {
      startValue: share(trace.start),
      rounds: Math.ceil(trace.steps.length / 2),
      progress: trace.steps.map(share),
    }),
  };
}
