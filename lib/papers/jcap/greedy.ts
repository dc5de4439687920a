import { indices, minimum } from '../../math/arrays.js';
import { emptyAssignment } from '../../solvers/assignment-graph.js';
import { loadLimit } from '../../solvers/capacity.js';
import { linksByCost } from './decoupled.js';
import { planOf, type Instance, type Plan } from './instance.js';

/**
 * Visits (user, item) pairs by falling demand, then by user, then by item, until `visit` has said of each user
 * that it is done. Merging the users' rankings on a heap spares the sort of all U × I pairs.
 */
function scanPairs({ preferences, tastes, itemSizes }: Instance, visit: (user: number, item: number) => boolean): void {
  if (itemSizes.length === 0) return;
  const rank = new Int32Array(tastes.length);
  const demand = Float64Array.from(tastes, (taste) => preferences[taste].weights[preferences[taste].ranking[0]]);
  const precedes = (a: number, b: number): boolean => demand[a] > demand[b] || (demand[a] === demand[b] && a < b);
  // A sorted list is a heap already.
  const heap = Int32Array.from(indices(tastes.length).sort((a, b) => demand[b] - demand[a]));
  for (let size = heap.length; size > 0;) {
    let user = heap[0];
    const { weights, ranking } = preferences[tastes[user]];
    const done = visit(user, ranking[rank[user]]);
    if (done || ++rank[user] === ranking.length) user = heap[--size];
    else demand[user] = weights[ranking[rank[user]]];
    let hole = 0;
    for (let child = 1; child < size; child = 2 * hole + 1) {
      if (child + 1 < size && precedes(heap[child + 1], heap[child])) child++;
      if (!precedes(heap[child], user)) break;
      heap[hole] = heap[child];
      hole = child;
    }
    heap[hole] = user;
  }
}

/**
 * Section V-C: scan (user, item) pairs by falling demand. A free user joins the cheapest cell that has room for it
 * and holds, or can hold, the item. The item of an associated user is cached if it fits.
 */
export function greedy(instance: Instance): Plan {
  const { itemSizes, reach } = instance;
  const smallestSize = minimum(itemSizes);
  const links = linksByCost(instance);
  const assignment = emptyAssignment(reach);
  const room = reach.capacities.map(loadLimit);
  const storage = instance.cacheCapacity.map(loadLimit);
  const holds = reach.ofBin.map(() => new Uint8Array(itemSizes.length));
  const placement = reach.ofBin.map((): number[] => []);

  const join = (user: number, item: number): boolean => {
    const open = links[user].filter(({ bin, weight }) => weight <= room[bin]);
    const edge = open.find(({ bin }) => holds[bin][item] || itemSizes[item] <= storage[bin]);
    if (edge) {
      assignment[user] = edge;
      room[edge.bin] -= edge.weight;
    }
    return open.length > 0;
  };

  scanPairs(instance, (user, item) => {
    if (!assignment[user] && !join(user, item)) return true;
    const cell = assignment[user]?.bin;
    if (cell === undefined) return false;
    if (!holds[cell][item] && itemSizes[item] <= storage[cell]) {
      holds[cell][item] = 1;
      storage[cell] -= itemSizes[item];
      placement[cell].push(item);
    }
    return storage[cell] < smallestSize;
  });
  return planOf(assignment, placement);
}
