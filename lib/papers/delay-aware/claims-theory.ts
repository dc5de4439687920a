import { indices, maximum, minimum, sum } from '../../math/arrays.js';
import { counted, formatNumber } from '../../math/format.js';
import { randomIndex, randomStreams } from '../../math/random.js';
import { quantile } from '../../math/statistics.js';
import { balanceBound, balanceByPrices, balanceValue, crowding } from '../../solvers/load-balance.js';
import { placeOf } from '../../study/claim-parts.js';
import type { ClaimSpec } from '../../study/paper.js';
import { resolveParameters } from '../../study/parameters.js';
import { firstWorld, oneNetwork } from '../../study/small-cell-parts.js';
import { computedCheck } from '../../study/verdict.js';
import { delayViolationProbability, missExponentRatio } from './delay.js';
import { optimalAssociation } from './delivery.js';
import { againstOptimum, convergence } from './experiments.js';
import { parameters } from './parameters.js';
import { bestCaches, plannedUtility } from './placement.js';
import { drawWorld, type World } from './world.js';

const ROUND_OFF = 1e-8;
/** The paper judges "stable" by eye. We ask for this share of the whole gain. */
const STABLE_SHARE = 0.99;

/** How far (28) falls short of the best of all placements, on a network of two caches of 2 from 5 contents. */
function shortfallOfBestCaches(trial: number): number {
  const streams = randomStreams(1, trial);
  const params = resolveParameters(parameters, { stations: 2, users: 6, contents: 5, cacheSize: 2 });
  const world = drawWorld(params, streams, {});
  const random = streams('association');
  const association = world.demand.map(() => randomIndex(random, 2));
  const caches = indices(5).flatMap((first) => indices(first).map((second) => [second, first]));
  const values = caches.flatMap((a) => caches.map((b) => plannedUtility(world, [a, b], association)));
  return maximum(values) - plannedUtility(world, bestCaches(world, association), association);
}

