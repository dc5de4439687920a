import { randomOrder, type Random } from '../../math/random.js';
import { preferenceOf } from '../../network/demand.js';
import { loadLimit } from '../../solvers/capacity.js';
import { packKnapsack } from '../../solvers/knapsack.js';
import type { Placement } from './plan.js';
import type { Library } from './world.js';

/** ρ as a table: per station and content, 1 if it is stored. */
export type Stored = readonly Uint8Array[];

export function storedTable(placement: Placement, contents: number): Stored {
  return placement.map((cache) => {
    const row = new Uint8Array(contents);
    for (const content of cache) row[content] = 1;
    return row;
  });
}

/** Enough to prove the optimum at the paper's defaults; near ζ = 0 the values follow the sizes too closely for a proof. */
const KNAPSACK_STATES = 2000;

/** The most valuable contents that fit in a cache, ascending. */
export function packCache(values: Float64Array, sizesMbit: Float64Array, cacheMbit: number): number[] {
  return packKnapsack(values, sizesMbit, cacheMbit, KNAPSACK_STATES).items.sort((a, b) => a - b);
}

/** Caches of one size get the same contents, which are found once. */
function bySize(cachesMbit: Float64Array, pack: (cacheMbit: number) => number[]): Placement {
  const packed = new Map([...new Set(cachesMbit)].map((cacheMbit) => [cacheMbit, pack(cacheMbit)]));
  return Array.from(cachesMbit, (cacheMbit) => [...packed.get(cacheMbit)!]);
}

/**
 * The paper's placement. At the best shares, every user of a station waits G² / R for its backhaul,
 * where G sums √(Δ s) over what the station does not store. So whatever the association and the radio, and for both
 * kinds of fairness, each cache is a knapsack with these values.
 * @paper ofdma (9), (9a), (12), (27), (28)
 */
export function ftacpsPlacement({ popularity, sizesMbit, cachesMbit }: Library): Placement {
  const values = sizesMbit.map((sizeMbit, content) => Math.sqrt(popularity[content] * sizeMbit));
  return bySize(cachesMbit, (cacheMbit) => packCache(values, sizesMbit, cacheMbit));
}

/** "Until the storage is full": a content that does not fit is skipped. */
function fill(order: Int32Array, sizesMbit: Float64Array, cacheMbit: number): number[] {
  const cache: number[] = [];
  let roomMbit = loadLimit(cacheMbit);
  for (const content of order) {
    if (sizesMbit[content] > roomMbit) continue;
    roomMbit -= sizesMbit[content];
    cache.push(content);
  }
  return cache;
}

/** CMP: the most popular contents everywhere. */
export function mostPopular({ popularity, sizesMbit, cachesMbit }: Library): Placement {
  const { ranking } = preferenceOf(popularity);
  return bySize(cachesMbit, (cacheMbit) => fill(ranking, sizesMbit, cacheMbit));
}

/** URC: each station draws contents uniformly. */
export function uniformRandom({ sizesMbit, cachesMbit }: Library, random: Random): Placement {
  return Array.from(cachesMbit, (cacheMbit) => fill(randomOrder(random, sizesMbit.length), sizesMbit, cacheMbit));
}

/** PRC: each station draws contents without replacement, in proportion to the square root of their popularity. */
export function popularRandom({ popularity, sizesMbit, cachesMbit }: Library, random: Random): Placement {
  return Array.from(cachesMbit, (cacheMbit) => {
    // Exponential clocks with these rates ring in the order of such draws.
    const earliness = popularity.map((probability) => Math.log1p(-random()) / Math.sqrt(probability));
    return fill(preferenceOf(earliness).ranking, sizesMbit, cacheMbit);
  });
}

/** NC. */
export function noCaching({ cachesMbit }: Library): Placement {
  return Array.from(cachesMbit, () => []);
}
