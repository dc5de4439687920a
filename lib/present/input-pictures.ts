import { indices, sum, unique } from '../math/arrays.js';
import { counted, formatNumber } from '../math/format.js';
import type { Point } from '../network/layout.js';
import type { Recording } from '../network/recording.js';
import type { RequestLog } from '../network/request-log.js';
import { zipfTotal } from '../network/zipf-fit.js';
import type { Chart, Drawing, Spot } from '../study/exhibit.js';

const PLOTTED_RANKS = 30;
const MAX_MARKERS = 5000;
const MAX_PATHS = 50;
const MAX_PATH_POINTS = 500;
const MAP_AXES = { x: { label: 'East (m)' }, y: { label: 'North (m)' } };

const spotOf = ({ xM, yM }: Point): Spot => ({ x: xM, y: yM });

/** At most `most` of the numbers below `count`, evenly spread from the first to the last. */
function spread(count: number, most: number): number[] {
  return count <= most ? indices(count) : indices(most).map((at) => Math.round((at * (count - 1)) / (most - 1)));
}

/** Requests by rank beside the fitted law. On these axes, Zipf's law is a straight line. */
export function zipfChart({ counts, zipf, credit }: RequestLog): Chart {
  const requested = counts.findLastIndex((count) => count > 0) + 1;
  const ranks = unique(indices(PLOTTED_RANKS).map((step) => Math.round(requested ** (step / (PLOTTED_RANKS - 1)))));
  const scale = sum(counts) / zipfTotal(counts.length, zipf.exponent);
  return {
    title: 'Popularity by rank',
    caption:
      `${credit} ${counted(counts.length, 'content')}, at ranks evenly spaced on the axis. The exponent is the ` +
      `maximum-likelihood one; cumulative shares differ from the fit by at most ${formatNumber(zipf.distance, 2)}.`,
    x: { label: 'Rank of the content', log: true },
    y: { label: 'Requests', log: true },
    series: [
      { name: 'Observed', look: 'proposed', points: ranks.map((x) => ({ x, y: counts[x - 1] })) },
      {
        name: `Zipf, exponent ${formatNumber(zipf.exponent, 3)}`,
        look: 'bound',
        points: ranks.map((x) => ({ x, y: scale * x ** -zipf.exponent })),
      },
    ],
  };
}

export function positionsMap(kind: 'sites' | 'users', points: readonly Point[], credit: string): Drawing {
  const at = spread(points.length, MAX_MARKERS).map((index) => spotOf(points[index]));
  return {
    title: counted(points.length, kind.slice(0, -1)),
    caption: at.length < points.length ? `${credit} ${counted(at.length, 'position')} are drawn.` : credit,
    axes: MAP_AXES,
    layers: [{ kind: 'markers', look: 'proposed', at }],
  };
}

export function tracksMap({ names, starts, xM, yM, credit }: Recording): Drawing {
  const paths = spread(names.length, MAX_PATHS).map((track) =>
    spread(starts[track + 1] - starts[track], MAX_PATH_POINTS).map((at) => ({
      x: xM[starts[track] + at],
      y: yM[starts[track] + at],
    })),
  );
  return {
    title: counted(names.length, 'track'),
    caption: paths.length < names.length ? `${credit} ${counted(paths.length, 'track')} are drawn.` : credit,
    axes: MAP_AXES,
    layers: [
      { kind: 'paths', name: 'Track', paths },
      { kind: 'markers', name: 'Start', look: 'proposed', at: paths.map(([start]) => start) },
    ],
  };
}
