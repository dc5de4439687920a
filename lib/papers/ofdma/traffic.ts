import { sum } from '../../math/arrays.js';
import type { Stored } from './placement.js';
import type { Share } from './plan.js';
import type { Library } from './world.js';

/** In `downloadOf`: the user's station has its content. */
export const HIT = -1;

/** What crosses one station's backhaul under one share. */
export interface Download {
  station: number;
  sizeMbit: number;
  /** The contents that it stands for, each with its part of the download's share. */
  parts: Share[];
}

/** What the radio has to carry once placement and association are settled. Both phases take this form. */
export interface Traffic {
  association: Int32Array;
  /** Per user, what crosses its access link. */
  loadsMbit: Float64Array;
  /** Per user, the download that it waits for. */
  downloadOf: Int32Array;
  downloads: Download[];
}

/**
 * A delivery period. A missed content crosses a station's backhaul once, however many users wait for it.
 * @paper ofdma (5)
 */
export function deliveryTraffic(
  sizesMbit: Float64Array,
  stored: Stored,
  association: Int32Array,
  requests: Int32Array,
): Traffic {
  const downloads: Download[] = [];
  const known = new Map<number, number>();
  const downloadOf = requests.map((content, user) => {
    const station = association[user];
    if (stored[station][content]) return HIT;
    const key = content * stored.length + station;
    if (!known.has(key)) {
      known.set(key, downloads.length);
      downloads.push({ station, sizeMbit: sizesMbit[content], parts: [{ content, share: 1 }] });
    }
    return known.get(key)!;
  });
  const loadsMbit = new Float64Array(requests.length).map((_, user) => sizesMbit[requests[user]]);
  return { association, loadsMbit, downloadOf, downloads };
}

/**
 * The caching phase. With shares in proportion to √(Δ s), all that a station does not store acts as one download of
 * size (Σ √(Δ s))², and every user's access link carries the mean request.
 * @paper ofdma (3)
 */
export function expectedTraffic({ popularity, sizesMbit }: Library, stored: Stored, association: Int32Array): Traffic {
  const roots = Array.from(sizesMbit, (sizeMbit, content) => Math.sqrt(popularity[content] * sizeMbit));
  const downloads: Download[] = [];
  const downloadAt = stored.map((row, station) => {
    const missing = Array.from(row.keys()).filter((content) => !row[content]);
    if (missing.length === 0 || !association.includes(station)) return HIT;
    const total = sum(missing.map((content) => roots[content]));
    const parts = missing.map((content) => ({ content, share: roots[content] / total }));
    return downloads.push({ station, sizeMbit: total * total, parts }) - 1;
  });
  const loadsMbit = new Float64Array(association.length).fill(sum(roots.map((root) => root * root)));
  return { association, loadsMbit, downloadOf: association.map((station) => downloadAt[station]), downloads };
}
