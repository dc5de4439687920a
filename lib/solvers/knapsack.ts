import { sumAt } from '../math/arrays.js';
import { finiteNumber, listOf, nonNegativeNumber } from '../math/validate.js';
import { packByFrontier } from './knapsack-frontier.js';
import { relaxKnapsack, type Relaxation } from './knapsack-relaxation.js';
import { packByTable } from './knapsack-table.js';

export interface KnapsackProblem {
  values: ArrayLike<number>;
  weights: ArrayLike<number>;
  capacity: number;
}

export interface KnapsackSolution {
  value: number;
  /** Indices from 0, ascending. */
  items: number[];
}

/** A packing whose items are in no set order, with the relaxation's price of capacity. */
export interface Packing extends KnapsackSolution {
  price: number;
}

const MAX_TABLE_CELLS = 2 ** 24;
/** Gains below this share of the bound are round-off. */
const RELATIVE_TOLERANCE = 1e-14;

/**
 * Runs the table on a core of doubtful items only. An item whose |value - price × weight| exceeds the gap
 * to the bound has the same state in every optimum, so the core is widened until all others are such items.
 * Gives null if the table would be too large.
 */
function packCore(
  values: Float64Array,
  weights: Float64Array,
  relaxed: Relaxation,
  tolerance: number,
): number[] | null {
  const { candidates, count, price, bound } = relaxed;
  // A first guess that leaves a few dozen items in the core; any guess gives the same packing.
  let doubt = (16 * price * relaxed.weight) / count ** 2;
  for (;;) {
    const items: number[] = [];
    const core: number[] = [];
    let room = relaxed.room;
    for (let index = 0; index < count; index++) {
      const item = candidates[index];
      const surplus = values[item] - price * weights[item];
      if (surplus < -doubt - tolerance) continue;
      if (surplus <= doubt + tolerance) core.push(item);
      else {
        items.push(item);
        room -= weights[item];
      }
    }
    if ((room + 1) * core.length > MAX_TABLE_CELLS) return null;
    for (const item of packByTable(values, weights, core, room, tolerance)) items.push(item);
    const gap = bound - sumAt(values, items);
    if (gap <= doubt + tolerance) return items;
    doubt = Math.min(gap, 4 * doubt + tolerance);
  }
}

/** `solveKnapsack` for hot loops: no checks, and the items unsorted. */
export function packKnapsack(values: Float64Array, weights: Float64Array, capacity: number): Packing {
  const relaxed = relaxKnapsack(values, weights, capacity);
  const tolerance = RELATIVE_TOLERANCE * relaxed.bound;
  let items: number[] | null = null;
  if (relaxed.price === 0) items = Array.from(relaxed.candidates.subarray(0, relaxed.count));
  else if (relaxed.wholeWeights) items = packCore(values, weights, relaxed, tolerance);
  items ??= packByFrontier(values, weights, relaxed, tolerance);
  return { value: sumAt(values, items), items, price: relaxed.price };
}

/**
 * The most valuable set of items whose weights fit in `capacity`. Exact, also for fractional weights.
 * Items worth 0 or less are never taken.
 * @throws InputError if a number is not finite, a weight or the capacity is negative, or the lengths differ.
 * @example solveKnapsack({ values: [6, 5, 5], weights: [3, 2, 2], capacity: 4 }) // { value: 10, items: [1, 2] }
 */
export function solveKnapsack(problem: KnapsackProblem): KnapsackSolution {
  const values = Float64Array.from(listOf(finiteNumber)(problem.values, 'values'));
  const perValue = { length: values.length, per: 'value' };
  const weights = Float64Array.from(listOf(nonNegativeNumber, perValue)(problem.weights, 'weights'));
  const { items } = packKnapsack(values, weights, nonNegativeNumber(problem.capacity, 'capacity'));
  items.sort((a, b) => a - b);
  return { value: sumAt(values, items), items };
}
