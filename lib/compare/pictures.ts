import { counted } from '../math/format.js';
import { estimate, gainPercent, type Sample } from '../math/statistics.js';
import { pathOf } from '../network/movement.js';
import { captionOf, chartPoint, curveChart, metricChart, metricLabel, styleOf } from '../study/curves.js';
import type { Chart, Dot, Drawing, HeatMap, Scatter } from '../study/exhibit.js';
import { describeValues, type Params } from '../study/parameters.js';
import { firstWorld, spotOf } from '../study/small-cell-parts.js';
import type { SweepData } from '../study/sweep-data.js';
import { pick } from '../study/sweep-plan.js';
import { SENSES } from './evaluate.js';
import { ASSOCIATIONS, PLACEMENTS } from './play.js';
import { presentLinks, type World } from './scenario.js';
import { crossOf, TODAY } from './schemes.js';

const SHOWN_PATHS = 12;

/** Says which point a picture shows, if the sweep has several. */
function captionAt(data: SweepData, at: Params): string {
  const place = describeValues(data.plan.paper.parameters, pick(at, Object.keys(data.plan.axes)));
  return `${place && `At ${place}. `}${captionOf(data)}`;
}

export function scenarioMap(data: SweepData, title: string): Drawing {
  const world = firstWorld<World>(data);
  const { sites, cells, pastTracks, slots } = world;
  const { reach } = presentLinks(world);
  const paths = reach.map((_, user) => pathOf(pastTracks.slice(-1 - slots.length), user).map(spotOf));
  const users = (wanted: (count: number) => boolean): (typeof paths)[number] =>
    paths.filter((_, user) => wanted(reach[user].length)).map((path) => path[path.length - 1]);
  return {
    title,
    caption:
      `The first trial, when the caches are planned. Lines are the last ${counted(paths[0].length - 1, 'slot')} of ` +
      `some users. ${data.plan.paper.describeData(data.plan.inputs)}`,
    axes: { x: { label: 'East (m)' }, y: { label: 'North (m)' } },
    layers: [
      { kind: 'paths', paths: paths.slice(0, SHOWN_PATHS) },
      { kind: 'markers', name: 'User with a choice of cells', look: 'proposed', at: users((count) => count > 1) },
      { kind: 'markers', name: 'User without one', look: 'variant', at: users((count) => count <= 1) },
      { kind: 'markers', name: 'Small cell', look: 'baseline2', at: sites.slice(0, cells).map(spotOf), large: true },
      { kind: 'markers', name: 'Macro cell', look: 'baseline1', at: [spotOf(sites[cells])], large: true },
    ],
  };
}

/** The matrix as a picture: per measure, each scheme's paired difference from the first. Work spans decades, so it is left out. */
export function differences(data: SweepData, title: string, at = data.points()[0]): Chart {
  const { paper, schemes } = data.plan;
  const measures = Object.keys(SENSES).filter((metric) => metric !== 'work');
  const panelOf = (metric: string): string => `${paper.metrics[metric].label} ${SENSES[metric] > 0 ? '↑' : '↓'}`;
  const series = measures.flatMap((metric) =>
    schemes.map((scheme) => {
      const style = styleOf(paper, scheme);
      const lead = estimate(data.lead(scheme, schemes[0], metric, at));
      return { ...style, panel: panelOf(metric), points: [chartPoint(style.name, lead)] };
    }),
  );
  const axisOf = (unit?: string): Chart['y'] => ({ label: `Difference${unit ? ` (${unit})` : ''}` });
  return {
    title,
    caption: `Paired differences from ${paper.schemes[schemes[0]].label}; ↑ more is better, ↓ less is. ${captionAt(data, at)}`,
    x: { label: 'Method' },
    y: axisOf(),
    series,
    panelAxes: Object.fromEntries(
      measures.map((metric) => [panelOf(metric), { y: axisOf(paper.metrics[metric].unit) }]),
    ),
  };
}

/** Every placement with every association, against today's practice. Above 0 is better. */
export function crossMap(data: SweepData, title: string, metric: string, at = data.points()[0]): HeatMap {
  const today = data.sample(TODAY, metric, at);
  const tiles = Object.keys(PLACEMENTS)
    .reverse()
    .flatMap((placement) =>
      Object.keys(ASSOCIATIONS).map((association) => {
        const changes = gainPercent(data.sample(crossOf(placement, association), metric, at), today);
        const { mean, ...interval } = estimate(changes.map((change) => change && SENSES[metric] * change));
        return { x: association, y: placement, value: mean, ...interval };
      }),
    );
  const { label } = data.plan.paper.metrics[metric];
  return {
    title,
    caption: captionAt(data, at),
    x: { label: 'Association' },
    y: { label: 'Placement' },
    valueLabel: `${label}: % ${SENSES[metric] > 0 ? 'above' : 'below'} that of most popular with strongest signal`,
    tiles,
  };
}

/** Hit ratio against total latency. On the front are the schemes that no other matches in one mean and beats in the other. */
export function paretoFront(data: SweepData, title: string, at = data.points()[0]): Scatter {
  const { paper, schemes } = data.plan;
  const placed = schemes.flatMap((scheme) => {
    const [x, y] = ['totalLatencyS', 'hitRatio'].map((metric) => estimate(data.sample(scheme, metric, at)));
    if (x.mean === null || y.mean === null) return [];
    const { look, foreign, label } = paper.schemes[scheme];
    const intervals = { xLow: x.ciLow, xHigh: x.ciHigh, yLow: y.ciLow, yHigh: y.ciHigh, trials: x.trials };
    return [{ name: label, x: x.mean, y: y.mean, ...intervals, look, isMinor: !look && !foreign }];
  });
  const dots = placed.map((dot): Dot => {
    const isBeaten = placed.some(({ x, y }) => x <= dot.x && y >= dot.y && (x < dot.x || y > dot.y));
    return { ...dot, onFront: !isBeaten };
  });
  const front = dots.filter(({ onFront }) => onFront).sort((a, b) => a.x - b.x);
  return {
    title,
    caption:
      `On the front, from the left: ${front.map(({ name }) => name).join(', ')}. ` +
      `The bars include the spread between networks, so paired intervals are narrower. ${captionAt(data, at)}`,
    x: { label: metricLabel(paper, 'totalLatencyS') },
    y: { label: metricLabel(paper, 'hitRatio') },
    minorName: 'Another placement and association',
    dots,
  };
}

/** Against the one parameter that varies: the hit ratio, and the total latency in percent above the first scheme's. */
export function trendChart(data: SweepData, title: string, isLog = false): Chart {
  const { paper, schemes } = data.plan;
  const latencyOf = (scheme: string, at: Params): Sample => data.sample(scheme, 'totalLatencyS', at);
  const curves = schemes.map((scheme) => ({
    ...styleOf(paper, scheme),
    sample: (at: Params) => gainPercent(latencyOf(scheme, at), latencyOf(schemes[0], at)),
  }));
  const hits = metricChart(data, title, 'hitRatio');
  const latency = curveChart(data, title, `Above ${paper.schemes[schemes[0]].label}, paired (%)`, curves);
  const panels = { 'Hit ratio': hits, 'Total latency': latency };
  return {
    ...hits,
    x: { ...hits.x, log: isLog },
    series: Object.entries(panels).flatMap(([panel, { series }]) => series.map((curve) => ({ ...curve, panel }))),
    panelAxes: { 'Total latency': { y: latency.y } },
  };
}
