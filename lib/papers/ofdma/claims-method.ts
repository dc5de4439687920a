import { indices, minimum, sum } from '../../math/arrays.js';
import { counted, formatEstimate, formatNumber } from '../../math/format.js';
import { definedValues, estimate } from '../../math/statistics.js';
import type { ClaimSpec } from '../../study/paper.js';
import type { SweepData } from '../../study/sweep-data.js';
import { computedCheck, type Part } from '../../study/verdict.js';
import { surrogateNats } from './algorithm-2.js';
import { countRises } from './evaluate.js';
import { enumeratePlacements, largerLatency, twoCellDescent } from './examples.js';
import { byUsers, setting } from './experiments.js';
import { equals, printedGains, savingPercent } from './gains.js';
import { paramsOf } from './parameters.js';
import { constraintCounts } from './tables.js';
import { meanTimesMs, requireTimings } from './timing.js';

const CASES = 50;
const evidenceOf = (parts: Part[]): string => parts.map((part) => part.measured).join('; ');

function descent(data: SweepData): Part {
  const total = (metric: string): number => {
    const means = data.plan.schemes.flatMap((scheme) => data.points().flatMap((at) => data.sample(scheme, metric, at)));
    const { phase, periods } = paramsOf(data);
    return Math.round(sum(definedValues(means)) * (phase === 'caching' ? 1 : periods));
  };
  const evidence = `the objective rose in ${total('risingSteps')} of ${counted(total('steps'), 'step')}`;
  return computedCheck('no step of Algorithm 1 raises the objective', total('risingSteps') === 0, evidence);
}

/** Equal power is a fixed point in `twoCellDescent`, although any tilt lowers the latency. */
function saddle(): Part {
  const [still, tilted] = [twoCellDescent(0), twoCellDescent(0.1)];
  const isSaddle = [0.1, 0.01, 0.001].every((tilt) => twoCellDescent(tilt).latenciesS[0] < still.latenciesS.at(-1)!);
  const [stuck, freed] = [still, tilted].map(({ rateMbps }) => formatNumber(rateMbps));
  const evidence = `in two symmetric cells it stays at a saddle of ${stuck} Mbit/s a user, and reaches ${freed} from a tilted start`;
  return computedCheck('the limit is a local optimum', !isSaddle, evidence);
}

function stalledMaximum(): Part {
  const shares = indices(999).map((step) => (step + 1) / 1000);
  const stuck = largerLatency(0.2, 0.8);
  const alone = minimum(shares.flatMap((share) => [largerLatency(share, 0.8), largerLatency(0.2, share)]));
  const stalls = alone >= stuck - 1e-9 && largerLatency(0.201, 0.799) < stuck;
  const evidence = `with two users no single step lowers a maximum of ${formatNumber(stuck)}, while both together reach ${largerLatency(0.5, 0.5)}`;
  return computedCheck('for min-max too, as III-C says', !stalls, evidence);
}

export const methodClaims: ClaimSpec[] = [
  {
    id: 'ofdma-12',
    where: 'V-A, V-B',
    statement: 'FTACPS gains by storing different contents at nearby stations, and by knowing the channels.',
    paper: 'a distributed, transmission-aware placement',
    experiments: [setting],
    judge: ([data]) => {
      const cases = enumeratePlacements(CASES, data.plan.seed);
      const better = cases.filter(({ anyCachesS, knapsackS }) => anyCachesS < knapsackS * (1 - 1e-9)).length;
      const evidence =
        `in ${better} of ${CASES} enumerated cases with random rates did any pair of caches beat one knapsack, ` +
        'stored at both stations and chosen without a look at the channels';
      return {
        measured: `Problem (4) rewards neither: ${evidence}`,
        parts: [computedCheck('different or channel-aware caches lower (4a)', better > 0, evidence)],
      };
    },
  },
  {
    id: 'ofdma-13',
    where: 'IV, Table III',
    statement: 'The subproblems have the printed numbers of constraints.',
    paper: 'Table III',
    experiments: [setting],
    judge: ([data]) => {
      const counts = constraintCounts(paramsOf(data));
      const wrong = counts.filter(({ printed, counted }) => printed !== counted);
      const slips = wrong.map(({ problem, step, printed, counted }) => `${step} of ${problem} by ${counted - printed}`);
      return {
        measured: `${counts.length - wrong.length} of ${counts.length} agree; too low: ${slips.join(', ') || 'none'}`,
        parts: counts.map(({ problem, step, printed, counted }) =>
          computedCheck(`${problem}, finding ${step}`, printed === counted, `${counted} against ${printed}`),
        ),
      };
    },
  },
  {
    id: 'ofdma-14',
    where: 'Proposition 1',
    statement:
      'Algorithm 1 never raises its objective, and ends at a local optimum. Our subcarrier step stays integral.',
    paper: 'always',
    experiments: [byUsers],
    judge: ([data]) => {
      const parts = [descent(data), saddle(), stalledMaximum()];
      return { measured: evidenceOf(parts), parts };
    },
  },
  {
    id: 'ofdma-15',
    where: 'Proposition 2',
    statement: 'Algorithm 2 never raises its objective, and ends at a local optimum.',
    paper: 'always',
    experiments: [],
    judge: () => {
      const levels = indices(25).map((step) => 10 ** (step / 3 - 4));
      const excesses = levels.flatMap((signalW) =>
        levels.map((heardW) => surrogateNats(signalW, heardW, 1) - Math.log1p(signalW / heardW)),
      );
      const above = excesses.filter((excess) => excess > 1e-12).length;
      const runs = [0.01, 0.1, 0.5].map((tilt) => ({ exponent: 1, objectives: twoCellDescent(tilt).latenciesS }));
      const rounds = counted(sum(runs.map(({ objectives }) => objectives.length - 1)), 'round');
      const parts = [
        computedCheck(
          '(17) is a lower bound',
          above === 0,
          `(17) exceeds the rate at ${above} of ${excesses.length} points`,
        ),
        computedCheck('descent', countRises(runs) === 0, `the latency rose in ${countRises(runs)} of ${rounds}`),
        saddle(),
      ];
      return { measured: evidenceOf(parts), parts };
    },
  },
  {
    id: 'ofdma-16',
    where: 'V-C, Fig. 7d',
    statement:
      'A solve takes minutes, all problems take about as long, and a fixed association saves little. ' +
      'We time another solver on another machine, so a difference is no fault of the paper.',
    paper: '100 to 600 s; 22.54 % saved',
    experiments: [setting],
    judge: ([data]) => {
      const timings = requireTimings(data.plan.inputs);
      const delivery = meanTimesMs(timings, 'ftacps-pf', 'delivery');
      const fixed = savingPercent(meanTimesMs(timings, 'ftacps-pf-fixed', 'delivery'), delivery);
      const saved = printedGains([['fixed θ in delivery', 22.54, fixed]]);
      const ours = `DP-PF takes ${formatEstimate(estimate(delivery), 'ms')}`;
      return {
        measured: `${ours}; ${saved.measured}`,
        parts: [
          computedCheck('100 to 600 s with CVX', null, `we do not run CVX; ${ours}`),
          ...saved.parts,
          equals('DP-MMF over DP-PF', meanTimesMs(timings, 'ftacps-mmf', 'delivery'), delivery),
          equals('CP-PF over DP-PF', meanTimesMs(timings, 'ftacps-pf', 'caching'), delivery),
        ],
      };
    },
  },
];
