// A reconstruction of Dai and Yu, "Joint User Association and Content Placement for Cache-enabled Wireless Access
// Networks" (2016), from its descriptions in the two papers of Jing et al. We do not have the original. It maximises
// Σ ln(rate / load) + weight × hits; that a hit is the unit of "backhaul traffic reduction" is our assumption.
import { balanceByPrices } from '../solvers/load-balance.js';
import {
  alternate,
  slotBalancing,
  type AlternationLimits,
  type LinkValues,
  type PlannedCaches,
} from './cache-aware-balance.js';
import type { Catalogue } from './caches.js';

export interface DaiYuOptions extends AlternationLimits {
  /** What one hit is worth, against natural logarithms of rates. */
  hitWeight: number;
}

function linkValues(ratesBps: Float64Array, hitWeight: number): LinkValues {
  const base = new Float64Array(ratesBps.length);
  for (let link = 0; link < base.length; link++) base[link] = Math.log(ratesBps[link]);
  return { base, hitBonus: new Float64Array(base.length).fill(hitWeight) };
}

/**
 * Caches and an association for users who stay in one place and are all equally active.
 * @param ratesBps [user × stations + station], each above 0
 */
export function daiYuPlacement(catalogue: Catalogue, ratesBps: Float64Array, options: DaiYuOptions): PlannedCaches {
  return alternate(catalogue, linkValues(ratesBps, options.hitWeight), options);
}

/**
 * Gives the association step alone, for a slot's requests: each is a row of `ratesBps` and a content.
 * @param stored as `storedTable` gives it
 */
export function daiYuAssociation(
  ratesBps: Float64Array,
  stations: number,
  stored: Uint8Array,
  { hitWeight, priceSteps }: DaiYuOptions,
): (rows: ArrayLike<number>, contents: ArrayLike<number>) => Int32Array {
  const values = linkValues(ratesBps, hitWeight);
  return (rows, contents) => balanceByPrices(slotBalancing(values, stations, stored, rows, contents), priceSteps).best;
}
