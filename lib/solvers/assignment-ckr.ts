import { emptyAssignment, type Assignment, type AssignmentGraph } from './assignment-graph.js';
import { packKnapsack } from './knapsack.js';

/**
 * Cohen, Katzir and Raz, "An efficient approximation for the generalized assignment problem".
 * Each bin in turn solves a knapsack on what it would add to each item's present profit, and takes those items
 * from their earlier bins. With exact knapsacks the result is worth at least half the optimum.
 * @paper jcap (P3b), (11), (12), (13)
 */
export function assignByCkr(graph: AssignmentGraph, profits: Float64Array): Assignment {
  const assignment = emptyAssignment(graph);
  const held = new Float64Array(assignment.length);
  graph.ofBin.forEach((edges, bin) => {
    const gains = new Float64Array(edges.length);
    const weights = new Float64Array(edges.length);
    edges.forEach(({ id, item, weight }, index) => {
      // Equal profits that were summed in different orders are no reason to move.
      const gain = profits[id] - held[item];
      gains[index] = gain > 1e-12 * held[item] ? gain : 0;
      weights[index] = weight;
    });
    for (const index of packKnapsack(gains, weights, graph.capacities[bin]).items) {
      const edge = edges[index];
      assignment[edge.item] = edge;
      held[edge.item] = profits[edge.id];
    }
  });
  return assignment;
}
