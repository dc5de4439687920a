import { InputError } from '../math/errors.js';
import { counted } from '../math/format.js';
import type { Point } from './layout.js';
import type { Positions, Tracks } from './movement.js';

/** Many lists in one array: list i is `entries[starts[i]]` up to, but without, `entries[starts[i + 1]]`. */
export interface Lists {
  starts: Int32Array;
  entries: Int32Array;
}

/** About 1 GB on each worker, with the lists kept both ways. */
const MAX_LINKS = 1e8;

export function listsOf(lists: readonly (readonly number[])[]): Lists {
  const starts = new Int32Array(lists.length + 1);
  lists.forEach((list, index) => (starts[index + 1] = starts[index] + list.length));
  return { starts, entries: Int32Array.from(lists.flat()) };
}

export function listAt({ starts, entries }: Lists, index: number): Int32Array {
  return entries.subarray(starts[index], starts[index + 1]);
}

export function isListed({ starts, entries }: Lists, index: number, entry: number): boolean {
  for (let at = starts[index]; at < starts[index + 1]; at++) if (entries[at] === entry) return true;
  return false;
}

/** For each of `count` entries, the lists that hold it, ascending. */
export function transposed(lists: Lists, count: number): Lists {
  const starts = new Int32Array(count + 1);
  const entries = new Int32Array(lists.entries.length);
  for (let at = 0; at < entries.length; at++) starts[lists.entries[at]]++;
  for (let entry = 0; entry < count; entry++) starts[entry + 1] += starts[entry];
  for (let index = lists.starts.length - 2; index >= 0; index--) {
    for (let at = lists.starts[index]; at < lists.starts[index + 1]; at++) entries[--starts[lists.entries[at]]] = index;
  }
  return { starts, entries };
}

/** Per instant and user, the sites within `radiusM`, ascending. */
export function coverageOf(tracks: Tracks, sites: readonly Point[], radiusM: number): Lists[] {
  const siteX = Float64Array.from(sites, (site) => site.xM);
  const siteY = Float64Array.from(sites, (site) => site.yM);
  let found = new Int32Array(4096);
  let linksSoFar = 0;
  return tracks.map(({ xM, yM }) => {
    const starts = new Int32Array(xM.length + 1);
    let links = 0;
    for (let user = 0; user < xM.length; user++) {
      if (links + siteX.length > found.length) {
        const larger = new Int32Array(2 * (links + siteX.length));
        larger.set(found);
        found = larger;
      }
      links = appendInReach(found, links, xM[user], yM[user], siteX, siteY, radiusM * radiusM);
      starts[user + 1] = links;
      if (linksSoFar + links > MAX_LINKS) {
        throw new InputError(`Over ${counted(MAX_LINKS, 'link')} are in reach. Lower the radius, users or slots.`);
      }
    }
    linksSoFar += links;
    return { starts, entries: found.slice(0, links) };
  });
}

function appendInReach(
  found: Int32Array,
  count: number,
  xM: number,
  yM: number,
  siteX: Float64Array,
  siteY: Float64Array,
  squaredRadiusM2: number,
): number {
  for (let site = 0; site < siteX.length; site++) {
    const eastM = xM - siteX[site];
    const northM = yM - siteY[site];
    // Written always and kept only if in reach, since a branch here cannot be predicted.
    found[count] = site;
    count += Number(eastM * eastM + northM * northM <= squaredRadiusM2);
  }
  return count;
}

/** Per user, the nearest site in reach, or -1. */
export function nearestInReach({ xM, yM }: Positions, sites: readonly Point[], { starts, entries }: Lists): Int32Array {
  const nearest = new Int32Array(xM.length).fill(-1);
  for (let user = 0; user < nearest.length; user++) {
    let leastM2 = Infinity;
    for (let link = starts[user]; link < starts[user + 1]; link++) {
      const site = sites[entries[link]];
      const squaredM2 = (xM[user] - site.xM) ** 2 + (yM[user] - site.yM) ** 2;
      if (squaredM2 >= leastM2) continue;
      leastM2 = squaredM2;
      nearest[user] = entries[link];
    }
  }
  return nearest;
}
