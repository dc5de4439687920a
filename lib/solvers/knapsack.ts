import { scaleTo, sum, sumAt } from '../math/arrays.js';
import { InputError } from '../math/errors.js';
import { finiteNumber, listOf, nonNegativeNumber, requireObject } from '../math/validate.js';
import { loadLimit } from './capacity.js';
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
/** Past this width, as with sizes in bytes, the frontier is tried first: it seldom needs as many states. */
const WIDE_TABLE = 2 ** 11;
/** Gains below this share of the bound are round-off. */
const RELATIVE_TOLERANCE = 1e-14;

let sure = new Int32Array(0);
let core = new Int32Array(0);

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
  const { candidates, surpluses, count, price, bound } = relaxed;
  if (sure.length <= count) [sure, core] = [new Int32Array(2 * count + 1), new Int32Array(2 * count + 1)];
  // A first guess that leaves a few dozen items in the core; any guess gives the same value.
  let doubt = (16 * price * relaxed.weight) / count ** 2;
  let triedFrontier = false;
  for (;;) {
    const margin = doubt + tolerance;
    let sureCount = 0;
    let coreCount = 0;
    for (let index = 0; index < count; index++) {
      // Without branches: the processor cannot predict on which side an item falls.
      sure[sureCount] = core[coreCount] = candidates[index];
      sureCount += +(surpluses[index] > margin);
      coreCount += +(Math.abs(surpluses[index]) <= margin);
    }
    const items = listOfFirst(sure, sureCount);
    const room = relaxed.room - sumAt(weights, items);
    if ((room + 1) * coreCount > MAX_TABLE_CELLS) return null;
    if (room > WIDE_TABLE && !triedFrontier) {
      triedFrontier = true;
      const found = packByFrontier(values, weights, relaxed, tolerance, room / 4);
      if (found.isProven) return found.items;
    }
    packByTable(values, weights, core.subarray(0, coreCount), room, tolerance, items);
    const gap = bound - sumAt(values, items);
    if (gap <= margin) return items;
    doubt = Math.min(gap, 4 * doubt + tolerance);
  }
}

/** Several times faster than Array.from. */
function listOfFirst(entries: Int32Array, count: number): number[] {
  const list: number[] = [];
  for (let index = 0; index < count; index++) list.push(entries[index]);
  return list;
}

/** The same problem in units in which value per weight is an ordinary number, without the items that cannot count. */
function inOrdinaryUnits(
  values: Float64Array,
  weights: Float64Array,
  capacity: number,
): Parameters<typeof packKnapsack> {
  const usable = values.map((value, item) => (weights[item] > loadLimit(capacity) ? 0 : Math.max(0, value)));
  const [perValue, perWeight] = [scaleTo(1, usable), scaleTo(1, [capacity])];
  const negligible = 1e-100;
  return [
    usable.map((value) => (value * perValue < negligible ? 0 : value * perValue)),
    weights.map((weight) => (weight * perWeight < negligible ? 0 : weight * perWeight)),
    capacity * perWeight,
  ];
}

/**
 * `solveKnapsack` for hot loops: no checks, and the items unsorted.
 * @param stateBudget Ends a search that outgrows it with the best packing so far, which may then miss the optimum.
 */
export function packKnapsack(
  values: Float64Array,
  weights: Float64Array,
  capacity: number,
  stateBudget = Infinity,
): Packing {
  const relaxed = relaxKnapsack(values, weights, capacity);
  const { price, bound } = relaxed;
  const tolerance = RELATIVE_TOLERANCE * bound;
  let items: number[] | null = null;
  if (relaxed.weight <= relaxed.room) items = listOfFirst(relaxed.candidates, relaxed.count);
  else if (!(price > 1e-290 && price < 1e290))
    items = packKnapsack(...inOrdinaryUnits(values, weights, capacity)).items;
  else if (relaxed.wholeWeights) items = packCore(values, weights, relaxed, tolerance);
  items ??= packByFrontier(values, weights, relaxed, tolerance, stateBudget).items;
  return { value: sumAt(values, items), items, price };
}

/**
 * The most valuable set of items whose weights fit in `capacity`. Exact, also for fractional weights.
 * Items worth 0 or less are never taken, and values that agree to 14 digits count as equal.
 * @throws InputError if a number is not finite, a weight or the capacity is negative, or the lengths differ.
 * @example solveKnapsack({ values: [6, 5, 5], weights: [3, 2, 2], capacity: 4 }) // { value: 10, items: [1, 2] }
 */
export function solveKnapsack(problem: KnapsackProblem): KnapsackSolution {
  requireObject(problem, 'A knapsack problem', ['values', 'weights', 'capacity']);
  const values = Float64Array.from(listOf(finiteNumber)(problem.values, 'values'));
  if (!Number.isFinite(sum(values.map(Math.abs))))
    throw new InputError('values are too large to add up. Scale them down.');
  const perValue = { length: values.length, per: 'value' };
  const weights = Float64Array.from(listOf(nonNegativeNumber, perValue)(problem.weights, 'weights'));
  const { items } = packKnapsack(values, weights, nonNegativeNumber(problem.capacity, 'capacity'));
  items.sort((a, b) => a - b);
  return { value: sumAt(values, items), items };
}
