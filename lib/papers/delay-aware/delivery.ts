import { slotBalancing } from '../../network/cache-aware-balance.js';
import { storedTable, type Placement } from '../../network/caches.js';
import { balanceByPrices, crowding, type Balancing } from '../../solvers/load-balance.js';
import { assignByMinCostFlow } from '../../solvers/min-cost-flow.js';
import { logCapacities, type Instance } from './instance.js';

/** P2 for each slot: the gains are w of (13). */
export function deliveryProblems(instance: Instance, placement: Placement): Balancing[] {
  const [values, stored] = [logCapacities(instance), storedTable(instance, placement)];
  return instance.slots.map(({ users, contents }) => slotBalancing(values, placement.length, stored, users, contents));
}

/**
 * Cache-aware association, slot by slot.
 * @paper delay-aware Algorithm 1
 */
export function associateByPrices(
  instance: Instance,
  placement: Placement,
  { priceSteps, iterate }: { priceSteps: number; iterate: 'best' | 'last' },
): Int32Array[] {
  return deliveryProblems(instance, placement).map((problem) => balanceByPrices(problem, priceSteps)[iterate]);
}

/**
 * The optimum of P2. The n-th user of a station costs n ln n - (n - 1) ln(n - 1), which rises with n, so P2 is a
 * min-cost flow. That needs equal masses, and does not extend to P1.1.
 * @paper delay-aware (11), (P2)
 */
export function optimalAssociation({ gains, bins }: Omit<Balancing, 'masses'>): Int32Array {
  return assignByMinCostFlow(gains, bins, (seat) => crowding(seat) - crowding(seat - 1));
}