export const theoryClaims: ClaimSpec[] = [
  {
    id: 'da-1',
    where: 'Proposition 1',
    statement: 'With (5), a hit and a miss break the deadline equally often, and θ of a miss is always the larger.',
    paper: 'a proof',
    experiments: [],
    judge: () => {
      const budgets = [2, 4, 8].flatMap((hops) =>
        [0.001, 0.01, 0.1].map((hopDelayS) => ({ maxDelayS: 1, hopDelayS, hops })),
      );
      const errors = budgets.map((budget) => {
        const hit = delayViolationProbability(3, { ...budget, hops: 1 });
        return Math.abs(delayViolationProbability(3 * missExponentRatio(budget), budget) / hit - 1);
      });
      const least = minimum(budgets.map(missExponentRatio));
      const cases = counted(budgets.length, 'delay budget');
      return {
        measured:
          `true on ${cases} with N_h > 1 and D > N_h L/v, which the paper assumes without saying. ` +
          'Its θ is per second, that of (2) per bit',
        parts: [
          computedCheck('(5) makes (4) equal', maximum(errors) < ROUND_OFF, `on ${cases}`),
          computedCheck('θ of a miss is the larger', least > 1, `the least ratio is ${formatNumber(least)}`),
        ],
      };
    },
  },
  {
    id: 'da-2',
    where: 'II-C',
    statement: 'A hit has a larger effective capacity than a miss on the same link.',
    paper: 'an argument',
    experiments: [oneNetwork],
    judge: ([data]) => {
      const { hitCapacityBps, missCapacityBps } = firstWorld<World>(data);
      const ratios = Array.from(hitCapacityBps, (hitBps, link) => hitBps / missCapacityBps[link]);
      const [least, median] = [0, 0.5].map((level) => formatNumber(quantile(ratios, level) ?? 1, 3));
      const measured = `on the ${counted(ratios.length, 'link')} of one network the ratio is at least ${least}, and ${median} in the median`;
      return { measured, parts: [computedCheck('larger on every link', minimum(ratios) > 1, measured)] };
    },
  },
  {
    id: 'da-3',
    where: 'IV-A',
    statement: 'The relaxation P2.1 is a convex problem, and Algorithm 1 gives the optimal association through it.',
    paper: 'a derivation',
    experiments: [againstOptimum],
    judge: ([data]) => {
      const [found, optimal] = ['proposed', 'exact-delivery'].map((name) => data.series(name, 'slotUtility').flat());
      const losses = optimal.map((value, slot) => value - found[slot]);
      const measured =
        `optimal in ${losses.filter((loss) => loss < ROUND_OFF).length} of ${counted(losses.length, 'slot')}; ` +
        `the worst loss is ${formatNumber(Math.max(0, maximum(losses)), 2)} of about ${formatNumber(sum(optimal) / optimal.length)}`;
      const loads = indices(41).map((step) => step / 4);
      const convex = loads.every((a) =>
        loads.every((b) => 2 * crowding((a + b) / 2) <= crowding(a) + crowding(b) + ROUND_OFF),
      );
      const twins = { bins: 2, gains: new Float64Array(4) };
      const [byPrices, best] = [balanceByPrices(twins, 1000).value, balanceValue(twins, optimalAssociation(twins))];
      const lone = { bins: 2, gains: new Float64Array(2) };
      const gap = balanceBound(lone, [1 - Math.LN2, 1 - Math.LN2]) - balanceValue(lone, [0]);
      return {
        measured,
        parts: [
          computedCheck(
            'P2.1 is convex',
            convex,
            `K ln K lies under its chords, for ${loads.length ** 2} pairs of loads`,
          ),
          computedCheck(
            'the relaxation is tight',
            gap < ROUND_OFF,
            `one user, two equal stations: a gap of ${formatNumber(gap)}`,
          ),
          computedCheck(
            'Algorithm 1 is optimal',
            byPrices > best - ROUND_OFF && maximum(losses) < ROUND_OFF,
            `two equal users, two equal stations: ${formatNumber(byPrices)} against ${formatNumber(best)}. Simulated: ${measured}`,
          ),
        ],
      };
    },
  },
  {
    id: 'da-4',
    where: 'IV-B, Eq. 28',
    statement: 'For a fixed association, the contents with the largest ΔU are the optimal caches.',
    paper: 'a derivation',
    experiments: [],
    judge: () => {
      const shortfalls = indices(20).map(shortfallOfBestCaches);
      const optimal = shortfalls.filter((shortfall) => shortfall < ROUND_OFF).length;
      const measured = `equal to the best of all placements on ${optimal} of ${shortfalls.length} small networks`;
      return { measured, parts: [computedCheck('(28) is optimal', optimal === shortfalls.length, measured)] };
    },
  },
  {
    id: 'da-5',
    where: 'Fig. 2',
    statement: 'Algorithm 2 is stable within 2 or 3 rounds in each setting. We ask for 99 % of its gain by round 3.',
    paper: '2 or 3 iterations',
    experiments: [convergence],
    judge: ([data]) => {
      const reachedBy = (round: number, at = {}): number[] =>
        data.series('proposed', 'progress', at).map((values) => {
          const gain = values[values.length - 1] - values[0];
          return gain > ROUND_OFF ? (values[Math.min(round, values.length - 1)] - values[0]) / gain : 1;
        });
      const worst = (shares: number[]): string => `at least ${formatNumber(100 * minimum(shares))} % of the gain`;
      const firstRounds = data.points().flatMap((at) => reachedBy(1, at));
      return {
        measured: `round 1 alone gives ${worst(firstRounds)} in ${counted(firstRounds.length, 'run')}`,
        parts: data.points().map((at) => {
          const shares = reachedBy(3, at);
          return computedCheck(`stable at ${placeOf(data, at)}`, minimum(shares) >= STABLE_SHARE, worst(shares));
        }),
      };
    },
  },
];
