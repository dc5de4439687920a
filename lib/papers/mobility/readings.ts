import { minimum } from '../../math/arrays.js';
import { formatEstimate } from '../../math/format.js';
import { estimate } from '../../math/statistics.js';
import { captionOf, chartPoint, metricLabel, styleOf } from '../../study/curves.js';
import type { Row } from '../../study/exhibit.js';
import type { Experiment, FigureSpec } from '../../study/paper.js';
import type { SweepData } from '../../study/sweep-data.js';
import { countParts, ordering } from '../../study/verdict.js';
import { BASELINES, PAPER_SCHEMES } from './experiments.js';
import type { MobilityParams } from './parameters.js';

/** The other ways to read the paper, or to fill its gaps, each as a change from our defaults. */
const READINGS: Record<string, Partial<MobilityParams>> = {
  'Our defaults': {},
  'Misses are free (printed)': { miss: 'free' },
  'Q with the path (printed)': { requestWeight: 'path' },
  'Free misses and path': { miss: 'free', requestWeight: 'path' },
  'No Q': { requestWeight: 'none' },
  'A miss pays a fetch': { miss: 'fetch-price' },
  'A miss is handed over': { miss: 'handover' },
  'Own maxima': { normaliser: 'own' },
  'Maxima per slot': { normaliser: 'per-slot' },
  'A handover counts once': { handoverCount: 'changes' },
  'Caches overflow (printed)': { lastContent: 'overflows' },
  'Alg. 2 keeps all covered': { keepRule: 'covered' },
  'Alg. 2 overloads cells': { startMatching: 'overlay' },
  'Alg. 2 also moves users': { localSearch: 'swaps-and-moves' },
  'MCMA and MCRA keep users': { baselineMemory: 'keep-covered' },
  'All keep covered users': { baselineMemory: 'keep-covered', keepRule: 'covered' },
  'RCPA redraws each slot': { randomCaches: 'every-slot' },
  'Caches start full': { startCaches: 'popular' },
  'Radius 200 m': { radiusM: 200 },
  'Radius 600 m': { radiusM: 600 },
  'Speed 0.1 to 0.3 m/s': { minSpeedMps: 0.1, maxSpeedMps: 0.3 },
  'Speed 5 to 15 m/s': { minSpeedMps: 5, maxSpeedMps: 15 },
  'Uniform positions': { positions: 'uniform' },
};
const NAMES = Object.keys(READINGS);

// Axes of one value, since a user's own setting would replace a fixed value and leave the row's name wrong.
const experiments = Object.values(READINGS).map((changes): Experiment => ({
  schemes: PAPER_SCHEMES,
  vary: Object.fromEntries(Object.entries(changes).map(([name, value]) => [name, [value]])),
}));

function caption([defaults]: SweepData[]): string {
  return `Each row changes only what it names. ${captionOf(defaults)}`;
}

function verdictRow(data: SweepData, reading: number): Row {
  const mean = (scheme: string): number => estimate(data.sample(scheme, 'cost')).mean ?? 0;
  const rival = BASELINES.reduce((best, scheme) => (mean(scheme) < mean(best) ? scheme : best));
  const { fails, open } = countParts(BASELINES.map((scheme) => ordering('', data.lead(scheme, 'proposed', 'cost'))));
  const [own, ...others] = PAPER_SCHEMES.map((scheme) =>
    data.seriesEstimates(scheme, 'costBySlot').map((slot) => slot.mean ?? 0),
  );
  return {
    reading: NAMES[reading],
    conclusion: fails > 0 ? 'fails' : open > 0 ? 'open' : 'holds',
    rival,
    lead: formatEstimate(estimate(data.lead(rival, 'proposed', 'cost'))),
    slotsWon: own.filter((cost, slot) => cost < minimum(others.map((costs) => costs[slot]))).length,
    set: Object.entries(READINGS[NAMES[reading]])
      .map(([name, value]) => `${name}=${value}`)
      .join(' '),
    ...Object.fromEntries(data.plan.schemes.map((scheme) => [scheme, estimate(data.sample(scheme, 'cost')).mean])),
  };
}

export const readingsFigure: FigureSpec = {
  id: 'fig-readings',
  experiments,
  draw: (results) => {
    const { paper, schemes } = results[0].plan;
    return {
      title: 'The four schemes under each reading of the paper',
      caption: caption(results),
      x: { label: 'Reading' },
      y: { label: metricLabel(paper, 'cost') },
      series: schemes.map((scheme) => ({
        ...styleOf(paper, scheme),
        points: results.map((data, reading) => chartPoint(NAMES[reading], estimate(data.sample(scheme, 'cost')))),
      })),
    };
  },
};

export const readingsTable: FigureSpec = {
  id: 'table-readings',
  experiments,
  draw: (results) => ({
    title: 'Is the proposed scheme the cheapest?',
    caption:
      'The rival is the cheapest baseline, and the lead its cost less the proposed scheme’s, trial by trial. The ' +
      'conclusion holds if the intervals of all three leads lie above 0, and fails if one lies below. Slots won are ' +
      `counted on the mean curves. ${caption(results)}`,
    rows: results.map(verdictRow),
  }),
};
