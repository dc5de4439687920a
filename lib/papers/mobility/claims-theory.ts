import { indices, maximum, minimum } from '../../math/arrays.js';
import { counted, formatNumber } from '../../math/format.js';
import { randomIndex, randomStreams } from '../../math/random.js';
import { definedValues } from '../../math/statistics.js';
import { solveKnapsack } from '../../solvers/knapsack.js';
import type { ClaimSpec } from '../../study/paper.js';
import type { Params } from '../../study/parameters.js';
import type { SweepData } from '../../study/sweep-data.js';
import { computedCheck, type Part } from '../../study/verdict.js';
import { subsetSumByCaching, sweepsOnChain } from './constructions.js';
import { byCacheSize, byUsers, PAPER_SCHEMES, withSlotOptimum } from './experiments.js';

const CHAIN_USERS = [10, 20, 40, 80];
const SUBSET_SUMS = { instances: 5, sizes: 8, largest: 1000 };

function overAllRuns(sets: SweepData[], read: (data: SweepData, at: Params) => number[]): number[] {
  return sets.flatMap((data) => data.points().flatMap((at) => read(data, at)));
}

async function reductionCheck(seed: number): Promise<Part> {
  const random = randomStreams(seed, 0)('subset sum');
  let agreeing = 0;
  for (let instance = 0; instance < SUBSET_SUMS.instances; instance++) {
    const sizes = indices(SUBSET_SUMS.sizes).map(() => 1 + randomIndex(random, SUBSET_SUMS.largest));
    const capacity = 2 * SUBSET_SUMS.largest;
    const { value } = solveKnapsack({ values: sizes, weights: sizes, capacity });
    agreeing += Number((await subsetSumByCaching(sizes, capacity)) === value);
  }
  return computedCheck(
    'SUBSET SUM reduces to one slot of (6), where a miss costs δE',
    agreeing === SUBSET_SUMS.instances,
    `the optimum of (6) solves ${agreeing} of ${counted(SUBSET_SUMS.instances, 'instance')} of SUBSET SUM`,
  );
}

export const theoryClaims: ClaimSpec[] = [
  {
    id: 'mob-8',
    where: 'IV',
    statement: 'The time-averaged normalised cost lies above 0 and is at most 2.',
    paper: '(0, 2]',
    experiments: [byUsers, byCacheSize],
    judge: (sets) => {
      const costs = overAllRuns(sets, (data, at) =>
        PAPER_SCHEMES.flatMap((scheme) => definedValues(data.sample(scheme, 'cost', at))),
      );
      const [least, most] = [minimum(costs), maximum(costs)];
      const measured = `from ${formatNumber(least, 3)} to ${formatNumber(most, 3)} in ${counted(costs.length, 'run')}`;
      return { measured, parts: [computedCheck('0 < cost ≤ 2 in every run', least > 0 && most <= 2, measured)] };
    },
  },
  {
    id: 'mob-9',
    where: 'III',
    statement: 'Algorithm 1 takes O(S U F) steps, and Algorithm 2 takes O(U²).',
    paper: 'O(S U F) and O(U²)',
    experiments: [byUsers, byCacheSize],
    judge: (sets) => {
      const shares = overAllRuns(sets, (data, at) =>
        definedValues(data.sample('proposed', 'cachingSteps', at)).map(
          (steps) => steps / Math.max(1, Number(at.stations) * Number(at.users) * Number(at.contents)),
        ),
      );
      const sweeps = overAllRuns(sets, (data, at) => definedValues(data.sample('proposed', 'sweeps', at)));
      const onChain = CHAIN_USERS.map(sweepsOnChain);
      const isLinear = onChain.every((count, at) => count >= CHAIN_USERS[at]);
      const parts = [
        computedCheck(
          'Algorithm 1 is O(S U F)',
          // More steps than S U F would only mean a larger constant.
          maximum(shares) <= 1 || null,
          `a slot of Algorithm 1 takes at most ${formatNumber(maximum(shares), 2)} S U F steps`,
        ),
        computedCheck(
          'Algorithm 2 is O(U²)',
          isLinear ? false : null,
          `one sweep of Algorithm 2 tests O(U²) pairs, and the experiments need at most ${maximum(sweeps)}; but a chain ` +
            `of U = S = ${CHAIN_USERS.join(', ')} needs ${onChain.join(', ')} sweeps, so U³ tests`,
        ),
      ];
      return { measured: parts.map(({ measured }) => measured).join('; '), parts };
    },
  },
  {
    id: 'mob-10',
    where: 'II-E, III',
    statement:
      'Problem (6) is NP-hard, and its one-slot subproblems are hard for exact methods. We take "hard" to mean in practice, at the paper’s size.',
    paper: 'stated without proof',
    experiments: [withSlotOptimum],
    judge: async ([data]) => {
      const { slots, maxNodes } = data.points()[0];
      const shares = definedValues(data.sample('joint', 'provenShare'));
      const all = shares.length * Number(slots);
      const proven = shares.reduce((count, share) => count + Math.round(share * Number(slots)), 0);
      const parts = [
        await reductionCheck(data.plan.seed),
        computedCheck(
          'exact methods cannot solve a slot at the paper’s size',
          proven === all ? false : null,
          `HiGHS proves the optimum of ${proven} of ${counted(all, 'slot')} within ${counted(Number(maxNodes), 'node')} each`,
        ),
      ];
      return { measured: parts.map(({ measured }) => measured).join('; '), parts };
    },
  },
];
