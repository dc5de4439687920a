import { difference } from '../../math/statistics.js';
import { atEnds, trend } from '../../study/claim-parts.js';
import type { ClaimSpec } from '../../study/paper.js';
import { describeLead, leadOf, leads, trends, valueOf } from '../../study/small-cell-parts.js';
import type { SweepData } from '../../study/sweep-data.js';
import { ordering } from '../../study/verdict.js';
import { byActiveRatio, byCacheSize } from './experiments.js';

const CAPACITY = 'effectiveCapacity';
const CROSSING_CACHE_SIZE = 75;

function capacityLead(data: SweepData, scheme: string, other: string): string {
  return describeLead(data, scheme, other, CAPACITY, 'Mbit/s');
}

export const resultClaims: ClaimSpec[] = [
  {
    id: 'da-6',
    where: 'Fig. 3',
    statement: 'Effective capacity rises with the cache for all four schemes, and the proposed one is always best.',
    paper: 'a trend and an ordering',
    experiments: [byCacheSize],
    judge: ([data]) => ({
      measured: `${capacityLead(data, 'proposed', 'ba1')}; ${capacityLead(data, 'proposed', 'ba3')}`,
      parts: [...trends(data, CAPACITY, 'rises', 'cacheSize'), ...leads(data, 'proposed', CAPACITY)],
    }),
  },
  {
    id: 'da-7',
    where: 'Fig. 3',
    statement: 'BA1 beats BA2 (reconstructed) at every cache size, because it knows the active levels.',
    paper: 'an ordering and its cause',
    experiments: [byCacheSize, byActiveRatio],
    judge: ([bySize, byRatio]) => {
      const margin = leadOf(byRatio, 'ba1', 'ba2', CAPACITY);
      const lost = difference(margin({ activeRatio: 0 }), margin({ activeRatio: 1 }));
      return {
        measured: `${capacityLead(bySize, 'ba1', 'ba2')}; ${atEnds(byRatio, margin, byRatio.points({ activeRatio: 1 }), 'Mbit/s')}`,
        parts: [
          ...leads(bySize, 'ba1', CAPACITY, ['ba2']),
          ordering('the lead shrinks when all users are equally active', lost, 'Mbit/s'),
        ],
      };
    },
  },
  {
    id: 'da-8',
    where: 'Fig. 3',
    statement: 'BA1 beats BA3 (reconstructed) up to a cache of 75, and loses to it above.',
    paper: 'a crossing between 75 and 100',
    experiments: [byCacheSize],
    judge: ([data]) => {
      const small = data.points().filter((at) => Number(at.cacheSize) <= CROSSING_CACHE_SIZE);
      const large = data.points().filter((at) => !small.includes(at));
      const behind = leads(data, 'ba3', CAPACITY, ['ba1']).findIndex(({ status }) => status === 'holds');
      const crossing = behind < 0 ? 'BA3 never leads' : `BA3 first leads at X = ${data.points()[behind].cacheSize}`;
      return {
        measured: `${crossing}; ${capacityLead(data, 'ba1', 'ba3')}`,
        parts: [...leads(data, 'ba1', CAPACITY, ['ba3'], small), ...leads(data, 'ba3', CAPACITY, ['ba1'], large)],
      };
    },
  },
  {
    id: 'da-9',
    where: 'Fig. 4',
    statement: 'Jain’s index rises with the cache for all four schemes, and that of the proposed one is the highest.',
    paper: 'a trend and an ordering',
    experiments: [byCacheSize],
    judge: ([data]) => ({
      measured: `proposed: ${atEnds(data, valueOf(data, 'proposed', 'fairness'))}`,
      parts: [...trends(data, 'fairness', 'rises', 'cacheSize'), ...leads(data, 'proposed', 'fairness')],
    }),
  },
  {
    id: 'da-10',
    where: 'Fig. 5',
    statement:
      'The hit ratio rises with the cache. The proposed scheme is above BA1 and BA2, and below BA3 (both reconstructed).',
    paper: 'a trend and an ordering',
    experiments: [byCacheSize],
    judge: ([data]) => ({
      measured: `${describeLead(data, 'ba3', 'proposed', 'hitRatio')}; ${describeLead(data, 'proposed', 'ba1', 'hitRatio')}`,
      parts: [
        ...trends(data, 'hitRatio', 'rises', 'cacheSize'),
        ...leads(data, 'proposed', 'hitRatio', ['ba1', 'ba2']),
        ...leads(data, 'ba3', 'hitRatio', ['proposed']),
      ],
    }),
  },
  {
    id: 'da-11',
    where: 'Fig. 6',
    statement:
      'Effective capacity falls with the active ratio for all four schemes, and the proposed one is always best.',
    paper: 'a trend and an ordering',
    experiments: [byActiveRatio],
    judge: ([data]) => ({
      measured: `proposed: ${atEnds(data, valueOf(data, 'proposed', CAPACITY), data.points(), 'Mbit/s')}`,
      parts: [...trends(data, CAPACITY, 'falls', 'activeRatio'), ...leads(data, 'proposed', CAPACITY)],
    }),
  },
  {
    id: 'da-12',
    where: 'Fig. 6',
    statement: 'The lead of the proposed scheme over BA3 (reconstructed) narrows as the active ratio rises.',
    paper: 'a trend',
    experiments: [byActiveRatio],
    judge: ([data]) => ({
      measured: capacityLead(data, 'proposed', 'ba3'),
      parts: trend(data, 'the lead', 'falls', 'activeRatio', leadOf(data, 'proposed', 'ba3', CAPACITY)),
    }),
  },
  {
    id: 'da-13',
    where: 'Fig. 7',
    statement: 'The proposed scheme has the highest Jain’s index at every active ratio.',
    paper: 'an ordering',
    experiments: [byActiveRatio],
    judge: ([data]) => ({
      measured: describeLead(data, 'proposed', 'ba3', 'fairness'),
      parts: leads(data, 'proposed', 'fairness'),
    }),
  },
  {
    id: 'da-14',
    where: 'Fig. 8',
    statement: 'BA3 (reconstructed) has the highest hit ratio at every active ratio.',
    paper: 'an ordering',
    experiments: [byActiveRatio],
    judge: ([data]) => ({
      measured: describeLead(data, 'ba3', 'proposed', 'hitRatio'),
      parts: leads(data, 'ba3', 'hitRatio'),
    }),
  },
];
