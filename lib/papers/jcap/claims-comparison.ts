import { formatEstimate } from '../../math/format.js';
import { definedValues, difference, estimate, gainPercent, type Sample } from '../../math/statistics.js';
import { atEachPoint, atEnds, placeOf, trend, type Quantity } from '../../study/claim-parts.js';
import type { ClaimSpec } from '../../study/paper.js';
import type { SweepData } from '../../study/sweep-data.js';
import { computedCheck, printedNumber, type Part } from '../../study/verdict.js';
import { byCellCapacity, byCellsAndCacheSize, byUsersClustered, byUsersRandom, HEURISTICS } from './experiments.js';

function lead(data: SweepData, scheme: string, other: string, metric = 'hitRatio'): Quantity {
  return (at) => data.lead(scheme, other, metric, at);
}

function above(data: SweepData, scheme: string, other: string, points = data.points()): Part[] {
  return atEachPoint(data, `${scheme} above ${other}`, lead(data, scheme, other), points);
}

/** The text speaks of "high numbers of users": we take the upper half of the sweep. */
function halves(data: SweepData): Record<'low' | 'high', ReturnType<SweepData['points']>> {
  const points = data.points();
  return { low: points.slice(0, points.length / 2), high: points.slice(points.length / 2) };
}

function inPoints(sample: Sample): Sample {
  return sample.map((value) => (value === null ? null : 100 * value));
}

export const comparisonClaims: ClaimSpec[] = [
  {
    id: 'jcap-8',
    where: 'Fig. 2a',
    statement: 'With random demand, decoupled ties with iterative and wins slightly at high U; greedy is behind both.',
    paper: 'an ordering',
    experiments: [byUsersRandom],
    judge: ([data]) => {
      const { low, high } = halves(data);
      const margin = lead(data, 'decoupled', 'iterative');
      return {
        measured: `decoupled minus iterative: ${atEnds(data, margin)}`,
        parts: [
          ...low.map((at) => printedNumber(`a tie at ${placeOf(data, at)}`, 0, estimate(inPoints(margin(at))), '%')),
          ...above(data, 'decoupled', 'iterative', high),
          ...above(data, 'iterative', 'greedy'),
          ...above(data, 'decoupled', 'greedy'),
        ],
      };
    },
  },
  {
    id: 'jcap-9',
    where: 'Fig. 2a',
    statement: 'At high U, decoupled places all users on small cells, and iterative places fewer.',
    paper: '100 % against fewer',
    experiments: [byUsersRandom],
    judge: ([data]) => {
      const { high } = halves(data);
      const placed =
        (scheme: string): Quantity =>
        (at) =>
          inPoints(data.sample(scheme, 'associatedShare', at));
      const placesAll = high.map((at) => {
        const shares = definedValues(placed('decoupled')(at));
        const complete = shares.filter((share) => share === 100).length;
        const evidence = `in ${complete} of ${shares.length} trials; on average ${formatEstimate(estimate(shares), '%')}`;
        return computedCheck(`decoupled places all at ${placeOf(data, at)}`, complete === shares.length, evidence);
      });
      const shares = ['decoupled', 'iterative'].map(
        (scheme) => `${scheme} places ${atEnds(data, placed(scheme), high, '%')}`,
      );
      const more = lead(data, 'decoupled', 'iterative', 'associatedShare');
      return {
        measured: shares.join('; '),
        parts: [...placesAll, ...atEachPoint(data, 'decoupled places more', more, high)],
      };
    },
  },
  {
    id: 'jcap-10',
    where: 'Fig. 2b',
    statement: 'Local demand helps all three, and greedy most. We test "most" both in hit ratio and in percent.',
    paper: 'an ordering',
    experiments: [byUsersRandom, byUsersClustered],
    judge: ([random, clustered]) => {
      const benefit =
        (scheme: string, compare: typeof difference): Quantity =>
        ({ users }) =>
          compare(clustered.sample(scheme, 'hitRatio', { users }), random.sample(scheme, 'hitRatio', { users }));
      const greedyMost = (reading: string, compare: typeof difference): Part[] =>
        ['iterative', 'decoupled'].flatMap((other) =>
          atEachPoint(random, `greedy gains more than ${other} ${reading}`, (at) =>
            difference(benefit('greedy', compare)(at), benefit(other, compare)(at)),
          ),
        );
      const middle = halves(random).high.slice(0, 1);
      return {
        measured: HEURISTICS.map(
          (scheme) => `${scheme} gains ${atEnds(random, benefit(scheme, gainPercent), middle, '%')}`,
        ).join('; '),
        parts: [
          ...HEURISTICS.flatMap((scheme) => atEachPoint(random, `${scheme} gains`, benefit(scheme, difference))),
          ...greedyMost('in hit ratio', difference),
          ...greedyMost('in percent', gainPercent),
        ],
      };
    },
  },
  {
    id: 'jcap-11',
    where: 'Fig. 2b',
    statement: 'With clustered demand iterative leads decoupled, and the lead fades as U grows.',
    paper: 'an ordering and a trend',
    experiments: [byUsersClustered],
    judge: ([data]) => {
      const margin = lead(data, 'iterative', 'decoupled');
      return {
        measured: `lead: ${atEnds(data, margin)}`,
        parts: [...above(data, 'iterative', 'decoupled'), ...trend(data, 'the lead', 'falls', 'users', margin)],
      };
    },
  },
  {
    id: 'jcap-12',
    where: 'Fig. 3',
    statement: 'Iterative is the best of the three at every cache size.',
    paper: 'an ordering',
    experiments: [byCellsAndCacheSize],
    judge: ([data]) => ({
      measured: `lead over decoupled: ${atEnds(data, lead(data, 'iterative', 'decoupled'))}`,
      parts: [...above(data, 'iterative', 'decoupled'), ...above(data, 'iterative', 'greedy')],
    }),
  },
  {
    id: 'jcap-13',
    where: 'Fig. 3',
    statement: 'The lead of iterative over decoupled grows with the cache size, and from panel to panel.',
    paper: 'two trends',
    experiments: [byCellsAndCacheSize],
    judge: ([data]) => {
      const margin = lead(data, 'iterative', 'decoupled');
      return {
        measured: `lead: ${atEnds(data, margin, data.points({ stations: data.plan.axes.stations[0] }))}`,
        parts: ['cacheShare', 'stations'].flatMap((axis) => trend(data, 'the lead', 'rises', axis, margin)),
      };
    },
  },
  {
    id: 'jcap-14',
    where: 'Fig. 4',
    statement:
      'With tight cells decoupled serves more users and demand than iterative; with ample cells iterative wins.',
    paper: 'a crossing',
    experiments: [byCellCapacity],
    judge: ([data]) => {
      const { users, cellCapacity } = data.plan.axes;
      const [tight, ample] = [0, cellCapacity.length - 1].map((at) => data.points({ cellCapacity: cellCapacity[at] }));
      const margins = users.map((count) =>
        atEnds(data, lead(data, 'iterative', 'decoupled'), data.points({ users: count })),
      );
      return {
        measured: `iterative minus decoupled: ${margins.join('; ')}`,
        parts: [
          ...atEachPoint(data, 'decoupled places more', lead(data, 'decoupled', 'iterative', 'associatedShare'), tight),
          ...above(data, 'decoupled', 'iterative', tight),
          ...above(data, 'iterative', 'decoupled', ample),
        ],
      };
    },
  },
];
