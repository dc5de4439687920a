import { indices, sum } from '../math/arrays.js';
import { randomOrder, type Random } from '../math/random.js';

function normalised(weights: Float64Array): Float64Array {
  const total = sum(weights);
  return weights.map((weight) => weight / total);
}

/** Request probabilities by rank, proportional to rank^-exponent. */
export function zipfProbabilities(contents: number, exponent: number): Float64Array {
  return normalised(new Float64Array(contents).map((_, rank) => (rank + 1) ** -exponent));
}

/** One taste: how much each content is wanted. */
export interface Preference {
  weights: Float64Array;
  /** The contents by falling weight; the lower index first on a tie. */
  ranking: Int32Array;
}

export function preferenceOf(weights: Float64Array): Preference {
  return { weights, ranking: Int32Array.from(indices(weights.length).sort((a, b) => weights[b] - weights[a])) };
}

/** Deals falling probabilities to the contents in a random order. */
export function shuffledPreference(random: Random, byRank: Float64Array): Preference {
  const ranking = randomOrder(random, byRank.length);
  const weights = new Float64Array(byRank.length);
  for (let rank = 0; rank < ranking.length; rank++) weights[ranking[rank]] = byRank[rank];
  // The shuffle is the ranking already, unless there are ties to put in order.
  return byRank[0] === byRank[1] ? preferenceOf(weights) : { weights, ranking };
}

/** Independent uniform weights, scaled to sum to 1. */
export function uniformPreference(random: Random, contents: number): Preference {
  return preferenceOf(normalised(new Float64Array(contents).map(() => 1 - random())));
}
