import { sum } from '../math/arrays.js';

/** Put each item into one bin, to maximise Σ mass × gain - Σ L ln L, where L is the mass in a bin. */
export interface Balancing {
  bins: number;
  /** [item × bins + bin]. */
  gains: Float64Array;
  /** Default: 1 for each item. */
  masses?: Float64Array;
}

export interface Balanced {
  /** Per item its bin, in the best step. */
  best: Int32Array;
  value: number;
  /** The same, in the last step. */
  last: Int32Array;
  prices: Float64Array;
}

/** L ln L, which is 0 for an empty bin. */
export function crowding(load: number): number {
  return load > 0 ? load * Math.log(load) : 0;
}

/**
 * The objective, for one bin per item.
 * @paper delay-aware (11), (12), (22), (23)
 */
export function balanceValue({ bins, gains, masses }: Balancing, chosen: ArrayLike<number>): number {
  const loads = new Float64Array(bins);
  let value = 0;
  for (let item = 0; item < chosen.length; item++) {
    const mass = masses ? masses[item] : 1;
    loads[chosen[item]] += mass;
    value += mass * gains[item * bins + chosen[item]];
  }
  for (let bin = 0; bin < bins; bin++) value -= crowding(loads[bin]);
  return value;
}

/**
 * The dual function. At any prices it bounds the optimum from above, also where items may be split.
 * @paper delay-aware (14), (15), (16), (17), (P2.1)
 */
export function balanceBound({ bins, gains, masses }: Balancing, prices: ArrayLike<number>): number {
  let bound = 0;
  for (let item = 0; item < gains.length / bins; item++) {
    let best = -Infinity;
    for (let bin = 0; bin < bins; bin++) best = Math.max(best, gains[item * bins + bin] - prices[bin]);
    bound += (masses ? masses[item] : 1) * best;
  }
  for (let bin = 0; bin < bins; bin++) bound += Math.exp(prices[bin] - 1);
  return bound;
}

/** How many of the latest price changes a review of all items should outlast. It changes the time, not the result. */
const REVIEW_HORIZON = 8;
/** A price moves by at most this in a step, or one bin that all items want would overflow the exponential. */
const MAX_PRICE_STEP = 2;

/** The items' choices, kept up to date as the prices move. */
class Choices {
  readonly chosen: Int32Array;
  readonly loads: Float64Array;
  /** Σ mass × gain, up to a constant. */
  gained = 0;
  /** The items that were within `radius` of a tie at the prices of the last review. No other can have moved. */
  private readonly contested: Int32Array;
  private contestedCount = 0;
  private readonly reviewedAt: Float64Array;
  private radius = -1;

  constructor(
    private readonly bins: number,
    private readonly gains: Float64Array,
    private readonly masses: Float64Array,
  ) {
    this.chosen = new Int32Array(masses.length);
    this.contested = new Int32Array(masses.length);
    this.reviewedAt = new Float64Array(bins);
    this.loads = new Float64Array(bins);
    this.loads[0] = sum(masses);
  }

  /** @returns whether any item moved. */
  follow(prices: Float64Array, lastChange: number): boolean {
    const { bins, gains, masses, chosen, contested, loads, reviewedAt } = this;
    let [rise, fall] = [-Infinity, Infinity];
    for (let bin = 0; bin < bins; bin++) {
      const change = prices[bin] - reviewedAt[bin];
      if (change > rise) rise = change;
      if (change < fall) fall = change;
    }
    const horizon = REVIEW_HORIZON * lastChange;
    const review = rise - fall >= this.radius || this.radius > 6 * horizon;
    const count = review ? chosen.length : this.contestedCount;
    if (review) {
      reviewedAt.set(prices);
      this.radius = horizon;
      this.contestedCount = 0;
    }
    let moved = false;
    for (let at = 0; at < count; at++) {
      const item = review ? at : contested[at];
      const row = item * bins;
      let best = chosen[item];
      let first = gains[row + best] - prices[best];
      let rivals = 0;
      const close = first - (review ? horizon : 0);
      for (let bin = 0; bin < bins; bin++) rivals += Number(gains[row + bin] - prices[bin] >= close);
      if (rivals === 1) continue;
      if (review) contested[this.contestedCount++] = item;
      for (let bin = bins - 1; bin >= 0; bin--) {
        if (gains[row + bin] - prices[bin] < first) continue;
        first = gains[row + bin] - prices[bin];
        best = bin;
      }
      if (best === chosen[item]) continue;
      loads[chosen[item]] -= masses[item];
      loads[best] += masses[item];
      this.gained += masses[item] * (gains[row + best] - gains[row + chosen[item]]);
      chosen[item] = best;
      moved = true;
    }
    return moved;
  }
}

/**
 * The subgradient method on the dual: each item takes the bin of the highest gain less price, and a price rises while
 * its bin holds more than e^(price - 1). Prices start where all bins want the mean load L; step t is 1 / (L (t + 2)).
 * @paper delay-aware (18), (19), (20), (21), (24), Algorithm 1
 */
export function balanceByPrices(problem: Balancing, steps: number): Balanced {
  const { bins, gains, masses = new Float64Array(gains.length / bins).fill(1) } = problem;
  const meanLoad = sum(masses) / bins || 1;
  const prices = new Float64Array(bins).fill(1 + Math.log(meanLoad));
  const choices = new Choices(bins, gains, masses);
  const { chosen, loads } = choices;
  const best = new Int32Array(masses.length);
  let bestValue = -Infinity;
  let lastChange = 0;
  for (let step = 0; step < steps; step++) {
    if (choices.follow(prices, lastChange) || step === 0) {
      let value = choices.gained;
      for (let bin = 0; bin < bins; bin++) value -= crowding(loads[bin]);
      if (value > bestValue + 1e-10) {
        bestValue = value;
        best.set(chosen);
      }
    }
    const stepSize = 1 / (meanLoad * (step + 2));
    lastChange = 0;
    for (let bin = 0; bin < bins; bin++) {
      const wanted = stepSize * (loads[bin] - Math.exp(prices[bin] - 1));
      const change = Math.max(-MAX_PRICE_STEP, Math.min(MAX_PRICE_STEP, wanted));
      prices[bin] += change;
      lastChange = Math.max(lastChange, Math.abs(change));
    }
  }
  return { best, value: balanceValue(problem, best), last: chosen, prices };
}
