import { randomStreams } from '../../math/random.js';
import { cachesOf, popularPlacement, randomPlacement, type Caches } from './caches.js';
import type { Instance, Plan } from './instance.js';
import { LazyAssociation } from './lazy-association.js';
import { OnlineCaching } from './online-caching.js';
import { playSlots, type Association } from './online.js';
import type { MobilityParams } from './parameters.js';
import { anyFreePlace, mostFreePlaces, nobodySeated, seatTheRest, stillCovered, type SeatRule } from './seating.js';

/** Section III: Algorithm 1, then Algorithm 2, in each slot. */
export function proposed(instance: Instance, params: MobilityParams): Plan {
  const caching = new OnlineCaching(instance, params);
  const lazy = new LazyAssociation(instance, params);
  const plan = playSlots(instance, params, caching.next.bind(caching), lazy.next.bind(lazy));
  return { ...plan, report: { cachingSteps: caching.mostSteps, sweeps: lazy.mostSweeps } };
}

function seatingBy(instance: Instance, params: MobilityParams, rule: SeatRule): Association {
  return (index, previous) => {
    const { reach } = instance.slots[index];
    const kept = params.baselineMemory === 'none' ? nobodySeated(previous.length) : stillCovered(reach, previous);
    return seatTheRest(instance.places, reach, kept, rule);
  };
}

function withPopularCaches(instance: Instance, params: MobilityParams, rule: SeatRule): Plan {
  const caches = cachesOf(instance, popularPlacement(instance));
  return playSlots(instance, params, () => caches, seatingBy(instance, params, rule));
}

/** Algorithm 1 with the seating of its line 1: what the proposed scheme is without Algorithm 2. */
export function cachingOnly(instance: Instance, params: MobilityParams): Plan {
  const caching = new OnlineCaching(instance, params);
  return playSlots(instance, params, caching.next.bind(caching), seatingBy(instance, params, mostFreePlaces));
}

/** Section IV: the most popular contents, and the cell with most free places. */
export function mcma(instance: Instance, params: MobilityParams): Plan {
  return withPopularCaches(instance, params, mostFreePlaces);
}

/** Section IV: the most popular contents, and a random cell. */
export function mcra(instance: Instance, params: MobilityParams): Plan {
  return withPopularCaches(instance, params, anyFreePlace(randomStreams(instance.baselineSeed, 'mcra')('cells')));
}

/** Section IV: random contents, and Algorithm 2. */
export function rcpa(instance: Instance, params: MobilityParams): Plan {
  const random = randomStreams(instance.baselineSeed, 'rcpa')('caches');
  const draw = (): Caches => cachesOf(instance, randomPlacement(instance, random));
  const fixed = params.randomCaches === 'once' ? draw() : undefined;
  const lazy = new LazyAssociation(instance, params);
  const plan = playSlots(instance, params, () => fixed ?? draw(), lazy.next.bind(lazy));
  return { ...plan, report: { sweeps: lazy.mostSweeps } };
}
