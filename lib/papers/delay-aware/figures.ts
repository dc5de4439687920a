import { indices } from '../../math/arrays.js';
import { counted } from '../../math/format.js';
import { estimate, gainPercent, paired } from '../../math/statistics.js';
import { captionOf, chartPoint, curveChart, metricLabel, styleOf } from '../../study/curves.js';
import type { Look, Row } from '../../study/exhibit.js';
import type { FigureSpec } from '../../study/paper.js';
import { parameterLabel } from '../../study/parameters.js';
import {
  deploymentMap,
  firstWorld,
  leadChart,
  metricFigures,
  oneNetwork,
  spotOf,
} from '../../study/small-cell-parts.js';
import { countParts, verdictOf } from '../../study/verdict.js';
import { resultClaims } from './claims-results.js';
import { byActiveRatio, byBlockLength, byCacheSize, convergence, RECONSTRUCTED } from './experiments.js';
import type { World } from './world.js';

const SHOWN = { effectiveCapacity: 'effective capacity', fairness: 'fairness', hitRatio: 'hit ratio' };
const ROUNDS_SHOWN = 6;
const LOOKS: Look[] = ['variant', 'variant2', 'proposed', 'variant3', 'baseline4'];
const DEPEND_ON_BLOCK_LENGTH = ['da-6', 'da-8', 'da-9', 'da-10'];

const scenario: FigureSpec = {
  id: 'fig-1',
  experiments: [oneNetwork],
  draw: ([data]) => {
    const { deployment, positions } = firstWorld<World>(data);
    return deploymentMap(data, deployment, [
      { kind: 'markers', name: counted(positions.length, 'user'), look: 'proposed', at: positions.map(spotOf) },
    ]);
  },
};

const rounds: FigureSpec = {
  id: 'fig-2',
  experiments: [convergence],
  draw: ([data]) => ({
    title: 'Fig. 2: convergence of Algorithm 2',
    caption: `${captionOf(data)} Round 0 has the globally popular contents. A run that has ended keeps its last value.`,
    x: { label: 'Round' },
    y: { label: metricLabel(data.plan.paper, 'progress') },
    series: data.points().map((at, index) => {
      const runs = data.series('proposed', 'progress', at);
      return {
        name: `X = ${at.cacheSize}, ${at.activeRatio === 1 ? 'all always active' : 'uniform active levels'}`,
        look: (['proposed', 'variant', 'variant2', 'variant3'] as const)[index],
        points: indices(ROUNDS_SHOWN + 1).map((round) =>
          chartPoint(round, estimate(runs.map((values) => values[Math.min(round, values.length - 1)]))),
        ),
      };
    }),
  }),
};

const crossingByBlockLength: FigureSpec = {
  id: 'fig-block-length',
  experiments: byBlockLength,
  draw: (sweeps) => ({
    title: 'BA1 against BA3, by block length',
    caption: `${captionOf(sweeps[0])} The paper has the crossing between 75 and 100. ${RECONSTRUCTED}`,
    x: { label: parameterLabel(sweeps[0].plan.paper.parameters, 'cacheSize') },
    y: { label: 'Effective capacity: BA1 above BA3 (%)' },
    series: sweeps.map((data, index) => ({
      name: `T = ${data.plan.points[0].blockMs} ms`,
      look: LOOKS[index],
      points: data.points().map((at) => {
        const [ba1, ba3] = ['ba1', 'ba3'].map((scheme) => data.sample(scheme, 'effectiveCapacity', at));
        return chartPoint(at.cacheSize, estimate(gainPercent(ba1, ba3)));
      }),
    })),
  }),
};

const verdictsByBlockLength: FigureSpec = {
  id: 'table-block-length',
  experiments: byBlockLength,
  draw: async (sweeps) => {
    const rows: Row[] = [];
    for (const claim of resultClaims.filter(({ id }) => DEPEND_ON_BLOCK_LENGTH.includes(id))) {
      for (const data of sweeps) {
        const { parts } = await claim.judge([data]);
        rows.push({
          claim: claim.id,
          blockMs: data.plan.points[0].blockMs,
          verdict: verdictOf(parts),
          ...countParts(parts),
        });
      }
    }
    const caption = `${captionOf(sweeps[0])} The last three columns count each claim’s parts. ${RECONSTRUCTED}`;
    return { title: 'Verdicts by block length', caption, rows };
  },
};

const FEW_SIZES = { cacheSize: [25, 50, 100, 200] };

const leadSources: FigureSpec = {
  id: 'fig-lead-sources',
  experiments: [
    {
      schemes: ['proposed', 'delivery-only', 'placement-only', 'ba1'],
      vary: FEW_SIZES,
      trials: { quick: 5, paper: 100 },
    },
  ],
  draw: ([data]) =>
    leadChart(
      data,
      'Beyond the paper: sources of the lead over BA1',
      'Effective capacity above BA1’s (Mbit/s)',
      'effectiveCapacity',
    ),
};

const improvedGain: FigureSpec = {
  id: 'fig-improved-gain',
  experiments: [
    { schemes: ['improved', 'exact-delivery', 'proposed'], vary: FEW_SIZES, trials: { quick: 3, paper: 100 } },
  ],
  draw: ([data]) =>
    curveChart(
      data,
      'Beyond the paper: gain over the proposed scheme',
      'Gain in geometric-mean effective capacity (%)',
      data.plan.schemes
        .filter((scheme) => scheme !== 'proposed')
        .map((scheme) => ({
          ...styleOf(data.plan.paper, scheme),
          sample: (at) => {
            const [own, proposed] = [scheme, 'proposed'].map((name) => data.sample(name, 'utilityPerRequest', at));
            return paired(own, proposed, (a, b) => 100 * Math.expm1(a - b));
          },
        })),
      'The geometric mean over delivered requests is what P2 maximises.',
    ),
};

export const figures: FigureSpec[] = [
  scenario,
  rounds,
  ...metricFigures(3, 'cache size', byCacheSize, SHOWN, `T is in ms. ${RECONSTRUCTED}`),
  ...metricFigures(
    6,
    'the active ratio',
    byActiveRatio,
    SHOWN,
    `T is in ms. The paper gives no values of the ratio. ${RECONSTRUCTED}`,
  ),
  crossingByBlockLength,
  verdictsByBlockLength,
  leadSources,
  improvedGain,
];
