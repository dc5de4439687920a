import { sum } from '../../math/arrays.js';
import { packCache } from './placement.js';
import type { Placement } from './plan.js';
import type { Library } from './world.js';

const PASSES = 3;
/** A link of this planning rate is all but sure to be usable. */
const SURE_RATE_MBPS = 40;
const MAX_CHANCE = 0.95;

/**
 * Our placement: neighbours store different contents. A period requests few contents, so a miss costs about Δ √s, and
 * a copy is worth that for each user who can use this station and no other holder. Stations take turns at their knapsack.
 * @param ratesMbps [user × stations + station]: planning rates.
 */
export function diversePlacement({ popularity, sizesMbit, cachesMbit }: Library, ratesMbps: Float64Array): Placement {
  const stations = cachesMbit.length;
  const users = ratesMbps.length / stations;
  const chances = Array.from(cachesMbit, (_, station) =>
    new Float64Array(users).map((_, user) =>
      Math.min(MAX_CHANCE, ratesMbps[user * stations + station] / SURE_RATE_MBPS),
    ),
  );
  const placement = chances.map((): number[] => []);
  const holders = Array.from(sizesMbit, (): number[] => []);
  const audience = (station: number, others: number[]): number => {
    let total = 0;
    for (let user = 0; user < users; user++) {
      let chance = chances[station][user];
      for (let at = 0; at < others.length; at++) chance *= 1 - chances[others[at]][user];
      total += chance;
    }
    return total;
  };
  for (let turn = 0; turn < PASSES * stations; turn++) {
    const station = turn % stations;
    for (const content of placement[station]) holders[content] = holders[content].filter((other) => other !== station);
    const alone = sum(chances[station]);
    const values = sizesMbit.map((sizeMbit, content) => {
      const reached = holders[content].length === 0 ? alone : audience(station, holders[content]);
      return popularity[content] * Math.sqrt(sizeMbit) * reached;
    });
    placement[station] = packCache(values, sizesMbit, cachesMbit[station]);
    for (const content of placement[station]) holders[content].push(station);
  }
  return placement;
}
