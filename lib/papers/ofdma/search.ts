import type { Stored } from './placement.js';

/** What the search knows of a network. */
export interface SearchProblem {
  /** Planning rates: [user × stations + station], and per station. */
  accessMbps: Float64Array;
  backhaulMbps: Float64Array;
  sizesMbit: Float64Array;
  stored: Stored;
  minRateMbps: number;
  /** The most users that a cell may have. */
  seats: number;
}

/** Seconds per squared share by which the minimum rates overbook a cell. */
const OVERLOAD_PENALTY = 10;
const MIN_SAVING = 1e-9;

/**
 * Our association: from `start`, users move one at a time while that lowers an estimate of the total latency. By the
 * square-root rule a band that is shared at its best costs (Σ √(size / rate))²: once per cell, and once for the backhaul.
 */
export function searchAssociation(problem: SearchProblem, requests: Int32Array, start: Int32Array): Int32Array {
  const { accessMbps, backhaulMbps, sizesMbit, stored, minRateMbps, seats } = problem;
  const stations = stored.length;
  const association = start.slice();
  const [roots, bookings, members] = [0, 1, 2].map(() => new Float64Array(stations));
  // Users of one content share a row of `waiting`: that of the first of them.
  const rows = requests.map((content) => requests.indexOf(content) * stations);
  const waiting = new Int32Array(requests.length * stations);
  let backhaulRoot = 0;

  const accessRoot = (user: number, station: number): number =>
    Math.sqrt(sizesMbit[requests[user]] / accessMbps[user * stations + station]);
  const booking = (user: number, station: number): number => minRateMbps / accessMbps[user * stations + station];
  const missRoot = (user: number, station: number): number => {
    if (stored[station][requests[user]]) return 0;
    const others = waiting[rows[user] + station];
    return Math.sqrt(sizesMbit[requests[user]] / backhaulMbps[station]) * (Math.sqrt(others + 1) - Math.sqrt(others));
  };
  const shift = (user: number, sign: 1 | -1): void => {
    const station = association[user];
    if (sign < 0) waiting[rows[user] + station]--;
    backhaulRoot += sign * missRoot(user, station);
    if (sign > 0) waiting[rows[user] + station]++;
    roots[station] += sign * accessRoot(user, station);
    bookings[station] += sign * booking(user, station);
    members[station] += sign;
  };
  const overload = (booked: number): number => (booked > 1 ? OVERLOAD_PENALTY * (booked - 1) * (booked - 1) : 0);
  const costOfJoining = (user: number, station: number): number => {
    const access = accessRoot(user, station);
    const miss = missRoot(user, station);
    const penalty = overload(bookings[station] + booking(user, station)) - overload(bookings[station]);
    return access * (2 * roots[station] + access) + miss * (2 * backhaulRoot + miss) + penalty;
  };

  for (let user = 0; user < requests.length; user++) shift(user, 1);
  for (let user = 0, quiet = 0; quiet < requests.length; user = (user + 1) % requests.length) {
    const before = association[user];
    shift(user, -1);
    let least = members[before] < seats ? costOfJoining(user, before) * (1 - MIN_SAVING) : Infinity;
    for (let station = 0; station < stations; station++) {
      const cost = members[station] < seats ? costOfJoining(user, station) : Infinity;
      if (!(cost < least)) continue;
      least = cost;
      association[user] = station;
    }
    shift(user, 1);
    quiet = association[user] === before ? quiet + 1 : 0;
  }
  return association;
}
