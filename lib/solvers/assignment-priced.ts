import { maximum, sum } from '../math/arrays.js';
import { emptyAssignment, type Assignment, type AssignmentGraph, type Edge } from './assignment-graph.js';
import { loadLimit } from './capacity.js';

export interface CapacityPrices {
  /** Per bin, the price of one unit of weight. */
  prices: Float64Array;
  /** The Lagrangian bound at those prices: no assignment is worth more. */
  bound: number;
}

/** Lets every item take its best bin net of prices. Fills `loads`, and gives the Lagrangian's value. */
function respond(graph: AssignmentGraph, profits: Float64Array, prices: Float64Array, loads: Float64Array): number {
  const { capacities } = graph;
  let value = 0;
  for (let bin = 0; bin < prices.length; bin++) value += prices[bin] * loadLimit(capacities[bin]);
  loads.fill(0);
  for (const edges of graph.ofItem) {
    let best: Edge | null = null;
    let bestNet = 0;
    for (const edge of edges) {
      const net = profits[edge.id] - prices[edge.bin] * edge.weight;
      if (net > bestNet && edge.weight <= loadLimit(capacities[edge.bin])) {
        best = edge;
        bestNet = net;
      }
    }
    if (best) loads[best.bin] += best.weight;
    value += bestNet;
  }
  return value;
}

/** Prices bin capacity by subgradient steps: a bin that is asked for too much gets dearer. */
export function priceCapacities(graph: AssignmentGraph, profits: Float64Array, steps: number): CapacityPrices {
  const prices = new Float64Array(graph.capacities.length);
  const loads = new Float64Array(prices.length);
  const best = { prices: prices.slice(), bound: respond(graph, profits, prices, loads) };
  const meanWeight = sum(graph.edges.map((edge) => edge.weight)) / graph.edges.length;
  if (!(meanWeight > 0)) return best;
  const firstStep = (0.3 * Math.max(0, maximum(profits))) / meanWeight;
  for (let step = 0; step < steps; step++) {
    const size = firstStep * 0.003 ** (step / steps);
    for (let bin = 0; bin < prices.length; bin++) {
      const excess = (loads[bin] - graph.capacities[bin]) / (graph.capacities[bin] + meanWeight);
      prices[bin] = Math.max(0, prices[bin] + size * Math.min(1, excess));
    }
    const bound = respond(graph, profits, prices, loads);
    if (bound < best.bound) {
      best.bound = bound;
      best.prices.set(prices);
    }
  }
  return best;
}

/** A feasible assignment from prices: edges are taken by falling net profit, while they fit. */
export function assignByPrices(graph: AssignmentGraph, profits: Float64Array, prices: Float64Array): Assignment {
  const net = graph.edges.map((edge) => profits[edge.id] - prices[edge.bin] * edge.weight);
  const assignment = emptyAssignment(graph);
  const room = graph.capacities.map(loadLimit);
  for (const edge of graph.edges.toSorted((a, b) => net[b.id] - net[a.id] || a.weight - b.weight)) {
    if (assignment[edge.item] || edge.weight > room[edge.bin]) continue;
    assignment[edge.item] = edge;
    room[edge.bin] -= edge.weight;
  }
  return assignment;
}
