import { maximum, minimum, sum } from '../../math/arrays.js';
import { Alternation, type RadioOptions } from './alternation.js';
import { wholePower } from './cost.js';
import type { Allocation } from './plan.js';
import type { Traffic } from './traffic.js';
import type { Period } from './world.js';

/** Solves one period's shares, powers and subcarriers. */
export type Allocator = (channels: Omit<Period, 'requests'>, traffic: Traffic, options: RadioOptions) => Allocation;

const MAX_SWEEPS = 30;
/** A band is left alone once a sweep saves less than this share of its cost. */
const MIN_SAVING = 2e-3;
const MAX_REPAIRS = 10;
const PENALTY_GROWTH = 4;
const SWEEPS_PER_EXPONENT = 2;

function minimiseSum(state: Alternation): void {
  state.beginStage();
  let hops = [state.access, state.backhaul];
  for (let sweep = 0; sweep < MAX_SWEEPS && hops.length > 0; sweep++) {
    const before = hops.map(({ link }) => link.totalCost());
    state.sweep(hops);
    hops = hops.filter(({ link }, at) => link.totalCost() < before[at] * (1 - MIN_SAVING));
  }
}

/**
 * The deadline and the minimum rate: users who miss one count for more, until nobody does. If that fails, the first
 * solution that misses the fewest of the two stands, and the evaluator counts the period.
 */
function meetTargets(state: Alternation, minRateMbps: number, deadlineS: number): Allocation {
  const { weights, latenciesS } = state;
  const { link } = state.access;
  const countMisses = (): number => +(maximum(latenciesS) > deadlineS) + +(minimum(link.state.ratesMbps) < minRateMbps);
  let best = { misses: countMisses(), allocation: state.allocation() };
  for (let repair = 0; repair < MAX_REPAIRS && best.misses > 0; repair++) {
    latenciesS.forEach((latencyS, user) => {
      if (latencyS > deadlineS) weights[user] *= 1.1 * Math.min(2, latencyS / deadlineS) ** 2;
      if (link.state.ratesMbps[user] < minRateMbps) link.cost.penalties[user] *= PENALTY_GROWTH;
    });
    state.beginStage();
    state.sweep();
    if (countMisses() < best.misses) best = { misses: countMisses(), allocation: state.allocation() };
  }
  return best.allocation;
}

/**
 * CP-PF and DP-PF: the least total latency.
 * @paper ofdma (4), (6), CP-PF, DP-PF, Algorithm 1
 */
export const proportionalFair: Allocator = (channels, traffic, options) => {
  const state = new Alternation(channels, traffic, options);
  minimiseSum(state);
  return meetTargets(state, options.minRateMbps, options.deadlineS);
};

/**
 * CP-MMF and DP-MMF: the least maximum latency. Alternation can stall on a plain maximum, so it goes on from the least
 * sum with the sum of ever higher powers. The deadline needs no care of its own: it bounds what is being minimised.
 * @paper ofdma (7), (8), (26), (29), (31), CP-MMF, DP-MMF
 */
export const minMaxFair: Allocator = (channels, traffic, options) => {
  const state = new Alternation(channels, traffic, options);
  const { latenciesS, weights } = state;
  minimiseSum(state);
  for (let exponent = 1; exponent < options.maxExponent;) {
    exponent = Math.min(2 * exponent, options.maxExponent);
    const unitS = maximum(latenciesS);
    // This weight keeps the pull of the latencies against the rate penalty the same at every exponent.
    const powers = latenciesS.map((latencyS) => wholePower(latencyS / unitS, exponent));
    weights.fill(weights.length / (exponent * sum(powers)));
    state.beginStage(exponent, unitS);
    for (let sweep = 0; sweep < SWEEPS_PER_EXPONENT; sweep++) state.sweep();
  }
  return meetTargets(state, options.minRateMbps, Infinity);
};
