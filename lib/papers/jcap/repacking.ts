import { addScaled, sum, unique } from '../../math/arrays.js';
import { randomIndex, type Random } from '../../math/random.js';
import { relaxKnapsack } from '../../solvers/knapsack-relaxation.js';
import { packKnapsack } from '../../solvers/knapsack.js';
import { demandOf, type Instance } from './instance.js';
import type { Seating } from './seating.js';
import { itemProfits } from './subproblems.js';

/** Gives the change in (1) from the seating's present move if it is above `threshold`, which keeps the move; else null. */
export type Judge = (threshold: number) => number | null;

/**
 * A valuation is four numbers in a row. The code, a sum of random numbers, names a cache size and a mix of tastes.
 * The value is that of the best cache for them if `EXACT` is 1, and else an upper bound on it.
 */
const CODE = 0;
const VALUE = 1;
const PRICE = 2;
const EXACT = 3;
const FIELDS = 4;

/** Up to this whole size a knapsack is nearly as quick as its relaxation; with sizes in bytes it is far slower. */
const COARSE_SIZE = 64;
/** In a cache of this many average items, cutting the last one to fit hardly changes the value. */
const MANY_ITEMS = 20;

/** The storage from which a cache is valued with its last item cut to fit. Plans are still packed exactly. */
function storageForCutting(itemSizes: Float64Array): number {
  const areCoarse = itemSizes.every((size) => Number.isInteger(size) && size <= COARSE_SIZE);
  return areCoarse ? Infinity : (MANY_ITEMS * sum(itemSizes)) / itemSizes.length;
}

function copyValuation(from: Float64Array, fromRow: number, to: Float64Array, toRow: number): void {
  for (let field = 0; field < FIELDS; field++) to[FIELDS * toRow + field] = from[FIELDS * fromRow + field];
}

/**
 * Judges with the touched caches packed anew, which sees gains that (10) hides: a cache is fitted to its present users.
 * Most moves are settled without a knapsack, by a remembered value or by the bound at the cell's present price.
 * @param slots how many valuations are remembered, a power of two. A new one replaces whatever has its slot.
 */
export function repackingJudge(instance: Instance, seating: Seating, random: Random, slots: number): Judge {
  const { itemSizes, cacheCapacity, tastes } = instance;
  const { joined, left } = seating;
  const newCode = (): number => 1 + randomIndex(random, 2 ** 20) * 2 ** 22 + randomIndex(random, 2 ** 22);
  const tasteCodes = Float64Array.from(instance.preferences, newCode);
  const storageCodes = new Map(unique(cacheCapacity).map((storage) => [storage, newCode()]));
  const profits = seating.members.map((users) => itemProfits(instance, users));
  // Per cell, before and after the move.
  const before = new Float64Array(FIELDS * cacheCapacity.length);
  const after = new Float64Array(before.length);
  const remembered = new Float64Array(FIELDS * slots);
  const slotOf = (cell: number): number => after[FIELDS * cell + CODE] & (slots - 1);

  const cuttingFrom = storageForCutting(itemSizes);
  const pack = (cell: number, ofItems: Float64Array): void => {
    const storage = cacheCapacity[cell];
    const packed = (storage >= cuttingFrom ? relaxKnapsack : packKnapsack)(ofItems, itemSizes, storage);
    after[FIELDS * cell + VALUE] = 'value' in packed ? packed.value : packed.bound;
    after[FIELDS * cell + PRICE] = packed.price;
    after[FIELDS * cell + EXACT] = 1;
    copyValuation(after, cell, remembered, slotOf(cell));
  };
  const bound = (cell: number, ofItems: Float64Array): void => {
    const price = before[FIELDS * cell + PRICE];
    let twiceSurplus = 0;
    for (let item = 0; item < ofItems.length; item++) {
      const surplus = ofItems[item] - price * itemSizes[item];
      twiceSurplus += surplus + Math.abs(surplus); // max(0, surplus) without a branch
    }
    after[FIELDS * cell + VALUE] = price * cacheCapacity[cell] + twiceSurplus / 2;
    after[FIELDS * cell + EXACT] = 0;
    copyValuation(after, cell, remembered, slotOf(cell));
  };
  seating.members.forEach((users, cell) => {
    after[FIELDS * cell + CODE] =
      storageCodes.get(cacheCapacity[cell])! + sum(users.map((user) => tasteCodes[tastes[user]]));
    pack(cell, profits[cell]);
  });
  before.set(after);

  const applyMove = (ofItems: Float64Array, cell: number): Float64Array => {
    for (let at = 0; at < seating.joinedCount; at++) {
      if (joined[at].bin === cell) addScaled(ofItems, demandOf(instance, joined[at].item), 1);
    }
    for (let at = 0; at < seating.leftCount; at++) {
      if (left[at].bin === cell) addScaled(ofItems, demandOf(instance, left[at].item), -1);
    }
    return ofItems;
  };
  const scratch = new Float64Array(itemSizes.length);
  const profitsAfterMove = (cell: number): Float64Array => {
    scratch.set(profits[cell]);
    return applyMove(scratch, cell);
  };

  const touched = new Int32Array(cacheCapacity.length + 1);
  let touchedCount = 0;
  const touch = (cell: number, user: number, sign: number): void => {
    touched[touchedCount] = cell;
    let at = 0;
    while (touched[at] !== cell) at++;
    if (at === touchedCount) {
      touchedCount++;
      copyValuation(before, cell, after, cell);
    }
    after[FIELDS * cell + CODE] += sign * tasteCodes[tastes[user]];
  };
  const changed = (cell: number): boolean => after[FIELDS * cell + CODE] !== before[FIELDS * cell + CODE];

  return (threshold) => {
    touchedCount = 0;
    for (let at = 0; at < seating.joinedCount; at++) touch(joined[at].bin, joined[at].item, 1);
    for (let at = 0; at < seating.leftCount; at++) touch(left[at].bin, left[at].item, -1);
    let gain = 0;
    for (let at = 0; at < touchedCount; at++) {
      const cell = touched[at];
      if (!changed(cell)) continue;
      const slot = slotOf(cell);
      if (remembered[FIELDS * slot + CODE] === after[FIELDS * cell + CODE])
        copyValuation(remembered, slot, after, cell);
      else bound(cell, profitsAfterMove(cell));
      gain += after[FIELDS * cell + VALUE] - before[FIELDS * cell + VALUE];
    }
    for (let at = 0; at < touchedCount && gain > threshold; at++) {
      const cell = touched[at];
      if (after[FIELDS * cell + EXACT] === 1) continue;
      gain -= after[FIELDS * cell + VALUE];
      pack(cell, profitsAfterMove(cell));
      gain += after[FIELDS * cell + VALUE];
    }
    if (gain <= threshold) return null;
    for (let at = 0; at < touchedCount; at++) {
      const cell = touched[at];
      if (changed(cell)) applyMove(profits[cell], cell);
      copyValuation(after, cell, before, cell);
    }
    return gain;
  };
}
