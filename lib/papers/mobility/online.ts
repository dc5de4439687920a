import type { Caches } from './caches.js';
import { MACRO, type Instance, type Plan, type Slot } from './instance.js';
import type { MobilityParams } from './parameters.js';

/** Decides Y for the slot with this index. It is called once per slot, in order, and may remember. */
export type Caching = (index: number, previous: Int32Array) => Caches;

/** Decides X for the slot with this index. */
export type Association = (index: number, previous: Int32Array, caches: Caches) => Int32Array;

function handOverMisses({ requests }: Slot, association: Int32Array, holds: Uint8Array, contents: number): void {
  for (let user = 0; user < association.length; user++) {
    if (association[user] !== MACRO && !holds[association[user] * contents + requests[user]]) association[user] = MACRO;
  }
}

/** Fig. 2: in each slot first the caches, from the last association, and then the association, from both. */
export function playSlots(instance: Instance, params: MobilityParams, cache: Caching, associate: Association): Plan {
  const plan: Plan = { association: [], placement: [] };
  let previous = instance.start.association;
  instance.slots.forEach((slot, index) => {
    const caches = cache(index, previous);
    previous = associate(index, previous, caches);
    if (params.miss === 'handover') handOverMisses(slot, previous, caches.holds, instance.sizesMB.length);
    plan.association.push(previous);
    plan.placement.push(caches.placement);
  });
  return plan;
}
