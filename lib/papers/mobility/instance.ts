import { transposed, type Lists } from '../../network/coverage.js';
import type { MobilityParams } from './parameters.js';

/** The macro cell's number in an association. Small cells count from 0. */
export const MACRO = -1;

/** What is known at the start of one slot. */
export interface Slot {
  /** r_u^t: per user, the content asked for. */
  requests: Int32Array;
  /** Per user, the small cells in range. */
  reach: Lists;
  /** φ_s^t: per small cell, the users in range. */
  covered: Lists;
  /** Q d_f: per user, the megabytes that (5) charges for the request. */
  requestMB: Float64Array;
  /** Per small cell, the factor that turns `weightedMB` into the Q̃ d_f that (5) charges for a fetch. */
  fetchFactors: Float64Array;
}

/** Problem (6). Index 0 of `slots` is the paper's slot 1. */
export interface Instance {
  /** N_s. */
  places: Int32Array;
  /** D_s, the same for all small cells. */
  storageMB: number;
  /** d_f. */
  sizesMB: Float64Array;
  /** q_f. */
  popularity: Float64Array;
  /** q_f d_f; or d_f alone where Q is 1. */
  weightedMB: Float64Array;
  /** The state before the first slot, the same for all schemes. */
  start: { association: Int32Array; placement: number[][] };
  slots: Slot[];
  /** Keys the draws of MCRA and RCPA, so that any scheme can work out the normalisers, which depend on them. */
  baselineSeed: number;
}

/** The decisions of all slots. */
export interface Plan {
  /** X: [slot][user], a small cell or MACRO. */
  association: ArrayLike<number>[];
  /** Y: [slot][small cell], the contents held. */
  placement: number[][][];
  /** What a scheme reports about its own run. */
  report?: Report;
}

export interface Report {
  /** The most of any slot. */
  cachingSteps?: number;
  sweeps?: number;
  provenShare?: number;
  lowerBound?: number;
}

/** What no slot changes. */
export type Catalogue = Pick<Instance, 'places' | 'storageMB' | 'sizesMB' | 'popularity' | 'weightedMB'>;

export function catalogueOf(
  given: { storageMB: number } & Record<'places' | 'sizesMB' | 'popularity', ArrayLike<number>>,
  { requestWeight }: MobilityParams,
): Catalogue {
  const [sizesMB, popularity] = [Float64Array.from(given.sizesMB), Float64Array.from(given.popularity)];
  const weightedMB =
    requestWeight === 'none' ? sizesMB : sizesMB.map((sizeMB, content) => sizeMB * popularity[content]);
  return { places: Int32Array.from(given.places), storageMB: given.storageMB, sizesMB, popularity, weightedMB };
}

/**
 * Builds a slot, with the weights of (5).
 * @param presence per user, the factor P_us of Q; 1 if left out.
 * @param isWeighted false where Q is 1. Otherwise Q̃ is a mean over covered users, and we take 0 where there are none.
 * @paper mobility (5)
 */
export function slotOf(
  { places, weightedMB }: Catalogue,
  requests: Int32Array,
  reach: Lists,
  isWeighted: boolean,
  presence?: Float64Array,
): Slot {
  const covered = transposed(reach, places.length);
  const requestMB = new Float64Array(requests.length);
  for (let user = 0; user < requests.length; user++) {
    requestMB[user] = weightedMB[requests[user]] * (presence ? presence[user] : 1);
  }
  const fetchFactors = new Float64Array(places.length).fill(1);
  for (let cell = 0; isWeighted && cell < places.length; cell++) {
    const count = covered.starts[cell + 1] - covered.starts[cell];
    if (count === 0) fetchFactors[cell] = 0;
    else if (presence) {
      let total = 0;
      for (let at = covered.starts[cell]; at < covered.starts[cell + 1]; at++) total += presence[covered.entries[at]];
      fetchFactors[cell] = total / count;
    }
  }
  return { requests, reach, covered, requestMB, fetchFactors };
}
