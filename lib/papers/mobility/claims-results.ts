import { indices } from '../../math/arrays.js';
import { counted, formatEstimate } from '../../math/format.js';
import { difference, estimate, gainPercent, paired, type Sample } from '../../math/statistics.js';
import { atEachPoint, atEnds, placeOf, trend, type Quantity } from '../../study/claim-parts.js';
import type { ClaimSpec } from '../../study/paper.js';
import type { SweepData } from '../../study/sweep-data.js';
import { ordering, printedNumber, type Part } from '../../study/verdict.js';
import { atDefaults, BASELINES, byCacheSize, byUsers } from './experiments.js';

/** Below this θ the paper finds its scheme "nearly twice" as good. */
const SMALL_CACHE_SHARE = 0.15;

function labelOf(data: SweepData, scheme: string): string {
  return data.plan.paper.schemes[scheme].label;
}

/** How much more a scheme pays than the proposed one. */
function excess(data: SweepData, scheme: string, metric = 'cost'): Quantity {
  return (at) => data.lead(scheme, 'proposed', metric, at);
}

function ratio(data: SweepData, scheme: string): Quantity {
  return (at) => paired(data.sample(scheme, 'cost', at), data.sample('proposed', 'cost', at), (a, b) => a / b);
}

function perBaseline(data: SweepData, describe: (scheme: string) => string): string {
  return BASELINES.map((scheme) => `${labelOf(data, scheme)} ${describe(scheme)}`).join('; ');
}

function baselinesPayMore(data: SweepData, points = data.points()): Part[] {
  return BASELINES.flatMap((scheme) =>
    atEachPoint(data, `${labelOf(data, scheme)} - Proposed`, excess(data, scheme), points),
  );
}

export const resultClaims: ClaimSpec[] = [
  {
    id: 'mob-1',
    where: 'Fig. 3',
    statement: 'The proposed scheme is the cheapest of the four in every slot.',
    paper: 'in all 20 slots',
    experiments: [atDefaults],
    judge: ([data]) => {
      const inSlot = (scheme: string, slot: number): Sample =>
        data.series(scheme, 'costBySlot').map((costs) => costs[slot]);
      const bySlot = indices(Number(data.points()[0].slots)).map((slot) =>
        BASELINES.map((scheme) =>
          ordering(
            `${labelOf(data, scheme)} - Proposed in slot ${slot + 1}`,
            difference(inSlot(scheme, slot), inSlot('proposed', slot)),
          ),
        ),
      );
      const won = bySlot.filter((parts) => parts.every(({ status }) => status === 'holds')).length;
      const mean = (scheme: string): string => formatEstimate(estimate(data.sample(scheme, 'cost')));
      return {
        measured: `clearly the cheapest in ${won} of ${counted(bySlot.length, 'slot')}; on average ${mean('proposed')} against ${perBaseline(data, mean)}`,
        parts: bySlot.flat(),
      };
    },
  },
  {
    id: 'mob-2',
    where: 'Fig. 4',
    statement: 'The normalised cost of the proposed scheme falls as users are added.',
    paper: 'falls gradually',
    experiments: [byUsers],
    judge: ([data]) => {
      const cost: Quantity = (at) => data.sample('proposed', 'cost', at);
      return { measured: atEnds(data, cost), parts: trend(data, 'Proposed', 'falls', 'users', cost) };
    },
  },
  {
    id: 'mob-3',
    where: 'Fig. 4',
    statement: 'The three baselines cost more than the proposed scheme at every number of users.',
    paper: 'they stay at a high level',
    experiments: [byUsers],
    judge: ([data]) => ({
      measured: `cost over the proposed scheme’s: ${perBaseline(data, (scheme) => atEnds(data, ratio(data, scheme)))}`,
      parts: baselinesPayMore(data),
    }),
  },
  {
    id: 'mob-4',
    where: 'Fig. 5',
    statement:
      'With caches below 15 % of the catalogue, the baselines cost nearly twice as much as the proposed scheme.',
    paper: 'a ratio near 2',
    experiments: [byCacheSize],
    judge: ([data]) => {
      const small = data.points().filter(({ cacheShare }) => Number(cacheShare) < SMALL_CACHE_SHARE);
      const ratios = BASELINES.flatMap((scheme) =>
        small.map((at) =>
          printedNumber(
            `${labelOf(data, scheme)} / Proposed at ${placeOf(data, at)}`,
            2,
            estimate(ratio(data, scheme)(at)),
          ),
        ),
      );
      return {
        measured: perBaseline(data, (scheme) => atEnds(data, ratio(data, scheme), small)),
        parts: [...baselinesPayMore(data, small), ...ratios],
      };
    },
  },
  {
    id: 'mob-5',
    where: 'Fig. 5',
    statement: 'The lead of the proposed scheme shrinks as the caches grow.',
    paper: 'shrinks slowly',
    experiments: [byCacheSize],
    judge: ([data]) => ({
      measured: `lead over ${perBaseline(data, (scheme) => atEnds(data, excess(data, scheme)))}`,
      parts: BASELINES.flatMap((scheme) =>
        trend(data, `lead over ${labelOf(data, scheme)}`, 'falls', 'cacheShare', excess(data, scheme)),
      ),
    }),
  },
  {
    id: 'mob-6',
    where: 'Fig. 5',
    statement: 'With large caches, the lead of the proposed scheme comes mainly from handovers.',
    paper: 'mainly from handovers',
    experiments: [byCacheSize],
    judge: ([data]) => {
      const [at] = data.points().slice(-1);
      const leads = (scheme: string): Sample[] =>
        ['handoverPart', 'transmissionPart'].map((metric) => excess(data, scheme, metric)(at));
      const inWords = (scheme: string): string =>
        leads(scheme)
          .map((lead) => formatEstimate(estimate(lead)))
          .join(' and ');
      return {
        measured: `at ${placeOf(data, at)}, the handover and transmission parts of the lead over ${perBaseline(data, inWords)}`,
        parts: BASELINES.flatMap((scheme) => {
          const [handover, transmission] = leads(scheme);
          const label = `handover part of the lead over ${labelOf(data, scheme)}`;
          return [
            ordering(label, handover),
            ordering(`${label} - transmission part`, difference(handover, transmission)),
          ];
        }),
      };
    },
  },
  {
    id: 'mob-7',
    where: 'III-B',
    statement:
      'Algorithm 2 lowers both the transmission and the handover cost. We compare with Algorithm 1 alone, and with MCMA.',
    paper: 'significantly; no number',
    experiments: [{ schemes: ['proposed', 'caching-only', 'mcma'] }],
    judge: ([data]) => {
      const parts = ['caching-only', 'mcma'].flatMap((scheme) =>
        Object.entries({ transmission: 'transmissionUsd', handovers: 'handovers' }).map(([name, metric]) => {
          const change = gainPercent(data.sample('proposed', metric), data.sample(scheme, metric));
          const saving = change.map((percent) => (percent === null ? null : -percent));
          return ordering(`${name} saved against ${labelOf(data, scheme)}`, saving, '%');
        }),
      );
      return { measured: parts.map(({ label, measured }) => `${label}: ${measured}`).join('; '), parts };
    },
  },
];
