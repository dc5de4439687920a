import { sumAt } from '../math/arrays.js';
import { TooHardError } from '../math/errors.js';
import type { Relaxation } from './knapsack-relaxation.js';

const MAX_STATES = 3_000_000;

/** A set of items flipped in or out of the greedy packing, as a linked list, with its net effect. */
interface Change {
  weight: number;
  value: number;
  item: number;
  before: Change | null;
}

const NO_CHANGE: Change = { weight: 0, value: 0, item: -1, before: null };

/** Merges two lists that rise in weight, and drops each change that a lighter one matches in value. */
function undominated(first: Change[], second: Change[], tolerance: number): Change[] {
  const merged: Change[] = [];
  let top = -Infinity;
  for (let a = 0, b = 0; a < first.length || b < second.length;) {
    const fromFirst = b === second.length || (a < first.length && first[a].weight <= second[b].weight);
    const change = fromFirst ? first[a++] : second[b++];
    if (change.value <= top + tolerance) continue;
    if (merged.at(-1)?.weight === change.weight) merged.pop();
    merged.push(change);
    top = change.value;
  }
  return merged;
}

/** Items from all along the list that nearly fill `room`, so that the first few flips go both in and out. */
function evenShare(items: number[], weights: Float64Array, room: number): number[] {
  const share = room / sumAt(weights, items);
  let earned = 0;
  return items.filter((item) => {
    earned += share * weights[item];
    if (weights[item] > earned * (1 - 1e-9)) return false;
    earned -= weights[item];
    return true;
  });
}

/**
 * An exact knapsack for any real weights. Flipping an item against the relaxation costs |value - price × weight|
 * of the bound, so items are tried from the cheapest flip up, until a flip alone costs more than the gap.
 * The undominated changes are kept in two lists that meet in the middle. Past `stateBudget` of them, it gives the best
 * packing so far, unproven.
 */
export function packByFrontier(
  values: Float64Array,
  weights: Float64Array,
  { candidates, count, room, price, bound }: Relaxation,
  tolerance: number,
  stateBudget = Infinity,
): { items: number[]; isProven: boolean } {
  const surplus = (item: number): number => values[item] - price * weights[item];
  const items = Array.from(candidates.subarray(0, count)).sort((a, b) => Math.abs(surplus(a)) - Math.abs(surplus(b)));
  const denser = items.filter((item) => values[item] / weights[item] > price);
  const tied = items.filter((item) => values[item] / weights[item] === price);
  const greedy = [...denser, ...evenShare(tied, weights, room - sumAt(weights, denser))];
  const packed = new Set(greedy);
  const slack = room - sumAt(weights, greedy);
  // The margin in `room` is not worth searching for.
  const reachable = bound * (1 - (Number.isInteger(room) ? 0 : 2e-12)) - sumAt(values, greedy);
  const lists = [[NO_CHANGE], [NO_CHANGE]];
  let best = [NO_CHANGE, NO_CHANGE];
  let gain = 0;
  let isProven = true;

  for (const item of items) {
    const gap = reachable - gain - tolerance;
    if (Math.abs(surplus(item)) >= gap) break;
    isProven = lists[0].length + lists[1].length <= stateBudget;
    if (!isProven) break;
    const sign = packed.has(item) ? -1 : 1;
    const side = lists[0].length <= lists[1].length ? 0 : 1;
    const promising = (change: Change): boolean => price * change.weight - change.value < gap;
    const flipped = lists[side].map((before) => ({
      weight: before.weight + sign * weights[item],
      value: before.value + sign * values[item],
      item,
      before,
    }));
    lists[side] = undominated(lists[side].filter(promising), flipped.filter(promising), tolerance);
    if (lists[side].length > MAX_STATES) {
      throw new TooHardError(
        `This knapsack needs over ${MAX_STATES} states: its values follow its weights too closely. ` +
          'Round the weights to fewer digits.',
      );
    }
    let partner = lists[1].length - 1;
    for (const change of lists[0]) {
      while (partner >= 0 && change.weight + lists[1][partner].weight > slack) partner--;
      if (partner < 0) break;
      if (change.value + lists[1][partner].value <= gain + tolerance) continue;
      best = [change, lists[1][partner]];
      gain = best[0].value + best[1].value;
    }
  }
  for (let change of best) {
    for (; change.before; change = change.before) if (!packed.delete(change.item)) packed.add(change.item);
  }
  return { items: [...packed], isProven };
}
