import { estimate } from '../math/statistics.js';
import { captionOf } from '../study/curves.js';
import type { Row } from '../study/exhibit.js';
import type { Experiment, FigureSpec } from '../study/paper.js';
import type { Params } from '../study/parameters.js';
import type { SweepData } from '../study/sweep-data.js';
import { matrix } from './matrix.js';
import { crossMap, differences, paretoFront, scenarioMap, trendChart } from './pictures.js';
import { CROSSES, METHODS } from './schemes.js';
import { leaders, losses, winners } from './winners.js';

const METHODS_ALONE: Experiment = { schemes: METHODS };
const CROSSED: Experiment = { schemes: CROSSES, trials: { quick: 4, paper: 100 } };

/** Each passes through the default point, whose trials all share. */
const TRENDS = [
  {
    name: 'cacheShare',
    words: 'cache size',
    values: [0.02, 0.05, 0.1, 0.2, 0.4],
    quick: [0.02, 0.1, 0.4],
    isLog: true,
  },
  { name: 'backhaulMbps', words: 'backhaul', values: [2, 5, 20, 50, 200], quick: [2, 20, 200], isLog: true },
  { name: 'speedMps', words: 'speed', values: [0, 1.25, 5, 15], quick: [1.25, 15], isLog: false },
  {
    name: 'forecastError',
    words: 'error in the demand',
    values: [0, 0.25, 0.5, 0.75, 1],
    quick: [0, 1],
    isLog: false,
  },
];

const SWEEPS = TRENDS.map(({ name, values, quick }): Experiment => ({
  schemes: METHODS,
  vary: { [name]: values },
  quickVary: { [name]: quick },
  trials: { quick: 4, paper: 50 },
}));

/** Our choices of scenario that favour some methods, each undone. */
const VARIATIONS: Record<string, Params> = {
  'as it is': {},
  'fetches take no time, as in mobility': { fetches: 'at-once' },
  'private tastes, users at rest, as in jcap': { privateShare: 1, speedMps: 0 },
  'no limit on places, hardly any macro cell': { places: 1e6, macroBandwidthMHz: 0.1 },
  'a tenth of the interference': { interference: 0.1 },
};

function meansOf(data: SweepData, metric: string): Row {
  const means = data.plan.schemes.map((scheme) => [scheme, estimate(data.sample(scheme, metric)).mean] as const);
  return { best: leaders(data, metric, {}, data.plan.schemes), ...Object.fromEntries(means) };
}

const variations: FigureSpec = {
  id: 'table-4',
  experiments: Object.values(VARIATIONS).map((set) => ({ schemes: METHODS, set, trials: { quick: 3, paper: 25 } })),
  draw: (all) => ({
    title: 'Table 4: other scenarios',
    caption: `Best: the best mean, then those that it does not beat by the paired interval. ${captionOf(all[0])}`,
    rows: ['hitRatio', 'totalLatencyS'].flatMap((metric) =>
      Object.keys(VARIATIONS).map((scenario, at) => ({ metric, scenario, ...meansOf(all[at], metric) })),
    ),
  }),
};

function overSweeps(id: string, title: string, key: string, rowsOf: (data: SweepData) => Row[]): FigureSpec {
  return {
    id,
    experiments: SWEEPS,
    draw: (all) => ({
      title,
      caption: `${key} One parameter changes at a time; cacheShare is otherwise ${all[1].points()[0].cacheShare}. ${captionOf(all[0])}`,
      rows: all.flatMap(rowsOf),
    }),
  };
}

function ofOne(
  id: string,
  experiment: Experiment,
  draw: (data: SweepData) => ReturnType<FigureSpec['draw']>,
): FigureSpec {
  return { id, experiments: [experiment], draw: ([data]) => draw(data) };
}

export const figures: FigureSpec[] = [
  ofOne('fig-1', METHODS_ALONE, (data) => scenarioMap(data, 'Fig. 1: the scenario')),
  ofOne('table-1', METHODS_ALONE, (data) => matrix(data, 'Table 1: every method on every measure')),
  ofOne('fig-2', METHODS_ALONE, (data) => differences(data, 'Fig. 2: what each method changes')),
  ofOne('fig-3a', CROSSED, (data) =>
    crossMap(data, 'Fig. 3a: hit ratio of any placement with any association', 'hitRatio'),
  ),
  ofOne('fig-3b', CROSSED, (data) =>
    crossMap(data, 'Fig. 3b: latency of any placement with any association', 'totalLatencyS'),
  ),
  ofOne('fig-4', CROSSED, (data) => paretoFront(data, 'Fig. 4: hit ratio against latency')),
  ...TRENDS.map(({ words, isLog }, at) =>
    ofOne(`fig-${5 + at}`, SWEEPS[at], (data) =>
      trendChart(data, `Fig. ${5 + at}: the methods against ${words}`, isLog),
    ),
  ),
  overSweeps(
    'table-2',
    'Table 2: the winner, ours aside',
    'First the best mean; then the methods that it does not beat by the paired interval.',
    winners,
  ),
  overSweeps(
    'table-3',
    'Table 3: where ours loses',
    'The methods that beat ours by the paired interval, best first; percent is ours above the best of them, trial by trial.',
    losses,
  ),
  variations,
];
