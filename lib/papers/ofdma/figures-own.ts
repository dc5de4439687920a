import { maximum } from '../../math/arrays.js';
import { estimate } from '../../math/statistics.js';
import { captionOf, curveChart, metricChart, metricLabel, styleOf } from '../../study/curves.js';
import type { Row } from '../../study/exhibit.js';
import type { FigureSpec } from '../../study/paper.js';
import type { Params } from '../../study/parameters.js';
import type { SweepData } from '../../study/sweep-data.js';
import { shortRun, THREE_USER_COUNTS } from './experiments.js';
import { missedPercents, missedTargets, savingPercent } from './gains.js';

const READINGS: Record<string, Params> = {
  'Our defaults': {},
  'Interferer per hertz, as printed': { interfererPer: 'hertz' },
  'Interferer 10 dB stronger': { interfererDbm: -110 },
  'No shadowing on the backhaul': { backhaulShadowingDb: 0 },
  'Sizes: 1.5 is a standard deviation': { sizeLogVariance: 2.25 },
  'Reach d_max of 140 m': { reachM: 140 },
  'Fixed association for both': { association: 'fixed' },
  'Searched association for both': { association: 'search' },
};

function readingRow(reading: string, forFtacps: SweepData, forCmp = forFtacps): Row {
  const [own, other] = [forFtacps.sample('ftacps-pf', 'totalLatencyS'), forCmp.sample('cmp', 'totalLatencyS')];
  const { mean, ciLow, ciHigh } = estimate(savingPercent(own, other));
  const { paper, schemes } = forFtacps.plan;
  const foreignGains = schemes
    .filter((scheme) => paper.schemes[scheme].foreign)
    .map((scheme): [string, number | null] => [
      `gainPercent of ${scheme}`,
      estimate(savingPercent(forFtacps.sample(scheme, 'totalLatencyS'), other)).mean,
    ]);
  return {
    reading,
    ftacpsS: estimate(own).mean,
    cmpS: estimate(other).mean,
    gainPercent: mean,
    ciLow,
    ciHigh,
    ...Object.fromEntries(foreignGains),
    latePercent: maximum(missedPercents([forFtacps, forCmp], 'missedDeadline')),
    slowPercent: maximum(missedPercents([forFtacps, forCmp], 'missedMinRate')),
  };
}

const readings: FigureSpec = {
  id: 'table-readings',
  experiments: Object.values(READINGS).map((set) => shortRun(['ftacps-pf', 'cmp'], set)),
  draw: (sets) => {
    const fixed = sets[Object.values(READINGS).findIndex(({ association }) => association === 'fixed')];
    return {
      title: 'What moves the gain of FTACPS over CMP in total latency',
      caption:
        'One change a row; the paper reports 27.3 %. The last two columns are the periods that miss the deadline ' +
        `and the minimum rate, for the scheme that misses most. ${captionOf(sets[0])}`,
      rows: [
        ...Object.keys(READINGS).map((reading, at) => readingRow(reading, sets[at])),
        readingRow('Fixed association for CMP alone', sets[0], fixed),
      ],
    };
  },
};

const USERS = { users: THREE_USER_COUNTS };

const improvedLatency: FigureSpec = {
  id: 'fig-improved-latency',
  experiments: [{ schemes: ['improved', 'ftacps-pf', 'cmp'], vary: USERS }],
  draw: ([data]) => metricChart(data, 'Beyond the paper: total latency', 'totalLatencyS', missedTargets(data)),
};

const improvedBounds: FigureSpec = {
  id: 'fig-improved-bounds',
  experiments: [shortRun(['ftacps-pf', 'improved'], { bounds: 'compute' }, USERS)],
  draw: ([data]) => {
    const { paper, schemes } = data.plan;
    const charts = schemes.map((scheme) => {
      const of = (metric: string) => (at: Params) => data.sample(scheme, metric, at);
      const curves = [
        { ...styleOf(paper, scheme), sample: of('backhaulLatencyS') },
        { name: 'Bound at this association', look: 'optimum' as const, sample: of('givenAssociationBoundS') },
        { name: 'Bound at any association', look: 'bound' as const, sample: of('anyAssociationBoundS') },
      ];
      const title = 'Beyond the paper: backhaul latency and its lower bounds';
      const remark = `Both bounds hold for the placement of their panel. ${missedTargets(data)}`;
      return curveChart(data, title, metricLabel(paper, 'backhaulLatencyS'), curves, remark);
    });
    const series = charts.flatMap((chart) => chart.series.map((curve) => ({ ...curve, panel: chart.series[0].name })));
    return { ...charts[0], series };
  },
};

export const ownFigures = [readings, improvedLatency, improvedBounds];
