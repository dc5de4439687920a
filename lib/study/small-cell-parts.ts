// What the two papers of Jing et al. share above their network: parameters, a map and ways to compare schemes.
import { counted } from '../math/format.js';
import { randomStreams } from '../math/random.js';
import type { Point } from '../network/layout.js';
import { catalogueDefaults, describeRequests } from '../network/request-log.js';
import type { Deployment } from '../network/small-cells.js';
import { atEachPoint, atEnds, trend, type Quantity } from './claim-parts.js';
import { curveChart, metricChart, styleOf } from './curves.js';
import type { Chart, Drawing, Layer, Spot } from './exhibit.js';
import type { Experiment, FigureSpec, Inputs } from './paper.js';
import { real, whole, type Params } from './parameters.js';
import type { SweepData } from './sweep-data.js';
import type { Part } from './verdict.js';

const CONTENTS = 1000;
const origin = { paper: 'simulation set-up' };

/** The two papers print the same values for these. */
export const networkParameters = {
  stations: whole({ default: 9, min: 1, max: 500, symbol: 'M', meaning: 'Stations', origin }),
  contents: whole({ default: CONTENTS, min: 1, max: 1e6, symbol: 'F', meaning: 'Contents', origin }),
  sideM: real({
    default: 60,
    min: 1,
    max: 1e5,
    unit: 'm',
    meaning: 'Side of the square area; the stations stand at the centres of a grid of cells',
    origin,
  }),
  powerDbm: real({ default: 23, min: -30, max: 60, unit: 'dBm', meaning: 'Transmit power', origin }),
  bandwidthMHz: real({ default: 20, min: 0.01, max: 1e4, unit: 'MHz', symbol: 'BW', meaning: 'Bandwidth', origin }),
  noiseDbmPerHz: real({ default: -174, min: -200, max: -100, unit: 'dBm/Hz', meaning: 'Noise density', origin }),
  lossAtOneMetreDb: real({ default: 37, min: 0, max: 100, unit: 'dB', meaning: 'Path loss at 1 m or nearer', origin }),
  lossPerDecadeDb: real({ default: 30, min: 10, max: 60, unit: 'dB', meaning: 'Path loss per decade', origin }),
  interference: real({
    default: 1,
    min: 0,
    max: 1,
    meaning: 'Interference: the share of the other stations’ power that is received',
    origin: { chosen: '(1) leaves the interferers open, but all stations reuse the band' },
  }),
  hitWeight: real({
    default: 10,
    min: 0,
    max: 1000,
    meaning: 'Weight of a hit: against ln(rate), in the reconstruction of Dai and Yu',
    origin: { paper: 'the baselines; its unit is our assumption' },
  }),
  priceSteps: whole({
    default: 100,
    min: 1,
    max: 1e6,
    meaning: 'Subgradient steps of load balancing by prices',
    origin: { chosen: 'no stopping rule is given; further steps hardly ever find a better association' },
  }),
  maxRounds: whole({
    default: 50,
    min: 1,
    max: 1e4,
    meaning: 'Most rounds of a placement algorithm',
    origin: { chosen: 'not given; the algorithms stop long before' },
  }),
};

/** As many stations and users as the data has, and no more contents. */
export function countsFrom({ district, requests, tracks }: Inputs): Params {
  return {
    ...catalogueDefaults(requests, CONTENTS),
    ...(district?.sites && { stations: district.sites.length }),
    ...(district?.users && { users: district.users.length }),
    ...(tracks && { users: tracks.names.length }),
  };
}

export function describeChannels({ district, requests, tracks }: Inputs): string {
  const positions = [district?.credit, tracks?.credit].filter(Boolean).join(' ');
  if (requests)
    return `${positions || 'Positions are synthetic.'} ${describeRequests(requests, 'equal')} Channels are synthetic.`;
  return positions ? `${positions} Demand and channels are synthetic.` : 'All data are synthetic.';
}

