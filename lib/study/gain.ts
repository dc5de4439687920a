import { requireKnown } from '../math/errors.js';
import { estimate, gainPercent, type Sample } from '../math/statistics.js';
import { captionOf, curveChart, styleOf } from './curves.js';
import type { Chart, HeatMap } from './exhibit.js';
import { parameterLabel, type Params } from './parameters.js';
import type { SweepData } from './sweep-data.js';

/** How far one scheme is above another in percent, trial by trial: a heat map over two axes, else curves. */
export function gainExhibit(
  data: SweepData,
  scheme: string,
  reference: string,
  metric: string,
  title?: string,
): Chart | HeatMap {
  const { paper, axes, schemes } = data.plan;
  for (const name of [scheme, reference]) requireKnown('scheme', name, schemes);
  requireKnown('metric', metric, Object.keys(paper.metrics));
  const heading = title ?? `${paper.id}: ${paper.schemes[scheme].label} against ${paper.schemes[reference].label}`;
  const valueLabel = `${paper.metrics[metric].label}: paired change (%)`;
  const sample = (at: Params): Sample =>
    gainPercent(data.sample(scheme, metric, at), data.sample(reference, metric, at));
  const names = Object.keys(axes);
  if (names.length !== 2) return curveChart(data, heading, valueLabel, [{ ...styleOf(paper, scheme), sample }]);
  const [y, x] = names.map((name) => ({ label: parameterLabel(paper.parameters, name) }));
  const tiles = data.points().map((at) => {
    const { mean, ...interval } = estimate(sample(at));
    return { x: at[names[1]], y: at[names[0]], value: mean, ...interval };
  });
  return { title: heading, caption: captionOf(data), x, y, valueLabel, tiles };
}
