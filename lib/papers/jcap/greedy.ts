import { indices, minimum } from '../../math/arrays.js';
import { emptyAssignment, type Edge } from '../../solvers/assignment-graph.js';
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
 * @paper jcap Section V-C Greedy
 */
export function greedy(instance: Instance): Plan {
  const { itemSizes, reach, tastes } = instance;
  const smallestSize = minimum(itemSizes);
  const links = linksByCost(instance);
  const assignment = emptyAssignment(reach);
  const room = reach.capacities.map(loadLimit);
  const storage = instance.cacheCapacity.map(loadLimit);
  const holds = reach.ofBin.map(() => new Uint8Array(itemSizes.length));
  const placement = reach.ofBin.map((): number[] => []);

  const tastesAt = reach.ofBin.map(() => new Set<number>());

  const canServe = (cell: number, item: number): boolean => holds[cell][item] === 1 || itemSizes[item] <= storage[cell];

  /** The cheapest link with room whose cell can serve the item; else any link with room; else null. */
  const cheapestOpen = (user: number, item: number): Edge | null => {
    let open: Edge | null = null;
    for (const link of links[user]) {
      if (link.weight > room[link.bin]) continue;
      if (canServe(link.bin, item)) return link;
      open = link;
    }
    return open;
  };

  scanPairs(instance, (user, item) => {
    const link = assignment[user] ?? cheapestOpen(user, item);
    if (!link) return true;
    const cell = link.bin;
    let repeatsTaste = false;
    if (canServe(cell, item)) {
      if (!assignment[user]) {
        assignment[user] = link;
        room[cell] -= link.weight;
        repeatsTaste = tastesAt[cell].has(tastes[user]);
        tastesAt[cell].add(tastes[user]);
      }
      if (!holds[cell][item]) {
        holds[cell][item] = 1;
        storage[cell] -= itemSizes[item];
        placement[cell].push(item);
      }
    }
    // An earlier member of the same taste brings each item first, so this user's further pairs would change nothing.
    return repeatsTaste || (assignment[user] !== null && storage[cell] < smallestSize);
  });
  return planOf(assignment, placement);
}
