import { listsOf } from '../../network/coverage.js';
import { catalogueOf, MACRO, slotOf, type Instance } from '../../papers/mobility/instance.js';
import { LazyAssociation } from '../../papers/mobility/lazy-association.js';
import { OnlineCaching } from '../../papers/mobility/online-caching.js';
import { withDefaults } from '../../papers/mobility/parameters.js';
import { UNSEATED } from '../../papers/mobility/seating.js';
import type { CompareParams } from '../parameters.js';
import type { Association, Caching, Known, Slot, Tally } from '../scenario.js';

export const MOBILITY = withDefaults();
export const MBIT_PER_MB = 8;

/** In that paper's numbering of the macro cell. */
export function asMobility({ cells }: Known, association: Int32Array): Int32Array {
  return association.map((station) => (station === cells ? MACRO : station));
}

/** An instance without slots: `append` adds each when its time has come. */
function instanceOf(known: Known): Instance {
  const { places, popularity, sizesMbit, cacheMbit } = known;
  const sizesMB = sizesMbit.map((sizeMbit) => sizeMbit / MBIT_PER_MB);
  return {
    ...catalogueOf({ places, popularity, sizesMB, storageMB: cacheMbit / MBIT_PER_MB }, MOBILITY),
    start: { association: asMobility(known, known.start), placement: places.map(() => []) },
    slots: [],
    baselineSeed: 0,
  };
}

/** Gives the slot's index. */
function append(instance: Instance, { requests, reach }: Pick<Slot, 'requests' | 'reach'>): number {
  const ascending = listsOf(reach.map((cells) => cells.toSorted((a, b) => a - b)));
  return instance.slots.push(slotOf(instance, requests, ascending, true)) - 1;
}

/** Algorithm 1, which has been running through the past slots. It sees a slot's requests before it fetches. */
export function mobilityCaching(known: Known, tally: Tally, { fetches }: Pick<CompareParams, 'fetches'>): Caching {
  const instance = instanceOf(known);
  const caching = new OnlineCaching(instance, MOBILITY);
  const next = (slot: Pick<Slot, 'requests' | 'reach'>, previous: Int32Array): number[][] => {
    caching.mostSteps = 0;
    return caching.next(append(instance, slot), asMobility(known, previous)).placement;
  };
  let held = instance.start.placement;
  known.past.forEach((slot, at) => (held = next(slot, known.past[Math.max(0, at - 1)].association)));
  return {
    begin(slot, previous) {
      const before = held;
      held = next(slot, previous);
      tally.work += caching.mostSteps;
      return fetches === 'at-once' ? { placement: held } : { placement: before, incoming: held };
    },
  };
}

/** Algorithm 2. */
export function mobilityAssociation(known: Known, tally: Tally): Association {
  const instance = instanceOf(known);
  const lazy = new LazyAssociation(instance, MOBILITY);
  return (slot, caches, previous) => {
    const [index, before] = [append(instance, slot), asMobility(known, previous)];
    const unsettled = lazy.keep(index, before, caches).filter((station) => station === UNSEATED).length;
    lazy.mostSweeps = 0;
    const association = lazy.next(index, before, caches);
    tally.work += before.length + lazy.mostSweeps * unsettled * (unsettled - 1);
    return association.map((station) => (station === MACRO ? known.cells : station));
  };
}
