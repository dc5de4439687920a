import { InputError } from '../../math/errors.js';
import { wholeNumber } from '../../math/validate.js';
import { quantityIn } from './effective-capacity.js';

/** A path from the content to the user. */
export interface DelayBudget {
  /** D^max. */
  maxDelayS: number;
  /** L / v: the time that a packet takes on each hop. */
  hopDelayS: number;
  /** N_h, for a miss; a hit takes one hop. */
  hops: number;
}

/** The time that is left for queueing. */
function slackS({ maxDelayS, hopDelayS, hops }: DelayBudget): number {
  const travelS = wholeNumber(hops, 'hops', 1, 1e6) * quantityIn('s', 'at least')(hopDelayS, 'hopDelayS');
  const slack = quantityIn('s', 'above')(maxDelayS, 'maxDelayS') - travelS;
  if (slack > 0) return slack;
  throw new InputError(`The hops alone take ${travelS} s of maxDelayS = ${maxDelayS} s: no exponent meets that.`);
}

/**
 * The probability of missing the deadline. Here θ is per second, whereas in (2) it is per bit.
 * @paper delay-aware (3), (4)
 */
export function delayViolationProbability(thetaPerS: number, budget: DelayBudget): number {
  return Math.exp(-quantityIn('per s', 'at least')(thetaPerS, 'thetaPerS') * slackS(budget));
}

/**
 * θ for a miss over θ for a hit, if both are to miss the deadline equally often. The simulations do not use it.
 * @paper delay-aware (5), (6), Proposition 1
 * @throws InputError if the hops alone take the whole delay budget, where (5) would be infinite or negative.
 */
export function missExponentRatio(budget: DelayBudget): number {
  return slackS({ ...budget, hops: 1 }) / slackS(budget);
}
