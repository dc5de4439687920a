import { storedTable, type Placement } from '../../network/caches.js';
import { DeliveryDual } from './dual.js';
import { deliveryProblem, type Delivery, type DeliveryProblem, type Instance } from './instance.js';
import type { MultiLocationParams } from './parameters.js';
import { optimalShares } from './shares.js';

export type DeliveryOptions = Pick<MultiLocationParams, 'dualMethod' | 'subgradientSteps'>;

/**
 * P3 for each slot.
 * @paper multi-location (9), P3
 */
export function deliveryProblems(instance: Instance, placement: Placement): DeliveryProblem[] {
  const stored = storedTable(instance, placement);
  return instance.slots.map((slot) => deliveryProblem(instance, stored, slot));
}

/**
 * Finds the prices, and gives each user the station of (15). The shares of (14) overfill the stations that win a tie,
 * so they are solved again for that association.
 * @paper multi-location Algorithm 2
 */
export function deliver(
  problem: DeliveryProblem,
  { dualMethod, subgradientSteps }: DeliveryOptions,
): Required<Delivery> {
  const dual = new DeliveryDual(problem);
  const prices = dualMethod === 'newton' ? dual.pricesByNewton() : dual.pricesBySubgradient(subgradientSteps);
  return { ...optimalShares(problem, dual.association(prices)), prices };
}

/** Σ ln(rate), with rates in bit/s. */
export function utilityOf({ ratesBps }: Delivery): number {
  let utility = 0;
  for (let request = 0; request < ratesBps.length; request++) utility += Math.log(ratesBps[request]);
  return utility;
}
