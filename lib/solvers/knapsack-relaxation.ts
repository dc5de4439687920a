import { loadLimit } from './capacity.js';

/** The knapsack in which items may be cut. Its arrays are reused, so it is valid only until the next call. */
export interface Relaxation {
  /** The first `count` entries are the items that are worth something and fit alone, in index order. */
  candidates: Int32Array;
  count: number;
  /** The usable capacity: rounded down if all weights are whole. */
  room: number;
  wholeWeights: boolean;
  /** The candidates' total weight. */
  weight: number;
  /** Value per weight of the item that is cut; 0 if all candidates fit. */
  price: number;
  /** price × room + Σ max(0, value - price × weight): no packing is worth more. */
  bound: number;
}

let candidates = new Int32Array(0);
let densities = new Float64Array(0);
let densityWeights = new Float64Array(0);

function swap(a: number, b: number): void {
  const density = densities[a];
  const weight = densityWeights[a];
  densities[a] = densities[b];
  densityWeights[a] = densityWeights[b];
  densities[b] = density;
  densityWeights[b] = weight;
}

/** The density at which a greedy fill overflows, by weighted quickselect: linear time, where a sort is not. */
function criticalDensity(count: number, capacity: number): number {
  let room = capacity;
  let low = 0;
  let high = count;
  for (;;) {
    const pivot = densities[(low + high) >> 1];
    let denserEnd = low;
    let denserWeight = 0;
    let equalWeight = 0;
    for (let next = low; next < high;) {
      const density = densities[next];
      if (density > pivot) {
        denserWeight += densityWeights[next];
        swap(next++, denserEnd++);
      } else if (density === pivot) {
        equalWeight += densityWeights[next];
        swap(next, --high);
      } else next++;
    }
    if (denserWeight > room) high = denserEnd;
    else if (denserWeight + equalWeight > room || denserEnd === high) return pivot;
    else {
      room -= denserWeight + equalWeight;
      low = denserEnd;
    }
  }
}

/** Dantzig's bound and the price of capacity that gives it. */
export function relaxKnapsack(values: Float64Array, weights: Float64Array, capacity: number): Relaxation {
  if (candidates.length < values.length) {
    candidates = new Int32Array(values.length);
    densities = new Float64Array(values.length);
    densityWeights = new Float64Array(values.length);
  }
  const limit = loadLimit(capacity);
  let count = 0;
  let weight = 0;
  let wholeWeights = true;
  for (let item = 0; item < values.length; item++) {
    const itemWeight = weights[item];
    if (values[item] <= 0 || itemWeight > limit) continue;
    if (itemWeight !== Math.floor(itemWeight)) wholeWeights = false;
    densities[count] = values[item] / itemWeight;
    densityWeights[count] = itemWeight;
    candidates[count++] = item;
    weight += itemWeight;
  }
  const room = wholeWeights ? Math.floor(limit) : limit;
  const price = weight <= room ? 0 : criticalDensity(count, room);
  let bound = price * room;
  for (let index = 0; index < count; index++) {
    const item = candidates[index];
    const surplus = values[item] - price * weights[item];
    if (surplus > 0) bound += surplus;
  }
  return { candidates, count, room, wholeWeights, weight, price, bound };
}
