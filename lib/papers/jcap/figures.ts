import { definedValues, gainPercent, quantile, type Sample } from '../../math/statistics.js';
import { atEnds } from '../../study/claim-parts.js';
import { curveChart, metricChart, styleOf } from '../../study/curves.js';
import type { Exhibit } from '../../study/exhibit.js';
import type { Experiment, FigureSpec } from '../../study/paper.js';
import type { Params } from '../../study/parameters.js';
import type { SweepData } from '../../study/sweep-data.js';
import {
  byCacheSize,
  byCellCapacity,
  byUsersClustered,
  byUsersRandom,
  fewItems,
  fewUsersClustered,
  fewUsersRandom,
  SMALL_SET_NAMES,
  SMALL_SETS,
} from './experiments.js';
import { absoluteGap, GAP_STATISTICS, gapPercent, pooledGapPercent } from './gaps.js';

function hitRatioFigure(number: string, title: string, experiment: Experiment, remark = ''): FigureSpec {
  return {
    id: `fig-${number}`,
    experiments: [experiment],
    draw: ([data]) => metricChart(data, `Fig. ${number}: ${title}`, 'hitRatio', remark),
  };
}

/** The schemes that are measured against `reference`, with any of the user's. */
function besides(data: SweepData, reference: string): string[] {
  return data.plan.schemes.filter((scheme) => scheme !== reference);
}

function accuracyTable(sets: SweepData[]): Exhibit {
  const { trials, seed, paper, inputs } = sets[0].plan;
  const rows = sets.flatMap((data, set) => {
    const schemes = besides(data, 'exact');
    return schemes.flatMap((scheme) => {
      const gaps = data.points().flatMap((at) => absoluteGap(data, scheme, at));
      const isPrinted = scheme === 'iterative';
      return GAP_STATISTICS.map(({ name, level, printedGap, printedPercent }) => ({
        set: SMALL_SET_NAMES[set],
        ...(schemes.length > 1 && { scheme }),
        statistic: name,
        gap: quantile(gaps, level),
        paperGap: isPrinted ? printedGap[set] : null,
        gapPercent: quantile(pooledGapPercent(data, scheme), level),
        paperGapPercent: isPrinted ? printedPercent[set] : null,
        instances: definedValues(gaps).length,
      }));
    });
  });
  return {
    title: 'Table I: accuracy of the iterative heuristic',
    caption:
      'The gap is the optimal hit ratio minus the heuristic’s (ΔH); in percent, of the optimum (G). ' +
      `The instances are those of Fig. 1, ${trials} a point; seed ${seed}. ${paper.describeData(inputs)}`,
    rows,
  };
}

const improvedGain: FigureSpec = {
  id: 'fig-improved-gain',
  experiments: [
    {
      schemes: ['iterative', 'improved', 'decoupled'],
      vary: { demand: ['clustered', 'random'], users: [100, 200, 400, 600] },
      quickVary: { users: [100, 400] },
      trials: { quick: 3, paper: 30 },
    },
  ],
  draw: ([data]) => {
    const over =
      (scheme: string, metric: string) =>
      (at: Params): Sample =>
        gainPercent(data.sample(scheme, metric, at), data.sample('iterative', 'hitRatio', at));
    const chart = curveChart(data, 'Beyond the paper: gain over the iterative heuristic', 'Gain in hit ratio (%)', [
      ...besides(data, 'iterative').map((scheme) => ({
        ...styleOf(data.plan.paper, scheme),
        sample: over(scheme, 'hitRatio'),
      })),
      { name: 'Upper bound', look: 'bound', sample: over('improved', 'upperBound') },
    ]);
    // The bound for random demand is loose, and would flatten the curves.
    const loose = atEnds(data, over('improved', 'upperBound'), data.points({ demand: 'random' }), '%');
    return {
      ...chart,
      series: chart.series.filter(({ look, panel }) => look !== 'bound' || panel !== 'demand = random'),
      caption: `${chart.caption} Not drawn, being off the scale: a bound of ${loose}.`,
    };
  },
};

const improvedGap: FigureSpec = {
  id: 'fig-improved-gap',
  experiments: [
    {
      schemes: ['iterative', 'decoupled', 'improved', 'exact'],
      set: { stations: 8, contents: 100, cellCapacity: 40, clusters: 5 },
      vary: { demand: ['clustered', 'random'], users: [20, 30, 40, 50, 60] },
      quickVary: { users: [20, 30] },
      trials: { quick: 3, paper: 20 },
      skipRefusals: true,
    },
  ],
  draw: ([data]) =>
    curveChart(
      data,
      'Beyond the paper: distance from the proven optimum',
      'Gap G to the optimum (%)',
      besides(data, 'exact').map((scheme) => ({
        ...styleOf(data.plan.paper, scheme),
        sample: (at) => gapPercent(data, scheme, at),
      })),
    ),
};

const OUR_USER_COUNTS = 'The values of U are our choice.';

export const figures: FigureSpec[] = [
  hitRatioFigure('1a', 'two cells, random demand', fewUsersRandom),
  hitRatioFigure('1b', 'two cells, clustered demand', fewUsersClustered),
  hitRatioFigure('1c', 'three cells, random demand', fewItems),
  { id: 'table-1', experiments: SMALL_SETS, draw: accuracyTable },
  hitRatioFigure('2a', 'number of users, random demand', byUsersRandom, OUR_USER_COUNTS),
  hitRatioFigure('2b', 'number of users, clustered demand', byUsersClustered, OUR_USER_COUNTS),
  hitRatioFigure('3a', 'cache size, 20 cells', byCacheSize(20)),
  hitRatioFigure('3b', 'cache size, 30 cells', byCacheSize(30)),
  hitRatioFigure(
    '3c',
    'cache size, 40 cells',
    byCacheSize(40),
    'The paper does not describe this panel: 40 cells is our choice.',
  ),
  hitRatioFigure('4', 'cell capacity', byCellCapacity, 'The paper does not give U: both values are our choice.'),
  improvedGain,
  improvedGap,
];
