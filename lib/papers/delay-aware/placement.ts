import {
  alternate,
  cachesFor,
  expectedBalancing,
  type AlternationLimits,
  type PlannedCaches,
} from '../../network/cache-aware-balance.js';
import type { Catalogue, Placement } from '../../network/caches.js';
import { balanceValue } from '../../solvers/load-balance.js';
import { logCapacities, type Instance, type Links } from './instance.js';

/** What is known before any request is made. */
export type Forecast = Catalogue & Links & Pick<Instance, 'activeLevels'>;

/**
 * The objective of P1.
 * @paper delay-aware (9), (9a), (10), (P1)
 */
export function plannedUtility(forecast: Forecast, placement: Placement, association: ArrayLike<number>): number {
  const problem = expectedBalancing(forecast, logCapacities(forecast), placement, forecast.activeLevels);
  return balanceValue(problem, association);
}

/**
 * The optimal caches for a fixed association: the contents with the largest Σ λ p ln(EC of a hit / EC of a miss).
 * @paper delay-aware (25), (26), (28), (P1.3), (P1.4)
 */
export function bestCaches(forecast: Forecast, association: ArrayLike<number>): Placement {
  return cachesFor(forecast, logCapacities(forecast), association, forecast.activeLevels);
}

/**
 * Association-aware placement: Algorithm 1 with the active levels as masses, then (28), while P1 rises.
 * @paper delay-aware Algorithm 2, (P1.1), (P1.2)
 */
export function placeContents(forecast: Forecast, limits: AlternationLimits): PlannedCaches {
  return alternate(forecast, logCapacities(forecast), limits, forecast.activeLevels);
}
