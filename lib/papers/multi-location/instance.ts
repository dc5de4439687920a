import type { Catalogue, Placement } from '../../network/caches.js';

/** One of the places from which a user sends requests. */
export interface Location {
  user: number;
  /** Pr: the share of the user's requests that come from here. */
  probability: number;
  /** The station in whose cell it lies. */
  cell: number;
}

/** What is known before any request is made. */
export interface Forecast extends Catalogue {
  locations: Location[];
  /** N R: [location × stations + station], the rate with all of the station's blocks. Each is above 0. */
  bandRatesBps: Float64Array;
  minRateBps: number;
}

/** The requests of one slot: where each comes from, and what it asks for. */
export interface Slot {
  locations: Int32Array;
  contents: Int32Array;
}

/** What a scheme gets: the forecast, the limits of delivery, and the slots to serve. */
export interface Instance extends Forecast {
  /** Per station; above 0. */
  backhaulBps: number[];
  blocks: number;
  slots: Slot[];
}

/** P3 for one slot. */
export interface DeliveryProblem {
  backhaulBps: readonly number[];
  /** N R: [request × stations + station]. */
  bandRatesBps: Float64Array;
  /** c, indexed alike: 1 where the content is not in the cache. */
  misses: Uint8Array;
}

/** One slot's answer. Each list is per request. */
export interface Delivery {
  association: Int32Array;
  /** d: the share of the station's blocks. */
  shares: Float64Array;
  /** At most d N R; less where the backhaul throttles it. */
  ratesBps: Float64Array;
  /** Per station λ, then β B. The evaluator turns them into an upper bound. */
  prices?: Float64Array;
}

/** How Algorithm 1 went. */
export interface PlacementTrace {
  /** The objective of P1 after each round. Empty without caches, where it is ln 0. */
  progress: number[];
  /** The largest certified gap of a solution of P1.1. */
  gap: number;
  /** The share of all requests that the last association probabilities leave without a station. */
  unplannedShare: number;
}

/** What a scheme gives: each station's contents, and one delivery per slot. */
export interface Plan {
  placement: Placement;
  deliveries: Delivery[];
  trace?: PlacementTrace;
}

/** @param stored as `storedTable` gives it */
export function deliveryProblem(
  instance: Instance,
  stored: Uint8Array,
  { locations, contents }: Slot,
): DeliveryProblem {
  const { backhaulBps } = instance;
  const stations = backhaulBps.length;
  const bandRatesBps = new Float64Array(locations.length * stations);
  const misses = new Uint8Array(bandRatesBps.length);
  for (let request = 0, link = 0; request < locations.length; request++) {
    for (let station = 0; station < stations; station++, link++) {
      bandRatesBps[link] = instance.bandRatesBps[locations[request] * stations + station];
      misses[link] = 1 - stored[contents[request] * stations + station];
    }
  }
  return { backhaulBps, bandRatesBps, misses };
}

/** Per station its requests. */
export function membersOf(association: ArrayLike<number>, stations: number): number[][] {
  const members = Array.from({ length: stations }, (): number[] => []);
  for (let request = 0; request < association.length; request++) members[association[request]].push(request);
  return members;
}
