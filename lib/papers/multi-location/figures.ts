import { counted } from '../../math/format.js';
import { metricChart } from '../../study/curves.js';
import type { Chart } from '../../study/exhibit.js';
import type { FigureSpec } from '../../study/paper.js';
import { parameterInfo } from '../../study/parameters.js';
import {
  deploymentMap,
  firstWorld,
  leadChart,
  metricFigures,
  oneNetwork,
  spotOf,
} from '../../study/small-cell-parts.js';
import { byBackhaul, byCacheSize, byUsers, RECONSTRUCTED } from './experiments.js';
import type { World } from './world.js';

const OTHER_METRICS = { qosShare: 'satisfied users', hitRatio: 'hit ratio' };
const TABLE_1 = ['stations', 'users', 'bandwidthMHz', 'blocks', 'contents', 'powerDbm', 'noiseDbmPerHz'];
const REMARK = `B is in Mbit/s. The paper gives no ticks. ${RECONSTRUCTED}`;

const scenario: FigureSpec = {
  id: 'fig-1',
  experiments: [oneNetwork],
  draw: ([data]) => {
    const { deployment, positions, locations, demand } = firstWorld<World>(data);
    const spots = positions.map(spotOf);
    const own = spots.filter((_, at) => locations[at].user === 0);
    return deploymentMap(data, deployment, [
      { kind: 'markers', name: `Locations of ${counted(demand.length, 'user')}`, look: 'variant', at: spots },
      { kind: 'markers', name: 'Those of one user', look: 'improved', at: own, large: true },
    ]);
  },
};

const parameterTable: FigureSpec = {
  id: 'table-1',
  experiments: [oneNetwork],
  draw: ([{ plan }]) => ({
    title: 'Table 1: simulation parameters',
    caption: 'The values in use. The paper gives the noise density in dBm; it is per hertz.',
    rows: TABLE_1.map((name) => {
      const { meaning, unit = '', default: paper } = parameterInfo(plan.paper.parameters, name);
      return { parameter: meaning, name, value: plan.points[0][name], paper, unit };
    }),
  }),
};

const FEW_BACKHAULS = [5, 10, 20, 40, 80];

const leadSources: FigureSpec = {
  id: 'fig-lead-sources',
  experiments: [
    { schemes: ['proposed', 'delivery-only', 'placement-only', 'ba1'], vary: { backhaulMbps: FEW_BACKHAULS } },
  ],
  draw: ([data]) =>
    leadChart(data, 'Beyond the paper: sources of the lead over BA1', 'Utility above BA1’s (Σ ln bit/s)', 'utility'),
};

/** The values without interference would flatten the other panel. */
function ownScales(chart: Chart): Chart {
  return { ...chart, panelAxes: { 'interference = 0': { y: chart.y } } };
}

const improvedGain: FigureSpec = {
  id: 'fig-improved-gain',
  experiments: [
    {
      schemes: ['improved', 'proposed'],
      set: { boundFor: 'all' },
      vary: { interference: [1, 0], backhaulMbps: FEW_BACKHAULS },
      trials: { quick: 3, paper: 100 },
    },
  ],
  draw: ([data]) => {
    const chart = leadChart(
      data,
      'Beyond the paper: gain over the proposed scheme',
      'Gain in utility (Σ ln bit/s)',
      'utility',
    );
    return ownScales(chart);
  },
};

const improvedGap: FigureSpec = {
  id: 'fig-improved-gap',
  experiments: improvedGain.experiments,
  draw: ([data]) =>
    ownScales(
      metricChart(
        data,
        'Beyond the paper: distance to the dual bound',
        'dualGap',
        'Each scheme against the bound for its own caches. The bound lets users split, so the optimum may lie below it.',
      ),
    ),
};

export const figures: FigureSpec[] = [
  scenario,
  parameterTable,
  ...metricFigures(2, 'backhaul', byBackhaul, { utility: 'utility', ...OTHER_METRICS }, REMARK),
  ...metricFigures(5, 'cache size', byCacheSize, { utility: 'utility', ...OTHER_METRICS }, REMARK),
  ...metricFigures(8, 'the number of users', byUsers, { utilityPerUser: 'utility per user', ...OTHER_METRICS }, REMARK),
  leadSources,
  improvedGain,
  improvedGap,
];
