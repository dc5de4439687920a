import { estimate, gainPercent } from '../../math/statistics.js';
import {
  captionOf,
  chartPoint,
  curveChart,
  metricChart,
  metricLabel,
  styleOf,
  type Curve,
} from '../../study/curves.js';
import type { Chart, Series } from '../../study/exhibit.js';
import type { Experiment, FigureSpec } from '../../study/paper.js';
import type { Params } from '../../study/parameters.js';
import type { SweepData } from '../../study/sweep-data.js';
import { drawings } from './drawings.js';
import { atDefaults, byCacheSize, byUsers, FEW_TRIALS, PAPER_SCHEMES } from './experiments.js';
import { readingsFigure, readingsTable } from './readings.js';

/** Charts side by side, each under its heading and with a y axis of its own. Title and caption are the first one's. */
function inPanels(charts: [heading: string, chart: Chart][]): Chart {
  return {
    ...charts[0][1],
    series: charts.flatMap(([panel, { series }]) => series.map((curve) => ({ ...curve, panel }))),
    panelAxes: Object.fromEntries(charts.map(([panel, { y }]) => [panel, { y }])),
  };
}

/** @param panels per metric, its heading. */
function panelFigure(
  number: number,
  title: string,
  experiment: Experiment,
  panels: Record<string, string>,
): FigureSpec {
  return {
    id: `fig-${number}`,
    experiments: [experiment],
    draw: ([data]) =>
      inPanels(
        Object.entries(panels).map(([metric, heading]) => [
          heading,
          metricChart(data, `Fig. ${number}: ${title}`, metric),
        ]),
      ),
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

const improvedCost: FigureSpec = {
  id: 'fig-improved-cost',
  experiments: [
    {
      schemes: ['proposed', 'exact-association', 'improved', 'offline'],
      vary: { cacheShare: [0.02, 0.1, 0.3, 0.5] },
      quickVary: { cacheShare: [0.1, 0.5] },
      trials: FEW_TRIALS,
    },
  ],
  draw: ([data]) => {
    const { paper, schemes } = data.plan;
    const curves = schemes.map((scheme) => ({
      ...styleOf(paper, scheme),
      sample: (at: Params) => data.sample(scheme, 'cost', at),
    }));
    const bound: Curve = {
      name: 'Lower bound',
      look: 'bound',
      sample: (at) => data.sample('offline', 'lowerBound', at),
    };
    const gaps = curves
      .slice(1)
      .map((curve) => ({ ...curve, sample: (at: Params) => gainPercent(curve.sample(at), bound.sample(at)) }));
    const title = 'Beyond the paper: how low can the cost go?';
    const remark = 'Our schemes do not enter the shared maxima. The offline plan and the bound know the future.';
    return inPanels([
      ['Objective (6a)', curveChart(data, title, metricLabel(paper, 'cost'), [...curves, bound], remark)],
      ['Distance from the bound', curveChart(data, title, 'Cost above the lower bound (%)', gaps)],
    ]);
  },
};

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
      vary: { handoverWeight: [0.01, 0.1, 0.3, 0.5, 1, 2] },
      quickVary: { handoverWeight: [0.01, 0.3, 1, 2] },
      trials: { quick: 3, paper: 50 },
    },
  ],
  draw: ([data]): Chart => {
    const { paper, points, axes } = data.plan;
    return {
      title: 'Beyond the paper: handovers against transmission',
      caption:
        `From right to left, a curve weights handovers by ${axes.handoverWeight.join(', ')}; (6a) has 1. ` +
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
