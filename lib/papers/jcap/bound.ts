import { priceCapacities } from '../../solvers/assignment-priced.js';
import { relaxKnapsack } from '../../solvers/knapsack-relaxation.js';
import type { Instance } from './instance.js';

const PRICING_STEPS = 40;

/** Per link, what its user would get with that cell's cache to itself, and items cut to fit. */
function privateCacheProfits({ reach, preferences, tastes, itemSizes, cacheCapacity }: Instance): Float64Array {
  const known = preferences.map(() => new Map<number, number>());
  return Float64Array.from(reach.edges, ({ item: user, bin: cell }) => {
    const [taste, storage] = [tastes[user], cacheCapacity[cell]];
    const profit = known[taste].get(storage) ?? relaxKnapsack(preferences[taste].weights, itemSizes, storage).bound;
    known[taste].set(storage, profit);
    return profit;
  });
}

const bounds = new WeakMap<Instance, number>();

/**
 * A bound on (1) at any size: no user gets more than from a private cache, and (3) is relaxed by prices.
 * It is close when neighbours share a taste, and loose when each user has its own.
 */
export function upperBound(instance: Instance): number {
  const bound =
    bounds.get(instance) ?? priceCapacities(instance.reach, privateCacheProfits(instance), PRICING_STEPS).bound;
  bounds.set(instance, bound);
  return bound;
}
