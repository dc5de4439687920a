import { addScaled, sum } from '../../math/arrays.js';
import { randomIndex, type Random } from '../../math/random.js';
import { packKnapsack } from '../../solvers/knapsack.js';
import { demandOf, type Instance } from './instance.js';
import type { Seating } from './seating.js';
import { itemProfits } from './subproblems.js';

/** Gives the change in (1) from the seating's present move if it is above `threshold`, which keeps the move; else null. */
export type Judge = (threshold: number) => number | null;

/** The value of a cache for one mix of tastes: exact, or so far only an upper bound. */
interface Valuation {
  value: number;
  exact: boolean;
  price: number;
}

interface CellState {
  profits: Float64Array;
  /** The sum of the members' random taste codes, which names their mix. */
  code: number;
  valuation: Valuation;
  /** Shared by all cells with the same storage. */
  known: Map<number, Valuation>;
}

const MAX_REMEMBERED = 500_000;

/**
 * Judges with the touched caches packed anew, which sees gains that (10) hides: a cache is fitted to its present users.
 * Most moves are settled without a knapsack, by a remembered value or by the bound at the cell's present price.
 */
export function repackingJudge(instance: Instance, seating: Seating, random: Random): Judge {
  const { itemSizes, cacheCapacity, tastes } = instance;
  const codes = instance.preferences.map(() => randomIndex(random, 2 ** 20) * 2 ** 22 + randomIndex(random, 2 ** 22));
  const knownByStorage = new Map(Array.from(cacheCapacity, (storage) => [storage, new Map<number, Valuation>()]));
  const pack = (profits: Float64Array, cell: number): Valuation => {
    const { value, price } = packKnapsack(profits, itemSizes, cacheCapacity[cell]);
    return { value, price, exact: true };
  };
  const cells = seating.members.map((users, cell): CellState => {
    const profits = itemProfits(instance, users);
    const code = sum(users.map((user) => codes[tastes[user]]));
    return { profits, code, valuation: pack(profits, cell), known: knownByStorage.get(cacheCapacity[cell])! };
  });

  const applyMove = (profits: Float64Array, cell: number): Float64Array => {
    const { joined, left } = seating;
    for (let at = 0; at < seating.joinedCount; at++) {
      if (joined[at].bin === cell) addScaled(profits, demandOf(instance, joined[at].item), 1);
    }
    for (let at = 0; at < seating.leftCount; at++) {
      if (left[at].bin === cell) addScaled(profits, demandOf(instance, left[at].item), -1);
    }
    return profits;
  };
  const scratch = new Float64Array(itemSizes.length);
  const profitsAfterMove = (cell: number): Float64Array => {
    scratch.set(cells[cell].profits);
    return applyMove(scratch, cell);
  };
  const boundAfterMove = (cell: number): Valuation => {
    const profits = profitsAfterMove(cell);
    const { price } = cells[cell].valuation;
    let twiceSurplus = 0;
    for (let item = 0; item < profits.length; item++) {
      const surplus = profits[item] - price * itemSizes[item];
      twiceSurplus += surplus + Math.abs(surplus); // max(0, surplus) without a branch
    }
    return { value: price * cacheCapacity[cell] + twiceSurplus / 2, price, exact: false };
  };

  const touched: number[] = [];
  const newCodes = new Float64Array(cells.length);
  const valuations: Valuation[] = [];
  const touch = (cell: number, codeChange: number): void => {
    if (!touched.includes(cell)) {
      touched.push(cell);
      newCodes[cell] = cells[cell].code;
    }
    newCodes[cell] += codeChange;
  };

  return (threshold) => {
    const { joined, left } = seating;
    touched.length = 0;
    for (let at = 0; at < seating.joinedCount; at++) touch(joined[at].bin, codes[tastes[joined[at].item]]);
    for (let at = 0; at < seating.leftCount; at++) touch(left[at].bin, -codes[tastes[left[at].item]]);
    let gain = 0;
    for (const cell of touched) {
      const { known, code, valuation } = cells[cell];
      if (known.size > MAX_REMEMBERED) known.clear();
      let after = newCodes[cell] === code ? valuation : known.get(newCodes[cell]);
      if (!after) known.set(newCodes[cell], (after = boundAfterMove(cell)));
      valuations[cell] = after;
      gain += after.value - valuation.value;
    }
    for (const cell of touched) {
      if (gain <= threshold) return null;
      if (valuations[cell].exact) continue;
      const packed = pack(profitsAfterMove(cell), cell);
      gain += packed.value - valuations[cell].value;
      cells[cell].known.set(newCodes[cell], (valuations[cell] = packed));
    }
    if (gain <= threshold) return null;
    for (const cell of touched) {
      if (newCodes[cell] !== cells[cell].code) applyMove(cells[cell].profits, cell);
      cells[cell].code = newCodes[cell];
      cells[cell].valuation = valuations[cell];
    }
    return gain;
  };
}
