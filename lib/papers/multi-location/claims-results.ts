import { formatEstimate } from '../../math/format.js';
import { difference, estimate, paired, type Sample } from '../../math/statistics.js';
import { atEnds } from '../../study/claim-parts.js';
import type { ClaimSpec } from '../../study/paper.js';
import { describeLead, leads, trends, valueOf } from '../../study/small-cell-parts.js';
import type { SweepData } from '../../study/sweep-data.js';
import { computedCheck, ordering } from '../../study/verdict.js';
import { byBackhaul, byCacheSize, byUsers, MAIN_SCHEMES } from './experiments.js';

const CROSSING_MBPS = 20;

/** How fast the proposed scheme's QoS share rises between two backhauls, in points per Mbit/s. */
function qosSlope(data: SweepData, fromMbps: number, toMbps: number): Sample {
  const [before, after] = [fromMbps, toMbps].map((backhaulMbps) =>
    data.sample('proposed', 'qosShare', { backhaulMbps }),
  );
  return paired(after, before, (a, b) => (100 * (a - b)) / (toMbps - fromMbps));
}

function ofEachScheme(data: SweepData, metric: string, points = data.points()): string {
  return MAIN_SCHEMES.map((scheme) => `${scheme} ${atEnds(data, valueOf(data, scheme, metric), points)}`).join('; ');
}

