import { lastResult } from '../../math/remember.js';
import { bestColumn } from '../../math/selection.js';
import type { PlannedCaches } from '../../network/cache-aware-balance.js';
import { fillCaches, storedTable } from '../../network/caches.js';
import { daiYuAssociation, daiYuPlacement, type DaiYuOptions } from '../../network/dai-yu.js';
import type { Instance, Plan } from './instance.js';

/** Every request goes to its user's one station. */
export function fixedAssociations({ slots }: Instance, stationOf: Int32Array): Int32Array[] {
  return slots.map(({ users }) => users.map((user) => stationOf[user]));
}

/** Per user the station with the highest SINR, which is also that with the highest mean rate. */
export function strongestStations({ demand, meanRateBps, cacheSizes }: Instance): Int32Array {
  return new Int32Array(demand.length).map((_, user) => bestColumn(meanRateBps, cacheSizes.length, user));
}

/**
 * The strongest station, whose cache holds what its users want most, weighted by their active levels.
 * @paper delay-aware Section V BA1
 */
export function ba1(instance: Instance): Plan {
  const stationOf = strongestStations(instance);
  return {
    placement: fillCaches(instance, (user, station) => (stationOf[user] === station ? instance.activeLevels[user] : 0)),
    associations: fixedAssociations(instance, stationOf),
  };
}

const lastPlacement = lastResult<PlannedCaches>();

/** BA2 and BA3 have the same caches, which know nothing of active levels. */
function sharedCaches(instance: Instance, options: DaiYuOptions): PlannedCaches {
  const { demand, meanRateBps, cacheSizes } = instance;
  const key = [demand, meanRateBps, ...cacheSizes, options.hitWeight, options.priceSteps, options.maxRounds];
  const planned = lastPlacement(key, () => daiYuPlacement(instance, meanRateBps, options));
  return { ...planned, placement: planned.placement.map((cache) => [...cache]) };
}

/**
 * Our reconstruction of Dai and Yu, with the planned association kept in every slot.
 * @paper delay-aware Section V BA2
 */
export function ba2(instance: Instance, options: DaiYuOptions): Plan {
  const { placement, association } = sharedCaches(instance, options);
  return { placement, associations: fixedAssociations(instance, association) };
}

/**
 * The same reconstruction, associating anew for each slot's requests.
 * @paper delay-aware Section V BA3
 */
export function ba3(instance: Instance, options: DaiYuOptions): Plan {
  const { placement } = sharedCaches(instance, options);
  const stored = storedTable(instance, placement);
  const associate = daiYuAssociation(instance.meanRateBps, placement.length, stored, options);
  return { placement, associations: instance.slots.map(({ users, contents }) => associate(users, contents)) };
}
