import { indices, maximum, minimum, sum } from '../../math/arrays.js';
import { counted, formatEstimate, formatNumber } from '../../math/format.js';
import { randomIndex, randomStreams } from '../../math/random.js';
import { definedValues, estimate } from '../../math/statistics.js';
import { atEnds } from '../../study/claim-parts.js';
import type { ClaimSpec } from '../../study/paper.js';
import { valueOf } from '../../study/small-cell-parts.js';
import { computedCheck, type Part } from '../../study/verdict.js';
import { deliver, utilityOf } from './delivery.js';
import { byBackhaul, defaultPoint } from './experiments.js';
import { placementValue } from './probabilities.js';
import { optimalShares, stationShares, type StationShares } from './shares.js';

const ROUND_OFF = 1e-9;
const CASES = 1000;

function areEqual(values: number[]): boolean {
  return values.length === 0 || maximum(values) <= minimum(values) * (1 + ROUND_OFF);
}

/** The constraints of P1.1 are linear, so it is a convex problem if its objective lies above every chord. */
function concavityCheck(): Part {
  const random = randomStreams(1, 0)('chords');
  const table = (): Float64Array => new Float64Array(12).map(random);
  const above = indices(CASES).filter(() => {
    const [problem, a, b] = [{ stations: 3, hits: table(), loads: table() }, table(), table()];
    const middle = a.map((entry, at) => (entry + b[at]) / 2);
    return 2 * placementValue(problem, middle) >= placementValue(problem, a) + placementValue(problem, b) - ROUND_OFF;
  });
  return computedCheck(
    'P1.1 is convex',
    above.length === CASES,
    `a concave objective on ${above.length} of ${CASES} chords`,
  );
}

type Station = StationShares & { demands: number[] };

/** One part per sentence that the paper says of the three states, each on the random stations that it speaks of. */
function stateChecks(): Part[] {
  const random = randomStreams(1, 0)('stations');
  const stations = indices(CASES).map((): Station => {
    const demands = indices(2 + randomIndex(random, 4)).map(() => (random() < 0.2 ? 0 : 4 * random()));
    return { demands, ...stationShares(demands) };
  });
  const hits = ({ shares, demands }: Station): number[] => shares.filter((_, user) => demands[user] === 0);
  const missed = ({ shares, demands }: Station): number[] => shares.filter((_, user) => demands[user] > 0);
  const backhaulUses = ({ shares, demands }: Station): number[] => shares.map((share, user) => share * demands[user]);
  const [one, two, three] = [1, 2, 3].map((wanted) => stations.filter(({ state }) => state === wanted));
  const check = (label: string, cases: Station[], test: (station: Station) => boolean): Part => {
    const passed = cases.filter(test).length;
    return computedCheck(label, passed === cases.length, `on ${passed} of ${counted(cases.length, 'random station')}`);
  };
  return [
    check('a limit binds, and none is broken', stations, (station) =>
      areEqual([1, Math.max(sum(station.shares), sum(backhaulUses(station)))]),
    ),
    check('State One: equal shares', one, ({ shares }) => areEqual(shares)),
    check('State Two: all users miss', two, (station) => hits(station).length === 0),
    check('State Two: equal rates', two, (station) => areEqual(backhaulUses(station))),
    check('State Three: hits get equal shares', three, (station) => areEqual(hits(station))),
    check(
      'State Three: a hit gets more than a miss',
      three,
      (station) => minimum(hits(station)) > maximum(missed(station)),
    ),
    check(
      'State Three: if all miss, shares are inverse to the rates',
      three.filter((station) => hits(station).length === 0),
      (station) => areEqual(backhaulUses(station)),
    ),
  ];
}

export const theoryClaims: ClaimSpec[] = [
  {
    id: 'ml-1',
    where: '4.1',
    statement: 'P1.1 is a convex problem that can be solved to optimality, and Algorithm 1 converges.',
    paper: 'a derivation',
    experiments: [defaultPoint],
    judge: ([data]) => {
      const { placementTolerance, maxRounds } = data.plan.points[0];
      const runs = data.series('proposed', 'progress').filter((values) => values.length > 0);
      if (runs.length === 0) return { measured: 'without caches P1 has no value', parts: [] };
      const rounds = runs.map((values) => values.length);
      const gap = maximum(definedValues(data.sample('proposed', 'placementGap')));
      const [first, last] = [0, -1].map((at) => formatEstimate(estimate(runs.map((values) => values.at(at) ?? null))));
      const ended = `${minimum(rounds)} to ${maximum(rounds)} rounds in ${counted(runs.length, 'run')}`;
      return {
        measured: `${ended}; the objective is ${first} after one round and ${last} at the end`,
        parts: [
          concavityCheck(),
          computedCheck('P1.1 is solved', gap <= Number(placementTolerance), `certified to ${formatNumber(gap, 2)}`),
          computedCheck('Algorithm 1 ends by itself', maximum(rounds) < Number(maxRounds), ended),
        ],
      };
    },
  },
  {
    id: 'ml-2',
    where: '4.2',
    statement: 'P3 is a convex problem, and the dual method gives its optimum.',
    paper: 'a derivation',
    experiments: [defaultPoint],
    judge: ([data]) => {
      const meetsC34 = ([first, second]: number[]): boolean => first * second === 0;
      const convex = !(meetsC34([1, 0]) && meetsC34([0, 1])) || meetsC34([0.5, 0.5]);
      const triplets = { backhaulBps: [1, 1], bandRatesBps: new Float64Array(6).fill(1), misses: new Uint8Array(6) };
      const found = utilityOf(deliver(triplets, { dualMethod: 'subgradient', subgradientSteps: 1000 }));
      const split = utilityOf(optimalShares(triplets, Int32Array.of(0, 0, 1)));
      const [gap, utility] = ['dualGap', 'utility'].map((metric) =>
        formatEstimate(estimate(data.sample('proposed', metric))),
      );
      return {
        measured: `false as stated, but close in effect: ${gap} below the dual bound, on a utility of ${utility}`,
        parts: [
          computedCheck('C3.4 is convex', convex, 'the shares (1, 0) and (0, 1) meet it, and their midpoint does not'),
          computedCheck(
            'the dual method is optimal',
            found >= split - ROUND_OFF,
            `three equal users, two equal stations: ${formatNumber(found)} against ${formatNumber(split)}`,
          ),
        ],
      };
    },
  },
  {
    id: 'ml-3',
    where: '4.2, Eqs. 18 to 26',
    statement: 'At the optimum a station is bound by its blocks, its backhaul or both, with the shares described.',
    paper: 'a derivation',
    experiments: [byBackhaul],
    judge: ([data]) => ({
      measured: ['One', 'Two', 'Three']
        .map((state) => `share in State ${state}: ${atEnds(data, valueOf(data, 'proposed', `state${state}Share`))}`)
        .join('; '),
      parts: stateChecks(),
    }),
  },
];
