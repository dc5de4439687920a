import { firstAbove } from '../../math/arrays.js';
import type { Random } from '../../math/random.js';

/** Gives a function that draws one request per user, independently, by the popularity. */
export function requestDrawer(popularity: Float64Array): (random: Random, users: number) => Int32Array {
  let total = 0;
  const cumulative = popularity.map((probability) => (total += probability));
  return (random, users) => new Int32Array(users).map(() => firstAbove(cumulative, random() * total));
}

/** The expected number of distinct contents that the users request among the `top` most popular. */
export function expectedDistinct(popularity: Float64Array, users: number, top = popularity.length): number {
  return popularity.subarray(0, top).reduce((total, probability) => total + 1 - (1 - probability) ** users, 0);
}

/** Section V-B: for each of `tops`, the number of distinct contents below that rank in each of many request sets. */
export function sampleDistinct(
  popularity: Float64Array,
  random: Random,
  { users, sets, tops }: { users: number; sets: number; tops: readonly number[] },
): number[][] {
  const draw = requestDrawer(popularity);
  const lastSet = new Int32Array(popularity.length).fill(-1);
  const counts = tops.map(() => new Array<number>(sets).fill(0));
  for (let set = 0; set < sets; set++) {
    for (const content of draw(random, users)) {
      if (lastSet[content] === set) continue;
      lastSet[content] = set;
      for (let at = 0; at < tops.length; at++) if (content < tops[at]) counts[at][set]++;
    }
  }
  return counts;
}