export function spotOf({ xM, yM }: Point): Spot {
  return { x: xM, y: yM };
}

/** The stations and their cells, with the given layers between them. */
export function deploymentMap({ plan }: SweepData, { sites, cells = [] }: Deployment, layers: Layer[]): Drawing {
  const borders = cells.map(({ low, high }) =>
    [low, { xM: high.xM, yM: low.yM }, high, { xM: low.xM, yM: high.yM }, low].map(spotOf),
  );
  return {
    title: 'Fig. 1: the network',
    caption: `One trial; seed ${plan.seed}. ${plan.paper.describeData(plan.inputs)}`,
    axes: { x: { label: 'East (m)' }, y: { label: 'North (m)' } },
    layers: [
      { kind: 'paths', paths: borders },
      ...layers,
      {
        kind: 'markers',
        name: counted(sites.length, 'station'),
        look: 'baseline2',
        at: sites.map(spotOf),
        large: true,
      },
    ],
  };
}

/** Consecutive figures that show one experiment by one metric each. `metrics` maps each to its words in the title. */
export function metricFigures(
  firstNumber: number,
  against: string,
  experiment: Experiment,
  metrics: Record<string, string>,
  remark: string,
): FigureSpec[] {
  return Object.entries(metrics).map(([metric, words], at) => ({
    id: `fig-${firstNumber + at}`,
    experiments: [experiment],
    draw: ([data]) => metricChart(data, `Fig. ${firstNumber + at}: ${words} against ${against}`, metric, remark),
  }));
}

export function valueOf(data: SweepData, scheme: string, metric: string): Quantity {
  return (at) => data.sample(scheme, metric, at);
}

export function leadOf(data: SweepData, scheme: string, other: string, metric: string): Quantity {
  return (at) => data.lead(scheme, other, metric, at);
}

/** A paired difference at both ends of a sweep, in words. */
export function describeLead(data: SweepData, scheme: string, other: string, metric: string, unit = ''): string {
  return `${scheme} minus ${other}: ${atEnds(data, leadOf(data, scheme, other, metric), data.points(), unit)}`;
}

/** Each scheme's paired difference from the last of the paper's own. A user's schemes come after that one. */
export function leadChart(data: SweepData, title: string, yLabel: string, metric: string): Chart {
  const { paper, schemes } = data.plan;
  const [reference] = schemes.filter((scheme) => !paper.schemes[scheme].foreign).slice(-1);
  const curves = schemes
    .filter((scheme) => scheme !== reference)
    .map((scheme) => ({ ...styleOf(paper, scheme), sample: leadOf(data, scheme, reference, metric) }));
  return curveChart(data, title, yLabel, curves);
}

/** One part per rival and point. By default the rivals are all other schemes of the sweep. */
export function leads(
  data: SweepData,
  scheme: string,
  metric: string,
  rivals = data.plan.schemes.filter((other) => other !== scheme),
  points = data.points(),
): Part[] {
  return rivals.flatMap((other) =>
    atEachPoint(data, `${metric}: ${scheme} above ${other}`, leadOf(data, scheme, other, metric), points),
  );
}

/** One part per scheme and step along an axis. */
export function trends(
  data: SweepData,
  metric: string,
  direction: 'rises' | 'falls',
  axis: string,
  schemes = data.plan.schemes,
): Part[] {
  return schemes.flatMap((scheme) =>
    trend(data, `${metric} of ${scheme}`, direction, axis, valueOf(data, scheme, metric)),
  );
}

/** For what is read off one world. */
export const oneNetwork: Experiment = { schemes: ['ba1'], trials: { quick: 1, paper: 1 } };

/** The world of a sweep's first point and first trial. */
export function firstWorld<World>({ plan }: SweepData): World {
  return plan.paper.drawWorld(plan.points[0], randomStreams(plan.seed, 0), plan.inputs) as World;
}
