import { membersOf, type Delivery, type DeliveryProblem } from './instance.js';

/** Which of its limits binds a station: 1, the blocks; 2, the backhaul; 3, both. */
export type StationState = 1 | 2 | 3;

export interface StationShares {
  /** d, per user. */
  shares: number[];
  state: StationState;
  /** λ, the price of the blocks. */
  blockPrice: number;
  /** β B, the price of the backhaul. */
  backhaulPrice: number;
}

/** The s in [0, 1] that maximises Σ ln(1 - s + s ρ): Newton's method, kept inside a bracket. */
function backhaulWeight(demands: readonly number[]): number {
  let [atZero, atOne] = [0, 0];
  for (const demand of demands) {
    atZero += demand - 1;
    atOne += 1 - 1 / demand;
  }
  if (atZero <= 0) return 0;
  if (atOne >= 0) return 1;
  let [low, high, weight] = [0, 1, 0.5];
  for (let step = 0; step < 100; step++) {
    let slope = 0;
    let bend = 0;
    for (const demand of demands) {
      const term = (demand - 1) / (1 - weight + weight * demand);
      slope += term;
      bend += term * term;
    }
    const change = slope / bend;
    if (Math.abs(change) <= 1e-13 * weight) break;
    if (slope > 0) low = weight;
    else high = weight;
    weight = weight + change > low && weight + change < high ? weight + change : (low + high) / 2;
  }
  return weight;
}

/**
 * The optimal shares on one station. Its two prices add up to its n users, so (26) is d = 1 / (n (1 - s + s ρ)), and
 * one number s is left to find.
 * @param demands ρ = c N R / B: per user, the share of the backhaul that it would take with all blocks; 0 for a hit
 * @paper multi-location (18), (19), (20), (21), (22), (23), (24), (25), (26)
 */
export function stationShares(demands: readonly number[]): StationShares {
  const weight = backhaulWeight(demands);
  const [blockPrice, backhaulPrice] = [demands.length * (1 - weight), demands.length * weight];
  const shares = demands.map((demand) => 1 / (blockPrice + backhaulPrice * demand));
  return { shares, state: weight === 0 ? 1 : weight === 1 ? 2 : 3, blockPrice, backhaulPrice };
}

/** ρ of some requests on one station. */
export function backhaulDemands(problem: DeliveryProblem, station: number, requests: readonly number[]): number[] {
  const { backhaulBps, bandRatesBps, misses } = problem;
  return requests.map((request) => {
    const link = request * backhaulBps.length + station;
    return (misses[link] * bandRatesBps[link]) / backhaulBps[station];
  });
}

/** Each request gets all that its share of the blocks carries. */
export function atFullRate(problem: DeliveryProblem, association: Int32Array, shares: Float64Array): Delivery {
  const stations = problem.backhaulBps.length;
  const ratesBps = shares.map(
    (share, request) => share * problem.bandRatesBps[request * stations + association[request]],
  );
  return { association, shares, ratesBps };
}

/** The optimum of P3 for a given association. */
export function optimalShares(problem: DeliveryProblem, association: Int32Array): Delivery {
  const shares = new Float64Array(association.length);
  membersOf(association, problem.backhaulBps.length).forEach((requests, station) => {
    stationShares(backhaulDemands(problem, station, requests)).shares.forEach(
      (share, at) => (shares[requests[at]] = share),
    );
  });
  return atFullRate(problem, association, shares);
}
