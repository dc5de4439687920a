import { sum } from './arrays.js';

/** A mean with its 95 % Student-t interval. One trial has no interval, and none has no mean. */
export interface Estimate {
  mean: number | null;
  ciLow: number | null;
  ciHigh: number | null;
  trials: number;
}

/** One value per trial; null where the metric is undefined. */
export type Sample = readonly (number | null)[];

/** P(|T| <= t) for whole degrees of freedom, by the finite series in cos θ, where tan θ = t / √df. */
function centralProbability(t: number, degrees: number): number {
  const theta = Math.atan(t / Math.sqrt(degrees));
  const cosine = Math.cos(theta);
  const odd = degrees % 2 === 1;
  let series = 0;
  let term = odd ? cosine : 1;
  for (let power = odd ? 1 : 0; power <= degrees - 2; power += 2) {
    series += term;
    term *= (cosine * cosine * (power + 1)) / (power + 2);
  }
  return odd ? (2 / Math.PI) * (theta + Math.sin(theta) * series) : Math.sin(theta) * series;
}

const criticalValues = new Map<number, number>();

/** The 97.5 % quantile of Student's t. */
export function studentT975(degrees: number): number {
  const known = criticalValues.get(degrees);
  if (known !== undefined) return known;
  let [low, high] = [1.9, 13];
  while (high - low > 1e-13) {
    const middle = (low + high) / 2;
    if (centralProbability(middle, degrees) < 0.95) low = middle;
    else high = middle;
  }
  criticalValues.set(degrees, high);
  return high;
}

export function definedValues(sample: Sample): number[] {
  return sample.filter((value) => value !== null);
}

export function estimate(sample: Sample): Estimate {
  const values = definedValues(sample);
  const trials = values.length;
  if (trials === 0) return { mean: null, ciLow: null, ciHigh: null, trials };
  const mean = sum(values) / trials;
  if (trials === 1) return { mean, ciLow: null, ciHigh: null, trials };
  const variance = sum(values.map((value) => (value - mean) ** 2)) / (trials - 1);
  const halfWidth = studentT975(trials - 1) * Math.sqrt(variance / trials);
  return { mean, ciLow: mean - halfWidth, ciHigh: mean + halfWidth, trials };
}

/** Combines two samples trial by trial, over the trials that both have. */
export function paired(first: Sample, second: Sample, combine: (a: number, b: number) => number): Sample {
  return first.slice(0, second.length).map((a, trial) => {
    const b = second[trial];
    if (a === null || b === null) return null;
    const value = combine(a, b);
    return Number.isFinite(value) ? value : null;
  });
}

export function difference(first: Sample, second: Sample): Sample {
  return paired(first, second, (a, b) => a - b);
}

/** How far `first` is above `second`, in percent of `second`. */
export function gainPercent(first: Sample, second: Sample): Sample {
  return paired(first, second, (a, b) => (100 * (a - b)) / Math.abs(b));
}

/** Interpolates linearly between order statistics, as R and NumPy do by default. */
export function quantile(sample: Sample, probability: number): number | null {
  const sorted = definedValues(sample).sort((a, b) => a - b);
  if (sorted.length === 0) return null;
  const position = probability * (sorted.length - 1);
  const below = Math.floor(position);
  return sorted[below] + (position - below) * (sorted[Math.ceil(position)] - sorted[below]);
}
