import { unique } from '../math/arrays.js';
import { requireKnown } from '../math/errors.js';
import { counted } from '../math/format.js';
import { estimate, type Estimate, type Sample } from '../math/statistics.js';
import type { Chart, ChartPoint, Look, Series } from './exhibit.js';
import type { Paper } from './paper.js';
import { describeValues, parameterInfo, parameterLabel, type Params } from './parameters.js';
import type { SweepData } from './sweep-data.js';
import { pick } from './sweep-plan.js';

/** One line of a chart: any quantity that has a value per trial at each point. */
export interface Curve {
  name: string;
  look?: Look;
  sample(at: Params): Sample;
}

export function metricLabel(paper: Paper, metric: string): string {
  requireKnown('metric', metric, Object.keys(paper.metrics));
  const { label, unit } = paper.metrics[metric];
  return unit ? `${label} (${unit})` : label;
}

/** A scheme's name and look in a chart. */
export function styleOf(paper: Paper, scheme: string): { name: string; look?: Look } {
  return { name: paper.schemes[scheme].label, look: paper.schemes[scheme].look };
}

export function chartPoint(x: number | string, { mean, ...interval }: Estimate): ChartPoint {
  return { x, y: mean, ...interval };
}

/** The trial count, the fixed parameters and what is synthetic: all read from the sweep that was run. */
export function captionOf(data: SweepData): string {
  const { paper, axes, points, trials, seed, inputs } = data.plan;
  const replaced = paper.replacedBy?.(inputs) ?? [];
  const idle = replaced
    .filter((name) => points.some((point) => point[name] !== parameterInfo(paper.parameters, name).default))
    .map((name) => ` With these data, ${name} has no effect.`);
  const fixed = pick(
    points[0],
    paper.captionParameters.filter((name) => !(name in axes) && !replaced.includes(name)),
  );
  const means =
    trials > 1 ? `Means of ${trials} trials a point, with 95 % intervals` : '1 trial a point, so no intervals';
  return `${means}; seed ${seed}. ${describeValues(paper.parameters, fixed)}. ${paper.describeData(inputs)}${idle.join('')}`;
}

function gapsNote(data: SweepData, series: Series[]): string {
  const { trials } = data.plan;
  const fewest = Math.min(...series.flatMap(({ points }) => points.map((point) => point.trials ?? trials)));
  if (fewest >= trials) return '';
  const reasons = unique(data.summary().flatMap((row) => row.undefinedBecause ?? [])).join('; ');
  return `Up to ${counted(trials - fewest, 'trial')} a point had no value${reasons && `: ${reasons}`}.`;
}

/** Curves against the sweep's last axis, with one panel per combination of its other axes. */
export function curveChart(data: SweepData, title: string, yLabel: string, curves: Curve[], remark = ''): Chart {
  const { paper, axes } = data.plan;
  const panelAxes = Object.keys(axes);
  const xName = panelAxes.pop();
  const panelStarts = data.points(xName ? { [xName]: axes[xName][0] } : {});
  const series = panelStarts.flatMap((start) => {
    const panel = pick(start, panelAxes);
    return curves.map((curve) => ({
      name: curve.name,
      look: curve.look,
      panel: describeValues(paper.parameters, panel) || undefined,
      points: data.points(panel).map((at) => chartPoint(xName ? at[xName] : curve.name, estimate(curve.sample(at)))),
    }));
  });
  return {
    title,
    caption: [captionOf(data), gapsNote(data, series), remark].filter(Boolean).join(' '),
    x: { label: xName ? parameterLabel(paper.parameters, xName) : 'Scheme' },
    y: { label: yLabel },
    series,
  };
}

function seriesChart(data: SweepData, title: string, metric: string, per: string): Chart {
  const { paper, axes, points, schemes } = data.plan;
  const series = points.flatMap((at) =>
    schemes.map((scheme) => ({
      ...styleOf(paper, scheme),
      panel: describeValues(paper.parameters, pick(at, Object.keys(axes))) || undefined,
      points: data.seriesEstimates(scheme, metric, at).map((value, index) => chartPoint(index + 1, value)),
    })),
  );
  return { title, caption: captionOf(data), x: { label: per }, y: { label: metricLabel(paper, metric) }, series };
}

/** One metric, one curve per scheme. A series metric is drawn against its own index. */
export function metricChart(data: SweepData, title: string, metric: string, remark = ''): Chart {
  const { paper, schemes } = data.plan;
  const label = metricLabel(paper, metric);
  const { per } = paper.metrics[metric];
  if (per) return seriesChart(data, title, metric, per);
  const curves = schemes.map((scheme) => ({
    ...styleOf(paper, scheme),
    sample: (at: Params) => data.sample(scheme, metric, at),
  }));
  return curveChart(data, title, label, curves, remark);
}
