import { sitesInReach, squaredDistanceM2 } from '../../network/layout.js';
import type { Layout } from './layout.js';
import type { Stored } from './placement.js';
import { MACRO } from './plan.js';

/** Per user, the femto stations that it may join, nearest first. */
export type Reach = readonly (readonly number[])[];

export function femtosInReach({ sites, users }: Layout, reachM: number): Reach {
  return users.map((user) =>
    sitesInReach(user, sites, reachM)
      .filter((station) => station !== MACRO)
      .sort((a, b) => squaredDistanceM2(user, sites[a]) - squaredDistanceM2(user, sites[b])),
  );
}

/** Sections III-A1 and V-C: the nearest femto station in reach, else the macro station. */
export function nearestAssociation(reach: Reach): Int32Array {
  return Int32Array.from(reach, (femtos) => femtos[0] ?? MACRO);
}

/**
 * Section III-B: the nearest femto station that stores the request, else the macro station if it does, else the
 * nearest. The paper calls this a start, but (4h) ties each user to the station whose subcarriers it holds, so it is
 * also the solution for θ.
 * @paper ofdma (21)
 */
export function contentAssociation(reach: Reach, stored: Stored, requests: Int32Array): Int32Array {
  return requests.map((content, user) => {
    const holder = reach[user].find((station) => stored[station][content]);
    return holder ?? (stored[MACRO][content] ? MACRO : (reach[user][0] ?? MACRO));
  });
}
