import { CentralPath, type Expansion } from '../../solvers/newton.js';
import { SOFT_REACH, SoftChoice } from '../../solvers/soft-choice.js';

/** P1.1. Both tables are [location × stations + station]. */
export interface ProbabilityProblem {
  stations: number;
  /** v: the hits that the station expects from the location, Pr Σ p x. Each station has one above 0. */
  hits: Float64Array;
  /** r: the share of the station's blocks that the location is expected to take, Pr R^Th / (N R). */
  loads: Float64Array;
}

export interface Probabilities {
  /** ã, indexed as the problem's tables. It meets C3, C4 and C5. */
  probabilities: Float64Array;
  value: number;
  /** No ã is worth more. */
  bound: number;
  /** Prices from early on the path: a good start for a similar problem. */
  restart: Float64Array;
}

const COOLING = 4;
const MIN_TEMPERATURE = 1e-11;

/** Per station, the sum over locations of ã × entry. */
function stationTotals(table: Float64Array, probabilities: Float64Array, stations: number): Float64Array {
  const totals = new Float64Array(stations);
  for (let link = 0; link < table.length;) {
    for (let station = 0; station < stations; station++, link++) totals[station] += table[link] * probabilities[link];
  }
  return totals;
}

/**
 * Σ ln U, where U is a station's expected number of hits (the paper calls it a ratio).
 * @paper multi-location (2), (3), P1
 */
export function placementValue({ hits, stations }: ProbabilityProblem, probabilities: Float64Array): number {
  return stationTotals(hits, probabilities, stations).reduce((total, expected) => total + Math.log(expected), 0);
}

/** Scales each station's probabilities down until C5 holds. */
function withinBlocks({ loads, stations }: ProbabilityProblem, probabilities: Float64Array): Float64Array {
  const used = stationTotals(loads, probabilities, stations);
  for (let link = 0; link < loads.length;) {
    for (let station = 0; station < stations; station++, link++)
      if (used[station] > 1) probabilities[link] /= used[station];
  }
  return probabilities;
}

/**
 * The dual of P1.1, in two prices per station, u for a hit and μ for the blocks:
 * Σ (μ - ln u - 1) + Σ over locations of max(0, max over stations of u v - μ r).
 */
class Dual {
  private readonly choice: SoftChoice;
  private readonly scores: Float64Array;

  constructor(private readonly problem: ProbabilityProblem) {
    this.choice = new SoftChoice(problem.stations);
    this.scores = new Float64Array(problem.stations);
  }

  /** Fills in one location's choice, and gives its highest score. */
  private choose(row: number, prices: Float64Array, temperature: number): number {
    const { choice, scores } = this;
    const { hits, loads, stations } = this.problem;
    let best = 0;
    let runnerUp = -Infinity;
    let leader = -1;
    for (let station = 0; station < stations; station++) {
      const score = prices[2 * station] * hits[row + station] - prices[2 * station + 1] * loads[row + station];
      scores[station] = score;
      if (score <= runnerUp) continue;
      runnerUp = score > best ? best : score;
      if (score <= best) continue;
      best = score;
      leader = station;
    }
    const least = best - SOFT_REACH * temperature;
    choice.clear(-best / temperature);
    // Most locations have no second option within reach.
    const isClear = runnerUp < least;
    const end = isClear ? leader + 1 : stations;
    for (let station = isClear ? Math.max(leader, 0) : 0; station < end; station++) {
      const score = scores[station];
      if (score < least) continue;
      choice.offer(station, (score - best) / temperature, hits[row + station], -loads[row + station]);
    }
    return best;
  }

  private stationTerms(prices: Float64Array): number {
    let total = 0;
    for (let at = 0; at < prices.length; at += 2) total += prices[at + 1] - Math.log(prices[at]) - 1;
    return total;
  }

  smooth(prices: Float64Array, temperature: number, into: Expansion): void {
    const { choice, problem } = this;
    let value = this.stationTerms(prices);
    for (let at = 0; at < prices.length; at += 2) {
      into.gradient[at] -= 1 / prices[at];
      into.gradient[at + 1] += 1;
      into.hessian[at * prices.length + at] += 1 / (prices[at] * prices[at]);
    }
    for (let row = 0; row < problem.hits.length; row += problem.stations) {
      value += this.choose(row, prices, temperature);
      if (choice.total > 1) value += temperature * Math.log(choice.total);
      choice.addDerivatives(into, temperature, 0);
    }
    into.value += value;
  }

  /** The smoothed choices are the probabilities; the unsmoothed dual is a bound. */
  read(prices: Float64Array, temperature: number): { probabilities: Float64Array; bound: number } {
    const { choice, problem } = this;
    const probabilities = new Float64Array(problem.hits.length);
    let bound = this.stationTerms(prices);
    for (let row = 0; row < probabilities.length; row += problem.stations) {
      bound += this.choose(row, prices, temperature);
      for (let at = 0; at < choice.count; at++)
        probabilities[row + choice.bins[at]] = choice.weights[at] / choice.total;
    }
    return { probabilities: withinBlocks(problem, probabilities), bound };
  }
}

/** Each location is shared evenly, as far as the blocks allow: feasible, and every station has some hits. */
function evenProbabilities(problem: ProbabilityProblem): Float64Array {
  const { loads, stations } = problem;
  const probabilities = new Float64Array(loads.length);
  for (let link = 0; link < loads.length; link++)
    probabilities[link] = 1 / (stations * (1 + loads[link] * loads[link]));
  return withinBlocks(problem, probabilities);
}

/**
 * The association probabilities for fixed caches, by an interior-point method on the dual, until the certified gap is
 * under `tolerance`. C3 and C5 are read with "≤", as (5) has them. Of several optima this finds a central one.
 * @paper multi-location (5), P1.1
 */
export function solveProbabilities(
  problem: ProbabilityProblem,
  tolerance: number,
  start?: Float64Array,
): Probabilities {
  const { stations, hits } = problem;
  let probabilities = evenProbabilities(problem);
  let [value, bound] = [placementValue(problem, probabilities), Infinity];
  const expected = stationTotals(hits, probabilities, stations);
  const prices =
    start?.slice() ?? new Float64Array(2 * stations).map((_, at) => (at % 2 ? 0.5 : 0.5 / expected[at / 2]));
  const dual = new Dual(problem);
  // The scores of all locations add up to at most the number of stations.
  const typicalScore = stations / (hits.length / stations);
  const path = new CentralPath((...point) => dual.smooth(...point), prices, typicalScore / (start ? 64 : 16));
  let restart = prices;
  for (let stage = 0; bound - value > tolerance && path.temperature > MIN_TEMPERATURE; stage++, path.cool(COOLING)) {
    // On the path the gap is a few temperatures per station, so there is no point in looking earlier.
    const isNear = 2 * stations * path.temperature < tolerance;
    path.centre(isNear ? 1e-7 : 0.05);
    if (stage === (start ? 0 : 1)) restart = prices.slice();
    if (!isNear) continue;
    const found = dual.read(prices, path.temperature);
    const foundValue = placementValue(problem, found.probabilities);
    if (foundValue > value) [probabilities, value] = [found.probabilities, foundValue];
    bound = Math.min(bound, found.bound);
  }
  return { probabilities, value, bound, restart };
}
