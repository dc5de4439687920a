import { loadLimit } from './capacity.js';

/** The knapsack in which items may be cut. Its arrays are reused, so it is valid only until the next call. */
export interface Relaxation {
  /** The first `count` entries are the items that are worth something and fit alone, in index order. */
  candidates: Int32Array;
  /** Per candidate, value - price × weight. */
  surpluses: Float64Array;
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
/** The densities' bits. The top 16 of a positive double rise with it, in 16 steps an octave. */
let densityBits = new Uint16Array(0);
const TOP_BITS = new Uint16Array(Float64Array.of(1).buffer).findIndex((bits) => bits > 0);
const bandWeights = new Float64Array(2 ** 15);
const FEWEST_FOR_BANDS = 64;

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

/** The same, after a histogram has left only the band of densities in which the fill overflows: far fewer branches. */
function criticalDensityByBands(count: number, capacity: number): number {
  const [bits, ofItem, weights] = [densityBits, densities, densityWeights];
  let lowest = bandWeights.length;
  let highest = 0;
  for (let index = 0; index < count; index++) {
    const band = bits[4 * index + TOP_BITS];
    bandWeights[band] += weights[index];
    if (band < lowest) lowest = band;
    if (band > highest) highest = band;
  }
  let room = capacity;
  let critical = highest;
  while (critical > lowest && bandWeights[critical] <= room) room -= bandWeights[critical--];
  bandWeights.fill(0, lowest, highest + 1);
  let kept = 0;
  for (let index = 0; index < count; index++) {
    if (bits[4 * index + TOP_BITS] !== critical) continue;
    ofItem[kept] = ofItem[index];
    weights[kept++] = weights[index];
  }
  return criticalDensity(kept, room);
}

/** Dantzig's bound and the price of capacity that gives it. */
export function relaxKnapsack(values: Float64Array, weights: Float64Array, capacity: number): Relaxation {
  if (candidates.length < values.length) {
    candidates = new Int32Array(values.length);
    densities = new Float64Array(values.length);
    densityWeights = new Float64Array(values.length);
    densityBits = new Uint16Array(densities.buffer);
  }
  // Locals spare a load from the module's scope at every use.
  const [items, perItem, itemWeights] = [candidates, densities, densityWeights];
  const limit = loadLimit(capacity);
  let count = 0;
  let weight = 0;
  let wholeWeights = true;
  for (let item = 0; item < values.length; item++) {
    const itemWeight = weights[item];
    if (values[item] <= 0 || itemWeight > limit) continue;
    if (itemWeight !== Math.floor(itemWeight)) wholeWeights = false;
    perItem[count] = Math.abs(values[item] / itemWeight); // A weight may be -0.
    itemWeights[count] = itemWeight;
    items[count++] = item;
    weight += itemWeight;
  }
  const room = wholeWeights ? Math.floor(limit) : limit;
  const price = weight <= room ? 0 : (count < FEWEST_FOR_BANDS ? criticalDensity : criticalDensityByBands)(count, room);
  let twiceSurplus = 0;
  for (let index = 0; index < count; index++) {
    const surplus = values[items[index]] - price * weights[items[index]];
    perItem[index] = surplus;
    twiceSurplus += surplus + Math.abs(surplus); // max(0, surplus) without a branch
  }
  const bound = price * room + twiceSurplus / 2;
  return { candidates: items, surpluses: perItem, count, room, wholeWeights, weight, price, bound };
}
