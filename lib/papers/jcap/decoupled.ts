import { emptyAssignment, type Edge } from '../../solvers/assignment-graph.js';
import { loadLimit } from '../../solvers/capacity.js';
import { planOf, type Instance, type Plan } from './instance.js';
import { packCaches } from './subproblems.js';

/** Per user, the links by rising cost; the lower cell first on a tie. */
export function linksByCost(instance: Instance): Edge[][] {
  return instance.reach.ofItem.map((edges) => edges.toSorted((a, b) => a.weight - b.weight));
}

/**
 * Section V-C: users, by rising minimum cost, each join their cheapest cell with room.
 * The paper does not state the caching step; (P3a) is the best one possible.
 * @paper jcap Section V-C Decoupled
 */
export function decoupled(instance: Instance): Plan {
  const assignment = emptyAssignment(instance.reach);
  const room = instance.reach.capacities.map(loadLimit);
  const choices = linksByCost(instance).filter((edges) => edges.length > 0);
  for (const edges of choices.sort((a, b) => a[0].weight - b[0].weight)) {
    const edge = edges.find(({ bin, weight }) => weight <= room[bin]);
    if (!edge) continue;
    assignment[edge.item] = edge;
    room[edge.bin] -= edge.weight;
  }
  return planOf(assignment, packCaches(instance, assignment));
}
