import { formatNumber } from '../../math/format.js';
import { estimate, paired, type Sample } from '../../math/statistics.js';
import { atEachPoint, atEnds, trend } from '../../study/claim-parts.js';
import type { ClaimSpec } from '../../study/paper.js';
import type { Params } from '../../study/parameters.js';
import type { SweepData } from '../../study/sweep-data.js';
import { ordering, printedNumber, type Part } from '../../study/verdict.js';
import { distinctRequests, TOP_SHARES } from './distinct.js';
import { byCacheSize, byUsers, byZipf, setting, shortRun } from './experiments.js';
import { ACCESS, BACKHAUL, equals, percent, printedGains, saving, savingPercent, TOTAL } from './gains.js';
import { paramsOf } from './parameters.js';
import { expectedDistinct } from './requests.js';
import { popularityOf } from './world.js';

function meetsCmp(data: SweepData, scheme: string, at: Params): Part {
  const label = `${data.plan.paper.schemes[scheme].label} over CMP at ζ = ${at.zipf}`;
  return equals(label, data.sample(scheme, TOTAL, at), data.sample('cmp', TOTAL, at));
}

const listed = (parts: Part[]): string =>
  parts.map((part) => `${part.label}: ${part.measured.split(';')[0]}`).join('; ');

export const trendClaims: ClaimSpec[] = [
  {
    id: 'ofdma-6',
    where: 'V-B',
    statement:
      'At ζ = 0.4 a period has the printed numbers of distinct requests: in all, in the top 10 % and in the top 3 %.',
    paper: '80.2, 18.2 and 7.9',
    experiments: [setting],
    judge: ([data]) => {
      const { users, contents } = paramsOf(data);
      const popularity = popularityOf({ contents, zipf: 0.4 }, data.plan.inputs.requests);
      const exact = (fewer: number): string =>
        TOP_SHARES.map((share) => Math.round(share * contents) - (share < 1 ? fewer : 0))
          .map((top) => formatNumber(expectedDistinct(popularity, users, Math.max(0, top))))
          .join(', ');
      return {
        measured: `in expectation ${exact(0)}; with one rank fewer in each top group ${exact(1)}`,
        parts: distinctRequests(data, 0.4).map((counts, at) =>
          printedNumber(`top ${100 * TOP_SHARES[at]} %`, [80.2, 18.2, 7.9][at], estimate(counts)),
        ),
      };
    },
  },
  {
    id: 'ofdma-7',
    where: 'V-B',
    statement: 'When all contents are equally popular, FTACPS has a lower latency than CMP.',
    paper: '38 % in backhaul latency, 32 % in total',
    experiments: [byZipf],
    judge: ([data]) =>
      printedGains([
        ['backhaul', 38, saving(data, 'ftacps-pf', 'cmp', BACKHAUL, { zipf: 0 })],
        ['total', 32, saving(data, 'ftacps-pf', 'cmp', TOTAL, { zipf: 0 })],
      ]),
  },
  {
    id: 'ofdma-8',
    where: 'V-B',
    statement:
      'CMP, URC and PRC meet at ζ = 0, and CMP, PRC and FTACPS meet when ζ is large. ' +
      'The paper’s axis is lost, so we judge “large” at the end of ours and far beyond.',
    paper: 'the gaps tend to zero',
    experiments: [byZipf, shortRun(['ftacps-pf', 'cmp', 'prc'], { zipf: 3 })],
    judge: ([data, skewed]) => {
      const parts = [
        ...['urc', 'prc'].map((scheme) => meetsCmp(data, scheme, { zipf: 0 })),
        ...['ftacps-pf', 'prc'].map((scheme) => meetsCmp(data, scheme, { zipf: 1.2 })),
        ...['ftacps-pf', 'prc'].map((scheme) => meetsCmp(skewed, scheme, { zipf: paramsOf(skewed).zipf })),
      ];
      return { measured: listed(parts), parts };
    },
  },
  {
    id: 'ofdma-9',
    where: 'V-B',
    statement: 'Popular random caching has a lower total latency than CMP.',
    paper: 'PRC outperforms CMP',
    experiments: [byZipf],
    judge: ([data]) => ({
      measured: `PRC’s gain over CMP is ${percent(saving(data, 'prc', 'cmp', TOTAL, { zipf: 0.56 }))} at ζ = 0.56`,
      parts: atEachPoint(data, 'CMP minus PRC', (at) => data.lead('cmp', 'prc', TOTAL, at), data.points().slice(1)),
    }),
  },
  {
    id: 'ofdma-10',
    where: 'V-A',
    statement: 'Larger femto caches lower the backhaul latency and the total latency of every placement.',
    paper: 'both fall significantly',
    experiments: [byCacheSize],
    judge: ([data]) => {
      const backhaul = (at: Params): Sample => data.sample('ftacps-pf', BACKHAUL, at);
      const upToMacro = data.points().slice(0, -1);
      const saved = savingPercent(backhaul(upToMacro.at(-1)!), backhaul(upToMacro[0]));
      const falls = (scheme: string): Part[] =>
        Object.entries({ backhaul: BACKHAUL, total: TOTAL }).flatMap(([name, metric]) =>
          trend(data, `${scheme}: ${name}`, 'falls', 'femtoCacheShare', (at) => data.sample(scheme, metric, at)),
        );
      return {
        measured: `FTACPS’s backhaul latency is ${atEnds(data, backhaul, upToMacro, 's')}, then ${atEnds(data, backhaul, data.points().slice(-1), 's')}`,
        parts: [
          ...['ftacps-pf', 'cmp', 'prc', 'urc'].flatMap(falls),
          ordering(
            '“significantly”: FTACPS saves over 1 % of backhaul latency from the smallest cache to 10 %',
            saved.map((share) => (share === null ? null : share - 1)),
            'points',
          ),
        ],
      };
    },
  },
  {
    id: 'ofdma-11',
    where: 'V-C',
    statement:
      'Access latency is lowest without caching, is higher for FTACPS than for CMP, and grows exponentially with the users.',
    paper: 'NC < CMP < FTACPS; exponential',
    experiments: [byUsers],
    judge: ([data]) => {
      const access = (at: Params): Sample => data.sample('ftacps-pf', ACCESS, at);
      const growth = (from: number, to: number): Sample =>
        paired(access({ users: to }), access({ users: from }), (after, before) => Math.log(after / before));
      const counts = data.plan.axes.users.map(Number);
      const [first, second, nextToLast, last] = [...counts.slice(0, 2), ...counts.slice(-2)];
      const degree = (estimate(growth(first, last)).mean ?? 0) / Math.log(last / first);
      return {
        measured: `FTACPS has ${atEnds(data, access, undefined, 's')}, which is growth like U to the power ${formatNumber(degree, 2)}`,
        parts: [
          ...['urc', 'cmp'].flatMap((scheme) =>
            atEachPoint(data, `${scheme} minus nc`, (at) => data.lead(scheme, 'nc', ACCESS, at)),
          ),
          ...atEachPoint(data, 'ftacps-pf minus cmp', (at) => data.lead('ftacps-pf', 'cmp', ACCESS, at)),
          ordering('it grows from the fewest users to the most', growth(first, last)),
          equals(
            'exponential: the last step’s growth rate over the first’s',
            growth(nextToLast, last),
            growth(first, second),
          ),
        ],
      };
    },
  },
];
