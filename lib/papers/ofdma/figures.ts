import { randomStreams } from '../../math/random.js';
import { estimate } from '../../math/statistics.js';
import { chartPoint, curveChart, metricChart, metricLabel, styleOf } from '../../study/curves.js';
import type { Chart } from '../../study/exhibit.js';
import type { Experiment, FigureSpec } from '../../study/paper.js';
import type { Params } from '../../study/parameters.js';
import type { SweepData } from '../../study/sweep-data.js';
import { distinctRequests, REQUEST_SETS, TOP_SHARES } from './distinct.js';
import { networkMap, twoPhases } from './drawings.js';
import { byCacheSize, byUsers, byZipf, perUser, setting } from './experiments.js';
import { ownFigures } from './figures-own.js';
import { missedTargets } from './gains.js';
import { drawLayout } from './layout.js';
import { paramsOf } from './parameters.js';
import { constraintTable, parameterTable } from './tables.js';
import { requireTimings, runTimeChart } from './timing.js';

const networkFigure: FigureSpec = {
  id: 'fig-3',
  experiments: [setting],
  draw: ([data]) => {
    const { seed, inputs, paper } = data.plan;
    const params = paramsOf(data);
    return networkMap(
      { layout: drawLayout(params, randomStreams(seed, 0), inputs.district) },
      {
        title: 'Fig. 3: one network',
        caption: `The first network of seed ${seed}. The data centre is ${params.dataCentreM} m to the east. ${paper.describeData(inputs)}`,
        femtoRadiusM: params.femtoRadiusM,
        macroRadiusM: params.macroRadiusM,
      },
    );
  },
};

/** No caching is the same at every cache size, so it is run once. */
function cacheFigure(panel: string, what: string, metric: string): FigureSpec {
  return {
    id: `fig-4${panel}`,
    experiments: [byCacheSize, { schemes: ['nc'] }],
    draw: ([data, uncached]) => {
      const { paper, schemes } = data.plan;
      const curves = [
        ...schemes.map((scheme) => ({
          ...styleOf(paper, scheme),
          sample: (at: Params) => data.sample(scheme, metric, at),
        })),
        { ...styleOf(paper, 'nc'), sample: () => uncached.sample('nc', metric) },
      ];
      const title = `Fig. 4${panel}: ${what} against the femto cache size`;
      return curveChart(data, title, metricLabel(paper, metric), curves, missedTargets(data, uncached));
    },
  };
}

const userFigure: FigureSpec = {
  id: 'fig-5',
  experiments: [perUser({ quick: 1, paper: 1 })],
  draw: ([data]) => {
    const chart = metricChart(data, 'Fig. 5: latency of each user', 'userLatencyS');
    const network = data.plan.trials === 1 ? 'The network is that of Fig. 3. ' : '';
    return { ...chart, caption: `${chart.caption} ${network}${missedTargets(data)}` };
  },
};

const distinctFigure: FigureSpec = {
  id: 'fig-6a',
  experiments: [setting],
  draw: ([data]) => {
    const { users, contents } = paramsOf(data);
    const { seed, paper, inputs } = data.plan;
    const exponents = [0, 0.2, 0.4, 0.56, 0.8, 1, 1.2];
    const counts = exponents.map((zipf) => distinctRequests(data, zipf));
    return {
      title: 'Fig. 6a: distinct requests against the Zipf exponent',
      caption:
        `Means of ${REQUEST_SETS} sets of requests a point, with 95 % intervals; seed ${seed}. ` +
        `U = ${users}, C = ${contents}. ${paper.describeData(inputs)}`,
      x: { label: 'Zipf exponent ζ' },
      y: { label: 'Distinct contents requested' },
      series: TOP_SHARES.map((share, top) => ({
        name: share === 1 ? 'All contents' : `Most popular ${100 * share} %`,
        points: exponents.map((zipf, at) => chartPoint(zipf, estimate(counts[at][top]))),
      })),
    };
  },
};

function latencyFigure(number: string, title: string, experiment: Experiment, metric: string): FigureSpec {
  return {
    id: `fig-${number}`,
    experiments: [experiment],
    draw: ([data]) => perFemto(data, metricChart(data, `Fig. ${number}: ${title}`, metric, missedTargets(data))),
  };
}

/** The paper counts the users of one femto cell. Given users belong to none. */
function perFemto(data: SweepData, chart: Chart): Chart {
  const { macroUsers, stations } = paramsOf(data);
  const counts = data.plan.axes.users;
  if (!counts || data.plan.inputs.district?.users || stations === 1 || macroUsers > Number(counts[0])) return chart;
  const series = chart.series.map(({ points, ...rest }) => ({
    ...rest,
    points: points.map((point) => ({ ...point, x: (Number(point.x) - macroUsers) / (stations - 1) })),
  }));
  return { ...chart, x: { label: 'Users per femto station' }, series };
}

export const figures: FigureSpec[] = [
  { id: 'fig-2', experiments: [], draw: twoPhases },
  networkFigure,
  cacheFigure('a', 'backhaul latency', 'backhaulLatencyS'),
  cacheFigure('b', 'total latency', 'totalLatencyS'),
  userFigure,
  distinctFigure,
  latencyFigure('6b', 'backhaul latency against the Zipf exponent', byZipf, 'backhaulLatencyS'),
  latencyFigure('6c', 'total latency against the Zipf exponent', byZipf, 'totalLatencyS'),
  latencyFigure('7a', 'access latency against the number of users', byUsers, 'accessLatencyS'),
  latencyFigure('7b', 'backhaul latency against the number of users', byUsers, 'backhaulLatencyS'),
  latencyFigure('7c', 'total latency against the number of users', byUsers, 'totalLatencyS'),
  { id: 'fig-7d', experiments: [setting], draw: ([data]) => runTimeChart(requireTimings(data.plan.inputs)) },
  { id: 'table-3', experiments: [setting], draw: ([data]) => constraintTable(paramsOf(data)) },
  { id: 'table-4', experiments: [setting], draw: ([data]) => parameterTable(paramsOf(data)) },
  ...ownFigures,
];
