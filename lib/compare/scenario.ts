import type { Placement } from '../network/caches.js';
import type { Point } from '../network/layout.js';
import type { Tracks } from '../network/movement.js';

/**
 * The links of one instant. Stations are the small cells, then the macro cell. Each table is
 * [user × stations + station], for the whole band. A link out of reach has 1 bit/s.
 */
export interface Links {
  /** Per user, the small cells in reach, strongest first. */
  reach: number[][];
  /** The mean over the fading. */
  rateBps: Float64Array;
  /** Effective capacities, at the two QoS exponents of delay-aware. */
  hitCapacityBps: Float64Array;
  missCapacityBps: Float64Array;
}

export interface Slot extends Links {
  /** Per user, the content asked for. */
  requests: Int32Array;
}

/** A slot before planning, in which the network ran on the strongest signal. */
export interface PastSlot extends Pick<Slot, 'reach' | 'requests'> {
  association: Int32Array;
}

/** The predicted demand, estimated from the past requests. */
export interface Forecast {
  /** Per user, the probability that a request is for each content. */
  demand: Float64Array[];
  /** The same for all users together. */
  popularity: Float64Array;
}

/** All that a method may plan on. */
export interface Known extends Forecast {
  /** The number of small cells, which is also the index of the macro cell. */
  cells: number;
  /** Per small cell. The macro cell has no limit. */
  places: number[];
  /** Of each small cell. The macro cell has no cache. */
  cacheMbit: number;
  /** Per station. */
  backhaulBps: number[];
  sizesMbit: Float64Array;
  /** Per station. */
  sites: Point[];
  past: PastSlot[];
  /** Where the users were: at the start, and in each past slot. */
  pastTracks: Tracks;
  /** The links at a few instants of the recent past, oldest first. The last is the present. */
  recent: Links[];
  /** Per user the present station. */
  start: Int32Array;
}

export interface World extends Known {
  /** The later slots, on which a plan is scored. */
  slots: Slot[];
}

/** What a method asks for, before the common rules mend it. */
export interface Plan {
  /** [slot][small cell], the contents held when the slot begins. */
  placement: Placement[];
  /** [slot][user], a station. */
  association: ArrayLike<number>[];
  /** Per slot, the caches that the method would have if its fetches took no time. */
  incoming?: (Placement | undefined)[];
  /** The pairs that it weighed: one content for one cell, or one station for one user. */
  work?: number;
}

/** Caches within their limits. */
export interface Caches {
  placement: Placement;
  /** [station × contents + content]: 1 if held. */
  holds: Uint8Array;
}

export interface Tally {
  work: number;
}

/** Caches that are filled once, before the later slots. */
export interface Planned extends Tally {
  placement: Placement;
  /** The association that they were filled for, where the method goes on to use it. */
  association?: Int32Array;
}

/** Decides the caches, slot after slot. */
export interface Caching {
  /** @param previous the association of the slot before */
  begin(slot: Slot, previous: Int32Array): { placement: Placement; incoming?: Placement };
  /** Learns who was served where. */
  end?(slot: Slot, association: Int32Array): void;
}

/** Gives each user a station, slot after slot. */
export type Association = (slot: Slot, caches: Caches, previous: Int32Array) => ArrayLike<number>;

export function presentLinks({ recent }: Known): Links {
  return recent[recent.length - 1];
}

export function linkCount({ reach }: Links): number {
  return reach.reduce((count, cells) => count + cells.length, 0);
}
