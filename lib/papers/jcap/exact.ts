import { sum } from '../../math/arrays.js';
import { TooHardError } from '../../math/errors.js';
import { counted } from '../../math/format.js';
import { emptyAssignment, type Edge } from '../../solvers/assignment-graph.js';
import { loadLimit } from '../../solvers/capacity.js';
import { packSets } from '../../solvers/set-packing.js';
import { planOf, type Instance, type Plan } from './instance.js';
import { packCache, packCaches } from './subproblems.js';

const MAX_SUBSET_USERS = 12;
const MAX_SETS = 50_000;
const ADVICE = 'The scheme "improved" works at any size, and gives an upper bound.';

/** Users that fit in one cell together, and the most that its cache can give them. */
interface Group {
  cell: number;
  links: Edge[];
  value: number;
}

/** Every non-empty set of users that meets (3), per cell. Refuses as soon as there are more than `limit` in all. */
function feasibleSets({ reach }: Instance, limit: number): Edge[][][] {
  let count = 0;
  return reach.ofBin.map((edges, cell) => {
    const byCost = edges.toSorted((a, b) => a.weight - b.weight);
    const sets: Edge[][] = [];
    const extend = (set: Edge[], from: number, room: number): void => {
      for (let next = from; next < byCost.length && byCost[next].weight <= room; next++) {
        // A set of n users has 2^n - 1 feasible subsets, so a deep search need not go on.
        if (++count > limit || 2 ** (set.length + 1) - 1 > limit) {
          throw new TooHardError(
            `The cells admit over ${counted(limit, 'user set')}, more than exact can search. ${ADVICE}`,
          );
        }
        const larger = [...set, byCost[next]];
        sets.push(larger);
        extend(larger, next + 1, room - byCost[next].weight);
      }
    };
    extend([], 0, loadLimit(reach.capacities[cell]));
    return sets;
  });
}

/** v_c(S) by (P3a). It depends only on the cache's size and the users' tastes, so most sets repeat an earlier one. */
function valueGroups(instance: Instance, setsByCell: Edge[][][]): Group[][] {
  const known = new Map<string, number>();
  return setsByCell.map((sets, cell) =>
    sets.map((links) => {
      const users = links.map((link) => link.item);
      const key = `${instance.cacheCapacity[cell]}:${users
        .map((user) => instance.tastes[user])
        .sort()
        .join()}`;
      const value = known.get(key) ?? packCache(instance, cell, users).value;
      known.set(key, value);
      return { cell, links, value };
    }),
  );
}

/** best_c(M) = max over S ⊆ M of best_(c-1)(M - S) + v_c(S), with sets of users as bit masks: O(C 3^U). */
function chooseBySubsets(groupsByCell: Group[][], userCount: number): Group[] {
  const everyone = 2 ** userCount - 1;
  const maskOf = (group: Group): number => sum(group.links.map((link) => 1 << link.item));
  let best = new Float64Array(everyone + 1);
  const choices = groupsByCell.map((groups) => {
    const next = best.slice();
    const choice = new Int16Array(groups.length > 0 ? best.length : 0).fill(-1);
    groups.forEach((group, index) => {
      const mask = maskOf(group);
      for (let superset = mask; superset <= everyone; superset = (superset + 1) | mask) {
        const value = best[superset ^ mask] + group.value;
        if (value <= next[superset]) continue;
        next[superset] = value;
        choice[superset] = index;
      }
    });
    best = next;
    return choice;
  });
  const chosen: Group[] = [];
  for (let cell = choices.length - 1, left = everyone; cell >= 0; cell--) {
    const index = choices[cell][left] ?? -1;
    if (index < 0) continue;
    chosen.push(groupsByCell[cell][index]);
    left ^= maskOf(groupsByCell[cell][index]);
  }
  return chosen;
}

/** At most one group per cell and per user: a set packing whose elements are the users and the cells. */
async function chooseByPacking(groupsByCell: Group[][], userCount: number, maxNodes: number): Promise<Group[]> {
  const groups = groupsByCell.flat();
  const sets = groups.map(({ cell, links, value }) => ({
    elements: [...links.map((link) => link.item), userCount + cell],
    value,
  }));
  const { chosen, optimal } = await packSets(sets, userCount + groupsByCell.length, maxNodes);
  if (!optimal)
    throw new TooHardError(`exact found no proof within ${counted(maxNodes, 'node')} (maxNodes). ${ADVICE}`);
  return chosen.map((index) => groups[index]);
}

/**
 * The optimum of (P1). Once a cell's users are fixed its cache is a knapsack, so only the grouping is searched.
 * @throws TooHardError when it cannot prove the optimum; it never returns anything less.
 * @paper jcap (P1)
 */
export async function exact(instance: Instance, { maxNodes }: { maxNodes: number }): Promise<Plan> {
  const userCount = instance.tastes.length;
  const small = userCount <= MAX_SUBSET_USERS;
  const groups = valueGroups(instance, feasibleSets(instance, small ? 20 * MAX_SETS : MAX_SETS));
  const chosen = small ? chooseBySubsets(groups, userCount) : await chooseByPacking(groups, userCount, maxNodes);
  const assignment = emptyAssignment(instance.reach);
  for (const link of chosen.flatMap((group) => group.links)) assignment[link.item] = link;
  const bound = sum(chosen.map((group) => group.value));
  return { ...planOf(assignment, packCaches(instance, assignment)), proof: { bound, optimal: true } };
}
