import { addScaled, sumAt } from '../../math/arrays.js';
import type { Assignment } from '../../solvers/assignment-graph.js';
import { packKnapsack, type Packing } from '../../solvers/knapsack.js';
import type { Instance } from './instance.js';

/**
 * Eq. (7), f_ic: what each item is worth to a cell that serves `users`. Writes into `profits` if given.
 * @paper jcap (7)
 */
export function itemProfits(
  instance: Instance,
  users: readonly number[],
  profits: Float64Array = new Float64Array(instance.itemSizes.length),
): Float64Array {
  const headCounts = new Map<number, number>();
  for (const user of users) headCounts.set(instance.tastes[user], (headCounts.get(instance.tastes[user]) ?? 0) + 1);
  profits.fill(0);
  for (const [taste, count] of headCounts) addScaled(profits, instance.preferences[taste].weights, count);
  return profits;
}

let scratch = new Float64Array(0);

/**
 * (P3a): the best cache of one cell for `users`.
 * @paper jcap (P3a), (8), (9)
 */
export function packCache(instance: Instance, cell: number, users: readonly number[]): Packing {
  if (scratch.length !== instance.itemSizes.length) scratch = new Float64Array(instance.itemSizes.length);
  return packKnapsack(itemProfits(instance, users, scratch), instance.itemSizes, instance.cacheCapacity[cell]);
}

export function usersByCell(instance: Instance, assignment: Assignment): number[][] {
  const users = instance.reach.ofBin.map((): number[] => []);
  for (const edge of assignment) if (edge) users[edge.bin].push(edge.item);
  return users;
}

/** (P3a) at every cell. */
export function packCaches(instance: Instance, assignment: Assignment): number[][] {
  return usersByCell(instance, assignment).map((users, cell) => packCache(instance, cell, users).items);
}

/** The start of Section IV-A: every cell packs for all users in its reach. */
export function startingCaches(instance: Instance): Packing[] {
  return instance.reach.ofBin.map((edges, cell) =>
    packCache(
      instance,
      cell,
      edges.map((edge) => edge.item),
    ),
  );
}

/**
 * Eq. (10), f_uc: the demand that each link would find in its cell's cache.
 * @paper jcap (10)
 */
export function linkProfits(instance: Instance, placement: readonly number[][]): Float64Array {
  const { reach, preferences, tastes } = instance;
  const profits = new Float64Array(reach.edges.length);
  const ofTaste = new Float64Array(preferences.length);
  const computedFor = new Int32Array(preferences.length).fill(-1);
  reach.ofBin.forEach((edges, cell) => {
    for (const { id, item: user } of edges) {
      const taste = tastes[user];
      if (computedFor[taste] !== cell) ofTaste[taste] = sumAt(preferences[taste].weights, placement[cell]);
      computedFor[taste] = cell;
      profits[id] = ofTaste[taste];
    }
  });
  return profits;
}
