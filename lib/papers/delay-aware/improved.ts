import { addScaled, indices, sumAt } from '../../math/arrays.js';
import { largest } from '../../math/selection.js';
import { weightedDemand } from '../../network/caches.js';
import { crowding } from '../../solvers/load-balance.js';
import { logCapacities } from './instance.js';
import type { Forecast } from './placement.js';

/** A user tries this many other stations: those that look best with the caches as they are. */
const CANDIDATES = 3;
const MAX_PASSES = 20;
const MIN_GAIN = 1e-9;

interface Station {
  /** ΔU of (28), per content. */
  worth: Float64Array;
  cache: number[];
  load: number;
  /** The station's part of P1, without the links' values for a miss. */
  value: number;
}

/**
 * Local search on P1. Algorithm 2 stops early because each cache fits its present users, which makes every move look
 * bad. Here one user moves at a time, and both caches are refilled before the move is judged.
 * @returns an association that is at least as good as `start`, each with its best caches
 */
export function improveAssociation(forecast: Forecast, start: Int32Array): Int32Array {
  const { activeLevels, demand, cacheSizes } = forecast;
  const { base, hitBonus } = logCapacities(forecast);
  const association = start.slice();
  const link = (user: number, station: number): number => user * cacheSizes.length + station;
  const weight = (user: number, station: number): number => activeLevels[user] * hitBonus[link(user, station)];

  const refilled = (station: number, worth: Float64Array, load: number): Station => {
    const cache = largest(worth, cacheSizes[station]);
    return { worth, cache, load, value: sumAt(worth, cache) - crowding(load) };
  };
  const stations = cacheSizes.map((_, station) => {
    const members = indices(demand.length).filter((user) => association[user] === station);
    const worth = weightedDemand(forecast, (user) => (association[user] === station ? weight(user, station) : 0));
    return refilled(station, worth, sumAt(activeLevels, members));
  });
  /** The station after the user has joined (+1) or left (-1), written into `worth`. */
  const changed = (station: number, user: number, sign: number, worth: Float64Array): Station => {
    worth.set(stations[station].worth);
    addScaled(worth, demand[user], sign * weight(user, station));
    return refilled(station, worth, stations[station].load + sign * activeLevels[user]);
  };
  const [leftWorth, joinedWorth] = indices(2).map(() => new Float64Array(forecast.contents));

  const tryMove = (user: number): boolean => {
    const [from, level] = [association[user], activeLevels[user]];
    const appeal = Float64Array.from(stations, ({ cache, load }, to) => {
      const gained = level * base[link(user, to)] + weight(user, to) * sumAt(demand[user], cache);
      return to === from ? -Infinity : gained - crowding(load + level) + crowding(load);
    });
    const left = changed(from, user, -1, leftWorth);
    const loss = stations[from].value - left.value + level * base[link(user, from)];
    for (const to of largest(appeal, Math.min(CANDIDATES, stations.length - 1))) {
      const joined = changed(to, user, 1, joinedWorth);
      if (joined.value - stations[to].value + level * base[link(user, to)] <= loss + MIN_GAIN) continue;
      stations[from] = { ...left, worth: leftWorth.slice() };
      stations[to] = { ...joined, worth: joinedWorth.slice() };
      association[user] = to;
      return true;
    }
    return false;
  };
  for (let pass = 0; pass < MAX_PASSES; pass++) if (indices(demand.length).filter(tryMove).length === 0) break;
  return association;
}
