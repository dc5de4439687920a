import { sum } from '../../math/arrays.js';
import { BPS_PER_MBPS } from '../../math/units.js';
import { listOf } from '../../math/validate.js';
import { checkAssociation, storedTable } from '../../network/caches.js';
import type { Measure, Measures, Metric } from '../../study/paper.js';
import type { Instance, Plan, Slot } from './instance.js';
import { plannedUtility } from './placement.js';

export const metrics = {
  effectiveCapacity: { label: 'Mean effective capacity', unit: 'Mbit/s' },
  fairness: { label: 'Jain’s index' },
  hitRatio: { label: 'Hit ratio' },
  utility: { label: 'Objective of P2 per slot', unit: 'Σ ln bit/s' },
  utilityPerRequest: { label: 'Objective of P2 per request', unit: 'ln bit/s' },
  plannedUtility: { label: 'Objective of P1', unit: 'Σ ln bit/s' },
  activeUsers: { label: 'Active users per slot' },
  rounds: { label: 'Rounds of Algorithm 2' },
  progress: { label: 'Objective of P1', unit: 'Σ ln bit/s', per: 'Round, counting the start as 1' },
  slotUtility: { label: 'Objective of P2', unit: 'Σ ln bit/s', per: 'Slot' },
} satisfies Record<string, Metric>;

interface SlotScore {
  requests: number;
  totalBps: number;
  squares: number;
  hits: number;
  utility: number;
}

/**
 * A user among n on a station gets EC / n. That is the paper's model; the EC of 1/n of the band would be larger.
 * @paper delay-aware (12)
 */
function scoreSlot(instance: Instance, stored: Uint8Array, slot: Slot, association: ArrayLike<number>): SlotScore {
  const stations = instance.cacheSizes.length;
  const requests = association.length;
  const loads = new Int32Array(stations);
  for (let request = 0; request < requests; request++) loads[association[request]]++;
  let [totalBps, squares, hits, utility] = [0, 0, 0, 0];
  for (let request = 0; request < requests; request++) {
    const station = association[request];
    const hit = stored[slot.contents[request] * stations + station];
    const capacitiesBps = hit ? instance.hitCapacityBps : instance.missCapacityBps;
    const capacityBps = capacitiesBps[slot.users[request] * stations + station] / loads[station];
    totalBps += capacityBps;
    squares += capacityBps * capacityBps;
    hits += hit;
    utility += Math.log(capacityBps);
  }
  return { requests, totalBps, squares, hits, utility };
}

/**
 * Checks the caches (C1.1, C1.2) and that each request has one station (C2.1 read as an equality, C2.2), and scores a
 * plan. Means are over a slot's active users, then over the slots that have any.
 * @paper delay-aware (9c), (9d), (9e), (9f), Section V-B Jain’s index
 * @throws InputError that names the broken constraint.
 */
export function evaluate(instance: Instance, plan: Plan): Measures {
  const { placement, associations, plannedAssociation, progress } = plan;
  const stations = instance.cacheSizes.length;
  const stored = storedTable(instance, placement);
  listOf((entry) => entry, { length: instance.slots.length, per: 'slot' })(associations, 'associations');
  const scores = instance.slots.map((slot, at) => {
    checkAssociation(associations[at], slot.users.length, stations, `associations[${at}]`);
    return scoreSlot(instance, stored, slot, associations[at]);
  });
  if (plannedAssociation) checkAssociation(plannedAssociation, instance.demand.length, stations, 'plannedAssociation');

  const busy = scores.filter(({ requests }) => requests > 0);
  const perRequest = (total: (score: SlotScore) => number): Measure =>
    busy.length > 0
      ? sum(busy.map((score) => total(score) / score.requests)) / busy.length
      : { undefinedBecause: 'no user was active in any slot' };
  const slotUtility = scores.map(({ utility }) => utility);
  return {
    effectiveCapacity: perRequest(({ totalBps }) => totalBps / BPS_PER_MBPS),
    fairness: perRequest(({ totalBps, squares }) => totalBps ** 2 / squares),
    hitRatio: perRequest(({ hits }) => hits),
    utility: sum(slotUtility) / scores.length,
    utilityPerRequest: perRequest(({ utility }) => utility),
    activeUsers: sum(scores.map(({ requests }) => requests)) / scores.length,
    slotUtility,
    ...(plannedAssociation && { plannedUtility: plannedUtility(instance, placement, plannedAssociation) }),
    ...(progress && { rounds: progress.length - 1, progress }),
  };
}
