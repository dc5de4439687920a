import { maximum } from '../../math/arrays.js';
import { counted, formatEstimate, formatNumber } from '../../math/format.js';
import { definedValues, difference, estimate } from '../../math/statistics.js';
import type { ClaimSpec, Experiment } from '../../study/paper.js';
import type { SweepData } from '../../study/sweep-data.js';
import { computedCheck, ordering, printedNumber } from '../../study/verdict.js';
import {
  byCellCapacity,
  byCellsAndCacheSize,
  byUsersClustered,
  byUsersRandom,
  fewUsersClustered,
  fewUsersRandom,
  SMALL_SET_NAMES,
  SMALL_SETS,
} from './experiments.js';
import { GAP_STATISTICS, pooledGapPercent, replicatedQuantile } from './gaps.js';

/** The paper's experiment several times over, which gives its quantiles an interval. */
function replicated(experiment: Experiment): Experiment {
  return { ...experiment, trials: { quick: 60, paper: 200 } };
}

const FIRST_SET = [fewUsersRandom, fewUsersClustered].map(replicated);

function allValues(sets: SweepData[], scheme: string, metric: string): number[] {
  return sets.flatMap((data) => data.points().flatMap((at) => definedValues(data.sample(scheme, metric, at))));
}

const tableClaims = SMALL_SETS.map((experiment, set): ClaimSpec => ({
  id: `jcap-${set + 1}`,
  where: 'Table I',
  statement: `The gap G to the optimum has the printed median, 95th percentile and maximum (${SMALL_SET_NAMES[set]}).`,
  paper: `${GAP_STATISTICS.map(({ printedPercent }) => printedPercent[set]).join(' / ')} %`,
  experiments: [replicated(experiment)],
  judge: (sets) => {
    const ours = GAP_STATISTICS.map(({ level }) => estimate(replicatedQuantile(sets, level)));
    const means = ours.map(({ mean }) => (mean === null ? 'undefined' : formatNumber(mean, 3)));
    return {
      measured: `${means.join(' / ')} %, as means over ${counted(ours[0].trials, 'replica')} of the experiment`,
      parts: GAP_STATISTICS.map(({ name, printedPercent }, at) =>
        printedNumber(name, printedPercent[set], ours[at], '%'),
      ),
    };
  },
}));

export const accuracyClaims: ClaimSpec[] = [
  ...tableClaims,
  {
    id: 'jcap-4',
    where: 'V-B',
    statement: 'The heuristic finds the optimum in more than half of the two-cell instances.',
    paper: 'over 50 %',
    experiments: FIRST_SET,
    judge: (sets) => {
      const hits = sets.map((data) => definedValues(pooledGapPercent(data)).map((gap) => (gap === 0 ? 100 : 0)));
      const [random, clustered, pooled] = [...hits, hits.flat()].map((sample) => formatEstimate(estimate(sample), '%'));
      return {
        measured: `${pooled}; random demand alone ${random}, clustered alone ${clustered}`,
        parts: [
          ordering(
            'share of optimal solutions minus 50 %',
            hits.flat().map((hit) => hit - 50),
            'points',
          ),
        ],
      };
    },
  },
  {
    id: 'jcap-5',
    where: 'V-B',
    statement: 'The worst gap over the two-cell instances is below 30 %.',
    paper: 'under 30 %',
    experiments: FIRST_SET,
    judge: (sets) => {
      const worst = definedValues(replicatedQuantile(sets, 1));
      const below = worst.filter((gap) => gap < 30).length;
      return {
        measured: `${formatEstimate(estimate(worst), '%')}; below 30 % in ${below} of ${counted(worst.length, 'replica')}`,
        parts: [
          ordering(
            '30 % minus the worst gap of a replica',
            worst.map((gap) => 30 - gap),
            'points',
          ),
        ],
      };
    },
  },
  {
    id: 'jcap-6',
    where: 'IV-B',
    statement: 'The value of the infeasible start is an upper bound on the optimum.',
    paper: 'always',
    experiments: [{ schemes: ['iterative'] }, ...SMALL_SETS],
    judge: ([large, ...small]) => {
      const excess = definedValues(
        difference(allValues(small, 'iterative', 'startValue'), allValues(small, 'exact', 'hitRatio')),
      );
      const broken = excess.filter((value) => value < -1e-12).length;
      const evidence = `below the optimum in ${broken} of ${counted(excess.length, 'instance')}`;
      const atScale = formatEstimate(estimate(large.sample('iterative', 'startValue')));
      return {
        measured: `${evidence}; at the default point it is a hit ratio of ${atScale}, and a bound above 1 says nothing`,
        parts: [computedCheck('start ≥ optimum', broken === 0, evidence)],
      };
    },
  },
  {
    id: 'jcap-7',
    where: 'IV-B',
    statement:
      'The heuristic ends, after fewer than 10 iterations in every experiment. We count an iteration as both half-steps.',
    paper: 'k < 10',
    experiments: [...SMALL_SETS, byUsersRandom, byUsersClustered, byCellsAndCacheSize, byCellCapacity],
    judge: (sets) => {
      const rounds = allValues(sets, 'iterative', 'rounds');
      const late = rounds.filter((count) => count >= 10).length;
      const evidence = `at most ${maximum(rounds)} rounds; 10 or more in ${late} of ${counted(rounds.length, 'run')}`;
      return {
        measured: evidence,
        parts: [
          computedCheck('it ends', rounds.length > 0, `all ${counted(rounds.length, 'run')} ended`),
          computedCheck('k < 10 in every run', late === 0, evidence),
        ],
      };
    },
  },
];
