import { balanceByPrices, balanceValue, type Balancing } from '../solvers/load-balance.js';
import { fillCaches, globallyPopular, hitProbabilities, type Catalogue, type Placement } from './caches.js';

/** What a link is worth before its station's load is counted. Both are [user × stations + station]. */
export interface LinkValues {
  /** For a miss. */
  base: Float64Array;
  /** What a hit adds; at least 0. */
  hitBonus: Float64Array;
}

export interface PlannedCaches {
  placement: Placement;
  /** Per user the station that the caches were filled for. */
  association: Int32Array;
  /** The objective with the first caches, and after each round that raised it. */
  progress: number[];
}

export interface AlternationLimits {
  priceSteps: number;
  maxRounds: number;
}

/** A gain below this is round-off. */
const MIN_GAIN = 1e-9;

/** The association problem for given caches, with each link at its expected value. */
export function expectedBalancing(
  catalogue: Catalogue,
  { base, hitBonus }: LinkValues,
  placement: Placement,
  masses?: Float64Array,
): Balancing {
  const gains = hitProbabilities(catalogue, placement);
  for (let link = 0; link < gains.length; link++) gains[link] = base[link] + hitBonus[link] * gains[link];
  return { bins: placement.length, gains, masses };
}

/**
 * The association problem of one slot, in which it is known who asks for what.
 * @param rows per request its row of the link values
 * @param stored as `storedTable` gives it
 */
export function slotBalancing(
  { base, hitBonus }: LinkValues,
  stations: number,
  stored: Uint8Array,
  rows: ArrayLike<number>,
  contents: ArrayLike<number>,
): Balancing {
  const gains = new Float64Array(rows.length * stations);
  for (let request = 0, at = 0; request < rows.length; request++) {
    const link = rows[request] * stations;
    const entry = contents[request] * stations;
    for (let station = 0; station < stations; station++) {
      gains[at++] = base[link + station] + hitBonus[link + station] * stored[entry + station];
    }
  }
  return { bins: stations, gains };
}

/** The best caches for a fixed association: each station ranks contents by Σ mass × hit bonus × demand. */
export function cachesFor(
  catalogue: Catalogue,
  { hitBonus }: LinkValues,
  association: ArrayLike<number>,
  masses?: Float64Array,
): Placement {
  const stations = catalogue.cacheSizes.length;
  return fillCaches(catalogue, (user, station) =>
    association[user] === station ? (masses ? masses[user] : 1) * hitBonus[user * stations + station] : 0,
  );
}

/**
 * From the globally popular contents, alternates load balancing and refilling the caches. The balancing is not exact,
 * so a round that does not raise the objective is dropped, and ends the search.
 */
export function alternate(
  catalogue: Catalogue,
  values: LinkValues,
  { priceSteps, maxRounds }: AlternationLimits,
  masses?: Float64Array,
): PlannedCaches {
  let placement = globallyPopular(catalogue, masses && ((user) => masses[user]));
  const start = balanceByPrices(expectedBalancing(catalogue, values, placement, masses), priceSteps);
  let association = start.best;
  const progress = [start.value];
  for (let candidate = association, round = 0; round < maxRounds; round++) {
    const refilled = cachesFor(catalogue, values, candidate, masses);
    const problem = expectedBalancing(catalogue, values, refilled, masses);
    const value = balanceValue(problem, candidate);
    if (round > 0 && value <= progress[round] + MIN_GAIN) break;
    [placement, association] = [refilled, candidate];
    progress.push(value);
    candidate = balanceByPrices(problem, priceSteps).best;
    if (candidate.every((station, user) => station === association[user])) break;
  }
  return { placement, association, progress };
}
