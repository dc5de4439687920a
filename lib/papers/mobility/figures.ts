import { estimate } from '../../math/statistics.js';
import { captionOf, chartPoint, curveChart, metricChart, metricLabel, styleOf } from '../../study/curves.js';
import type { Chart, Series } from '../../study/exhibit.js';
import type { Experiment, FigureSpec } from '../../study/paper.js';
import type { Params } from '../../study/parameters.js';
import type { SweepData } from '../../study/sweep-data.js';
import { drawings } from './drawings.js';
import { atDefaults, byCacheSize, byUsers, FEW_TRIALS, PAPER_SCHEMES } from './experiments.js';
import { readingsFigure, readingsTable } from './readings.js';

/** One panel per metric, under its heading and with an axis of its own. */
function panelFigure(
  number: number,
  title: string,
  experiment: Experiment,
  panels: Record<string, string>,
): FigureSpec {
  return {
    id: `fig-${number}`,
    experiments: [experiment],
    draw: ([data]) => {
      const charts = Object.entries(panels).map(([metric, panel]) => ({
        panel,
        chart: metricChart(data, `Fig. ${number}: ${title}`, metric),
      }));
      return {
        ...charts[0].chart,
        series: charts.flatMap(({ panel, chart }) => chart.series.map((series) => ({ ...series, panel }))),
        panelAxes: Object.fromEntries(charts.map(({ panel, chart }) => [panel, { y: chart.y }])),
      };
    },
  };
}

const SLOT_PANELS = {
  costBySlot: 'Normalised, in each slot',
  runningCost: 'Normalised, mean so far',
  transmissionBySlot: 'Raw transmission cost (5)',
  handoversBySlot: 'Raw handover cost (4)',
};
const MEAN_PANELS = {
  cost: 'Objective (6a)',
  hitRatio: 'Requests served from a cache',
  transmissionUsd: 'Raw transmission cost (5)',
  handovers: 'Raw handover cost (4)',
};

const ON_THE_WAY = ['proposed', 'exact-association', 'improved', 'offline'];

const improvedCost: FigureSpec = {
  id: 'fig-improved-cost',
  experiments: [{ schemes: ON_THE_WAY, vary: { cacheShare: [0.02, 0.1, 0.3, 0.5] }, trials: FEW_TRIALS }],
  draw: ([data]) => {
    const { paper } = data.plan;
    const curves = ON_THE_WAY.map((scheme) => ({
      ...styleOf(paper, scheme),
      sample: (at: Params) => data.sample(scheme, 'cost', at),
    }));
    return curveChart(
      data,
      'Beyond the paper: how low can the cost go?',
      metricLabel(paper, 'cost'),
      [...curves, { name: 'Lower bound', look: 'bound', sample: (at) => data.sample('offline', 'lowerBound', at) }],
      'All are divided by the maxima of the paper’s four schemes. The offline plan and the bound know the future.',
    );
  },
};

const HANDOVER_WEIGHTS = [0.01, 0.03, 0.1, 0.3, 1, 3, 10];

/** A scheme's raw costs at each point, one against the other. */
function tradeSeries(data: SweepData, scheme: string, points: Params[]): Series {
  return {
    ...styleOf(data.plan.paper, scheme),
    points: points.map((at) =>
      chartPoint(
        estimate(data.sample(scheme, 'handovers', at)).mean ?? 0,
        estimate(data.sample(scheme, 'transmissionUsd', at)),
      ),
    ),
  };
}

const improvedTrade: FigureSpec = {
  id: 'fig-improved-trade',
  experiments: [
    {
      schemes: [...PAPER_SCHEMES, 'exact-association', 'improved'],
      vary: { handoverWeight: HANDOVER_WEIGHTS },
      trials: { quick: 4, paper: 50 },
    },
  ],
  draw: ([data]): Chart => {
    const { paper, points } = data.plan;
    return {
      title: 'Beyond the paper: handovers against transmission',
      caption:
        `From right to left, a curve weights handovers by ${HANDOVER_WEIGHTS.join(', ')}; (6a) has 1. ` +
        `The paper’s schemes heed no weight. Intervals are those of the transmission cost. ${captionOf(data)}`,
      x: { label: metricLabel(paper, 'handovers') },
      y: { label: metricLabel(paper, 'transmissionUsd') },
      series: data.plan.schemes.map((scheme) =>
        tradeSeries(data, scheme, PAPER_SCHEMES.includes(scheme) ? [points[0]] : points),
      ),
    };
  },
};

export const figures: FigureSpec[] = [
  ...drawings,
  panelFigure(3, 'cost slot by slot', atDefaults, SLOT_PANELS),
  panelFigure(4, 'number of users', byUsers, MEAN_PANELS),
  panelFigure(5, 'cache size', byCacheSize, MEAN_PANELS),
  readingsFigure,
  readingsTable,
  improvedCost,
  improvedTrade,
];
