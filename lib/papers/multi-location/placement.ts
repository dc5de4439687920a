import { sum } from '../../math/arrays.js';
import { largest } from '../../math/selection.js';
import {
  globallyPopular,
  hitProbabilities,
  sameContents,
  weightedDemand,
  type Placement,
} from '../../network/caches.js';
import type { Forecast, PlacementTrace } from './instance.js';
import { placementValue, solveProbabilities, type ProbabilityProblem } from './probabilities.js';

export interface PlacementOptions {
  placementTolerance: number;
  maxRounds: number;
}

export interface Placed {
  placement: Placement;
  trace: PlacementTrace;
}

/** P1.1 for given caches. */
export function probabilityProblem(forecast: Forecast, placement: Placement): ProbabilityProblem {
  const { locations, bandRatesBps, minRateBps } = forecast;
  const stations = placement.length;
  const userHits = hitProbabilities(forecast, placement);
  const [hits, loads] = [new Float64Array(bandRatesBps.length), new Float64Array(bandRatesBps.length)];
  let link = 0;
  for (const { user, probability } of locations) {
    for (let station = 0; station < stations; station++, link++) {
      hits[link] = probability * userHits[user * stations + station];
      loads[link] = (probability * minRateBps) / bandRatesBps[link];
    }
  }
  return { stations, hits, loads };
}

/** [user × stations + station]: Σ Pr ã over the user's locations. */
function userWeights({ cacheSizes, demand, locations }: Forecast, probabilities: Float64Array): Float64Array {
  const stations = cacheSizes.length;
  const weights = new Float64Array(demand.length * stations);
  locations.forEach(({ user, probability }, at) => {
    for (let station = 0; station < stations; station++) {
      weights[user * stations + station] += probability * probabilities[at * stations + station];
    }
  });
  return weights;
}

/**
 * Gives the best caches for fixed association probabilities: each station's top contents by Σ Pr ã p. (As printed, (8)
 * picks only one.) From one call to the next, only the users whose probabilities changed are added up again.
 * @paper multi-location (6), (7), (8), P1.2, P1.3
 */
export function cacheFiller(forecast: Forecast): (probabilities: Float64Array) => Placement {
  const { cacheSizes, contents, demand } = forecast;
  const stations = cacheSizes.length;
  const totals = cacheSizes.map(() => new Float64Array(contents));
  let counted: Float64Array = new Float64Array(demand.length * stations);
  return (probabilities) => {
    const [before, now] = [counted, userWeights(forecast, probabilities)];
    counted = now;
    return totals.map((total, station) => {
      const change = (user: number): number => now[user * stations + station] - before[user * stations + station];
      return largest(weightedDemand(forecast, change, total), cacheSizes[station]);
    });
  };
}

/**
 * Alternates P1.1 and (8) until the caches stay as they are, or a round gains less than the tolerance.
 * @param start by default the paper's: the globally popular contents everywhere
 * @paper multi-location Algorithm 1
 */
export function placeContents(
  forecast: Forecast,
  { placementTolerance, maxRounds }: PlacementOptions,
  start = globallyPopular(forecast),
): Placed {
  const trace: PlacementTrace = { progress: [], gap: 0, unplannedShare: 0 };
  const { progress } = trace;
  let placement = start;
  if (start.some((cache) => cache.length === 0)) return { placement, trace };
  let problem = probabilityProblem(forecast, placement);
  const bestCaches = cacheFiller(forecast);
  let restart: Float64Array | undefined;
  while (progress.length < maxRounds) {
    const solution = solveProbabilities(problem, placementTolerance, restart);
    const { probabilities } = solution;
    restart = solution.restart;
    trace.gap = Math.max(trace.gap, solution.bound - solution.value);
    const refilled = bestCaches(probabilities);
    const unchanged = refilled.every((cache, station) => sameContents(cache, placement[station]));
    if (!unchanged) problem = probabilityProblem(forecast, refilled);
    const value = placementValue(problem, probabilities);
    const gain = value - (progress.at(-1) ?? -Infinity);
    // P1.1 is solved only to its tolerance, so a last round can lose that much.
    if (gain < 0) break;
    placement = refilled;
    progress.push(value);
    trace.unplannedShare = unplannedShare(forecast, probabilities);
    if (unchanged || gain < placementTolerance) break;
  }
  return { placement, trace };
}

function unplannedShare({ locations, cacheSizes, demand }: Forecast, probabilities: Float64Array): number {
  let planned = 0;
  for (let at = 0, link = 0; at < locations.length; at++) {
    for (let left = cacheSizes.length; left > 0; left--) planned += locations[at].probability * probabilities[link++];
  }
  return Math.max(0, 1 - planned / demand.length);
}

/**
 * With C3 as an equality, the mean station needs at least this share of its blocks: every location on the station that
 * costs it the fewest. Above 1, P1 as (3) prints it has no solution.
 */
export function leastBlockLoad({ locations, bandRatesBps, minRateBps, cacheSizes }: Forecast): number {
  const stations = cacheSizes.length;
  const bestRateBps = (at: number): number => Math.max(...bandRatesBps.subarray(at * stations, (at + 1) * stations));
  return sum(locations.map(({ probability }, at) => (probability * minRateBps) / bestRateBps(at))) / stations;
}
