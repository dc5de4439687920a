import { assignSeats } from '../../solvers/seat-assignment.js';
import { cellToCellUnits, handoverUnits, planningTariff } from './costs.js';
import { MACRO, type Instance, type Plan } from './instance.js';
import { referenceSlopes, type Slopes } from './normalise.js';
import { OnlineCaching } from './online-caching.js';
import { playSlots, type Association } from './online.js';
import type { MobilityParams } from './parameters.js';

/** Adds to each link of a slot what it is expected to cost in later slots, more than the macro cell would. */
export type Outlook = (index: number, holds: Uint8Array, linkCosts: Float64Array) => void;

/**
 * Problem (7), solved exactly: with the caches and slopes fixed it is an assignment of users to places.
 * @paper mobility (7), (7a), (7b), (7c), (7d)
 */
export function exactAssociation(
  instance: Instance,
  params: MobilityParams,
  slopes: readonly Slopes[],
  outlook?: Outlook,
): Association {
  const tariff = planningTariff(params);
  const cellToCell = cellToCellUnits(params);
  const contents = instance.sizesMB.length;
  return (index, previous, { holds }) => {
    const { reach, requests, requestMB } = instance.slots[index];
    const { perUsd, perHandover } = slopes[index];
    const costs = new Float64Array(reach.entries.length);
    for (let user = 0; user < requests.length; user++) {
      const toMacro = handoverUnits(previous[user], MACRO, cellToCell);
      for (let link = reach.starts[user]; link < reach.starts[user + 1]; link++) {
        const cell = reach.entries[link];
        const price = holds[cell * contents + requests[user]] ? tariff.hit : tariff.miss;
        const handovers = handoverUnits(previous[user], cell, cellToCell) - toMacro;
        const usd = requestMB[user] * (price - tariff.macro);
        costs[link] = price === Infinity ? Infinity : perUsd * usd + perHandover * handovers;
      }
    }
    outlook?.(index, holds, costs);
    return assignSeats({ starts: reach.starts, bins: reach.entries, costs, seats: instance.places });
  };
}

/** The paper's own decomposition, with (7) solved in place of Algorithm 2. */
export function onlineCachingWithExactAssociation(instance: Instance, params: MobilityParams): Plan {
  const caching = new OnlineCaching(instance, params);
  const associate = exactAssociation(instance, params, referenceSlopes(instance, params));
  return playSlots(instance, params, caching.next.bind(caching), associate);
}