export const resultClaims: ClaimSpec[] = [
  {
    id: 'ml-4',
    where: 'Fig. 2',
    statement: 'Utility rises with the backhaul for all three schemes, and the proposed one is always best.',
    paper: 'a trend and an ordering',
    experiments: [byBackhaul],
    judge: ([data]) => ({
      measured: describeLead(data, 'proposed', 'ba1', 'utility'),
      parts: [...trends(data, 'utility', 'rises', 'backhaulMbps'), ...leads(data, 'proposed', 'utility')],
    }),
  },
  {
    id: 'ml-5',
    where: 'Fig. 2',
    statement: 'BA2 (reconstructed) beats BA1 below a backhaul of 20 Mbit/s, and loses to it above.',
    paper: 'a crossing at 20 Mbit/s',
    experiments: [byBackhaul],
    judge: ([data]) => {
      const [tight, ample] = [-1, 1].map((side) =>
        data.points().filter((at) => Math.sign(Number(at.backhaulMbps) - CROSSING_MBPS) === side),
      );
      return {
        measured: describeLead(data, 'ba2', 'ba1', 'utility'),
        parts: [...leads(data, 'ba2', 'utility', ['ba1'], tight), ...leads(data, 'ba1', 'utility', ['ba2'], ample)],
      };
    },
  },
  {
    id: 'ml-6',
    where: 'Fig. 3',
    statement:
      'The share of satisfied users rises with the backhaul for all three, and the proposed one is always best.',
    paper: 'a trend and an ordering',
    experiments: [byBackhaul],
    judge: ([data]) => ({
      measured: ofEachScheme(data, 'qosShare'),
      parts: [...trends(data, 'qosShare', 'rises', 'backhaulMbps'), ...leads(data, 'proposed', 'qosShare')],
    }),
  },
  {
    id: 'ml-7',
    where: 'Fig. 3',
    statement: 'The proposed scheme’s share rises slowly below 25 Mbit/s, steeply from 30 to 50, and slowly above 55.',
    paper: 'a shape',
    experiments: [byBackhaul],
    judge: ([data]) => {
      const slopes = [qosSlope(data, 5, 25), qosSlope(data, 30, 50), qosSlope(data, 55, 80)];
      const [early, steep, late] = slopes;
      return {
        measured: `points per Mbit/s on the three stretches: ${slopes.map((slope) => formatEstimate(estimate(slope))).join('; ')}`,
        parts: [
          ordering('steeper from 30 to 50 than below 25', difference(steep, early)),
          ordering('steeper from 30 to 50 than above 55', difference(steep, late)),
        ],
      };
    },
  },
  {
    id: 'ml-8',
    where: 'Fig. 4',
    statement: 'The baselines’ hit ratios ignore the backhaul; that of the proposed scheme falls as it grows.',
    paper: 'two constants and a trend',
    experiments: [byBackhaul],
    judge: ([data]) => ({
      measured: `proposed ${atEnds(data, valueOf(data, 'proposed', 'hitRatio'))}`,
      parts: [
        ...['ba1', 'ba2'].map((scheme) => {
          const outcomes = new Set(data.points().map((at) => data.sample(scheme, 'hitRatio', at).join()));
          const evidence = outcomes.size === 1 ? 'the same at every backhaul, in every trial' : 'it changes';
          return computedCheck(`hitRatio of ${scheme} is constant`, outcomes.size === 1, evidence);
        }),
        ...trends(data, 'hitRatio', 'falls', 'backhaulMbps', ['proposed']),
      ],
    }),
  },
  {
    id: 'ml-9',
    where: 'Figs. 5 to 7',
    statement: 'Utility, satisfied users and hit ratio all rise with the cache, for all three schemes.',
    paper: 'nine trends',
    experiments: [byCacheSize],
    judge: ([data]) => ({
      measured: `utility: ${ofEachScheme(data, 'utility')}`,
      parts: ['utility', 'qosShare', 'hitRatio'].flatMap((metric) => trends(data, metric, 'rises', 'cacheSize')),
    }),
  },
  {
    id: 'ml-10',
    where: 'Figs. 5, 6',
    statement: 'At every cache size the proposed scheme is best in utility and in satisfied users.',
    paper: 'two orderings',
    experiments: [byCacheSize],
    judge: ([data]) => ({
      measured: `utility, ${describeLead(data, 'proposed', 'ba2', 'utility')}; satisfied users, ${describeLead(data, 'proposed', 'ba1', 'qosShare')}`,
      parts: ['utility', 'qosShare'].flatMap((metric) => leads(data, 'proposed', metric)),
    }),
  },
  {
    id: 'ml-11',
    where: 'Figs. 7, 10',
    statement: 'BA2 (reconstructed) has the highest hit ratio, except where the caches hold everything.',
    paper: 'an ordering',
    experiments: [byCacheSize, byUsers],
    judge: ([bySize, byCounts]) => {
      const partial = bySize.points().filter((at) => at.cacheSize < at.contents);
      return {
        measured: ofEachScheme(bySize, 'hitRatio', bySize.points().slice(0, 1)),
        parts: [...leads(bySize, 'ba2', 'hitRatio', undefined, partial), ...leads(byCounts, 'ba2', 'hitRatio')],
      };
    },
  },
  {
    id: 'ml-12',
    where: 'Figs. 8, 9',
    statement: 'Utility per user and satisfied users fall as users are added, and the proposed scheme is always best.',
    paper: 'trends and orderings',
    experiments: [byUsers],
    judge: ([data]) => ({
      measured: `utility per user: ${ofEachScheme(data, 'utilityPerUser', data.points({ stations: 9 }))}`,
      parts: ['utilityPerUser', 'qosShare'].flatMap((metric) => [
        ...trends(data, metric, 'falls', 'users'),
        ...leads(data, 'proposed', metric),
      ]),
    }),
  },
  {
    id: 'ml-13',
    where: 'Figs. 8, 9',
    statement: 'With 16 stations in place of 9, utility per user and satisfied users are higher for all three schemes.',
    paper: 'an ordering',
    experiments: [byUsers],
    judge: ([data]) => ({
      measured: `utility per user: ${ofEachScheme(data, 'utilityPerUser', data.points({ users: 100 }))}`,
      parts: ['utilityPerUser', 'qosShare'].flatMap((metric) => trends(data, metric, 'rises', 'stations')),
    }),
  },
  {
    id: 'ml-14',
    where: 'Fig. 10',
    statement: 'For all three schemes the hit ratio falls as users are added, and rises from 9 to 16 stations.',
    paper: 'two trends',
    experiments: [byUsers],
    judge: ([data]) => ({
      measured: ofEachScheme(data, 'hitRatio', data.points({ stations: 9 })),
      parts: [...trends(data, 'hitRatio', 'falls', 'users'), ...trends(data, 'hitRatio', 'rises', 'stations')],
    }),
  },
  {
    id: 'ml-15',
    where: 'Abstract, 6',
    statement: 'The proposed scheme has the advantage in hit ratio.',
    paper: 'an ordering, which its own account of Figs. 7 and 10 contradicts',
    experiments: [byBackhaul],
    judge: ([data]) => ({
      measured: ['ba1', 'ba2'].map((other) => describeLead(data, 'proposed', other, 'hitRatio')).join('; '),
      parts: leads(data, 'proposed', 'hitRatio'),
    }),
  },
];
