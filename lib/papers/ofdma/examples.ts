import { indices, minimum, sum } from '../../math/arrays.js';
import { randomStreams, type Random } from '../../math/random.js';
import { Algorithm2 } from './algorithm-2.js';
import { Link } from './link.js';
import { ftacpsPlacement } from './placement.js';
import { SubcarrierStep } from './subcarriers.js';

/**
 * Algorithm 2 on two cells with one user each, two subcarriers of 1 MHz, and every gain 100 times the noise. The cells
 * start at 1 ± `tilt` W in opposite senses. Gives the total latency of two 1 Mbit requests, at the start and after each
 * linearisation, and the final rate.
 */
export function twoCellDescent(tilt: number): { latenciesS: number[]; rateMbps: number } {
  const sizes = { transmitters: 2, receivers: 2, subcarriers: 2, widthMHz: 1, noiseW: 1 };
  const channel = { ...sizes, budgetsW: Float64Array.of(2, 2), gains: new Float32Array(8).fill(100) };
  const link = new Link(channel, [Int32Array.of(0), Int32Array.of(1)]);
  link.cost.loads.fill(1);
  link.state.powersW.set([1 + tilt, 1 - tilt, 1 - tilt, 1 + tilt]);
  new SubcarrierStep(link).start();
  const latenciesS = [link.totalCost()];
  new Algorithm2(link).improve((cost) => latenciesS.push(cost));
  return { latenciesS, rateMbps: link.state.ratesMbps[0] };
}

/** The larger latency of two users who split an access rate of 1 and a backhaul rate of 1, each wanting one unit. */
export function largerLatency(accessShare: number, backhaulShare: number): number {
  return Math.max(1 / accessShare + 1 / backhaulShare, 1 / (1 - accessShare) + 1 / (1 - backhaulShare));
}

function enumerateCase(random: Random): { anyCachesS: number; knapsackS: number } {
  const draw = (count: number): Float64Array => new Float64Array(count).map(() => 0.1 + random());
  const [weights, sizesMbit, backhaulMbps, accessMbps] = [draw(5), draw(5), draw(2), draw(6)];
  const popularity = weights.map((weight) => weight / sum(weights));
  const cachesMbit = Float64Array.of(0.4 * sum(sizesMbit));
  const subsets = (count: number): number[][] =>
    indices(2 ** count).map((bits) => indices(count).filter((bit) => bits & (1 << bit)));
  const caches = subsets(5).filter((cache) => sum(cache.map((content) => sizesMbit[content])) <= cachesMbit[0]);
  const latencyS = (user: number, station: number, cache: readonly number[]): number => {
    const roots = popularity.map((p, content) => (cache.includes(content) ? 0 : Math.sqrt(p * sizesMbit[content])));
    const waitS = (content: number): number =>
      roots[content] && sizesMbit[content] / ((roots[content] / sum(roots)) * backhaulMbps[station]);
    return sum(
      popularity.map((p, content) => p * (sizesMbit[content] / accessMbps[2 * user + station] + waitS(content))),
    );
  };
  const bestS = (pair: (readonly number[])[]): number =>
    sum(indices(3).map((user) => minimum(pair.map((cache, station) => latencyS(user, station, cache)))));
  const [knapsack] = ftacpsPlacement({ popularity, sizesMbit, cachesMbit });
  return {
    anyCachesS: minimum(caches.flatMap((first) => caches.map((second) => bestS([first, second])))),
    knapsackS: bestS([knapsack, knapsack]),
  };
}

/**
 * Step (9) by enumeration, on random cases: two femto stations with equal caches, three users who may join either at
 * any rates, and five contents. Every pair of caches and every association is tried, with the best shares. Gives the
 * least total latency over all of them, and over those where both stations store the one knapsack.
 */
export function enumeratePlacements(cases: number, seed = 1): { anyCachesS: number; knapsackS: number }[] {
  const random = randomStreams(seed, 0)('placements');
  return indices(cases).map(() => enumerateCase(random));
}
