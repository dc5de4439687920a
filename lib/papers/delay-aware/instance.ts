import type { LinkValues } from '../../network/cache-aware-balance.js';
import type { Catalogue, Placement } from '../../network/caches.js';

/** The requests of one slot: who is active, and what each asks for. */
export interface Slot {
  users: Int32Array;
  contents: Int32Array;
}

/** Each table is [user × stations + station], for the whole band. All entries are above 0. */
export interface Links {
  /** Effective capacity of a hit, (7). */
  hitCapacityBps: Float64Array;
  /** Effective capacity of a miss, (8); at most that of a hit. */
  missCapacityBps: Float64Array;
  /** (1) averaged over the fading: all that the baselines know. */
  meanRateBps: Float64Array;
}

/** All that a scheme knows: tastes, caches, links, and the requests of each slot. */
export interface Instance extends Catalogue, Links {
  /** λ: per user, the probability of a request in a slot. */
  activeLevels: Float64Array;
  slots: Slot[];
}

/** What a scheme returns: the caches, and who serves each request. */
export interface Plan {
  placement: Placement;
  /** Per slot and request, the serving station. */
  associations: ArrayLike<number>[];
  /** ã of P1: per user the station that the caches were filled for. */
  plannedAssociation?: ArrayLike<number>;
  /** The objective of P1 at the start and after each round. */
  progress?: number[];
}

/**
 * ln EC, split into its value for a miss and what a hit adds. For 0/1 caches that is exact.
 * @paper delay-aware (13), (27)
 */
export function logCapacities({ hitCapacityBps, missCapacityBps }: Links): LinkValues {
  const [base, hitBonus] = [missCapacityBps.slice(), hitCapacityBps.slice()];
  for (let link = 0; link < base.length; link++) {
    hitBonus[link] = Math.log(hitBonus[link] / base[link]);
    base[link] = Math.log(base[link]);
  }
  return { base, hitBonus };
}
