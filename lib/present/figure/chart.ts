import type { Markish } from '@observablehq/plot';
import { indices, unique } from '../../math/arrays.js';
import type { Axis, Chart, ChartPoint, Series } from '../../study/exhibit.js';
import { arrangeFrames, nameHeightPx, type Frame } from './axes.js';
import { loadPlot } from './libraries.js';
import { horizontalScale, numberScale, type NumberScale } from './scales.js';
import type { Sheet } from './sheet.js';
import { assignStyles, markerOptions, type Style } from './style.js';

const MAX_MARKERS = 14;
/** The plot area's size by the number of columns. One column fits a journal's column, and more fit its page. */
const AREA_PX = [
  [330, 220],
  [290, 200],
  [200, 150],
];

/** One panel's series, and those that decide each of its scales. */
interface PanelData {
  own: Series[];
  x: Axis & { range: Series[] };
  y: Axis & { range: Series[] };
  styles: Map<string, Style>;
}

function pointsOf(series: Series[]): ChartPoint[] {
  return series.flatMap(({ points }) => points);
}

/** The values that the y scale must hold. An interval that leaves a log scale is cut at its edge. */
function extentOf({ range, log }: PanelData['y']): number[] {
  return pointsOf(range).flatMap(({ y, ciLow, ciHigh }) =>
    y === null ? [] : [y, ...[ciLow ?? y, ciHigh ?? y].filter((end) => !log || end > 0)],
  );
}

function lowEnd({ domain }: NumberScale): (point: ChartPoint) => number | null {
  return ({ ciLow }) => (typeof ciLow === 'number' ? Math.max(ciLow, domain[0]) : null);
}

function crossesZero({ domain }: NumberScale): boolean {
  return domain[0] < 0 && domain[1] > 0;
}

/** Lines with interval bands, against a numeric axis. */
function curveFrame({ own, x, y, styles }: PanelData, widthPx: number, heightPx: number): Frame {
  const Plot = loadPlot();
  const xScale = horizontalScale(
    pointsOf(x.range).map((point) => Number(point.x)),
    x.log,
    widthPx,
    true,
  );
  const yScale = numberScale(extentOf(y), y.log, 7);
  const [bands, lines]: Markish[][] = [[], []];
  own.forEach(({ name, points }, order) => {
    const style = styles.get(name)!;
    const interval = { x: 'x', y1: lowEnd(yScale), y2: (point: ChartPoint) => point.ciHigh };
    if (points.length === 1) bands.push(Plot.ruleX(points, { ...interval, stroke: style.colour }));
    else bands.push(Plot.areaY(points, { ...interval, fill: style.colour, fillOpacity: 0.16 }));
    const stride = Math.ceil(points.length / MAX_MARKERS);
    const marked = points.filter((_, at) => at % stride === order % stride);
    lines.push(
      Plot.line(points, { x: 'x', y: 'y', stroke: style.colour, strokeDasharray: style.dashes, strokeLinecap: 'butt' }),
      Plot.dot(marked, { x: 'x', y: 'y', ...markerOptions(style) }),
    );
  });
  const zero = crossesZero(yScale) ? Plot.ruleY([0], { strokeOpacity: 0.4 }) : null;
  return {
    x: { label: x.label, scale: xScale },
    y: { label: y.label, scale: yScale },
    widthPx,
    heightPx,
    grid: true,
    marks: [zero, bands, lines],
  };
}

/** Markers with intervals, one row per category: names read best when they lie flat. */
function categoryFrame({ own, x, y, styles }: PanelData, widthPx: number): Frame {
  const Plot = loadPlot();
  const names = unique(pointsOf(x.range).map((point) => String(point.x)));
  const sharing = (name: string): Series[] =>
    own.filter(({ points }) => points.some((point) => String(point.x) === name));
  const scale = horizontalScale(extentOf(y), y.log, widthPx, false);
  const marks = own.flatMap((series) => {
    const style = styles.get(series.name)!;
    const row = (point: ChartPoint): number => {
      const others = sharing(String(point.x));
      return names.indexOf(String(point.x)) - 0.4 + (0.8 * (others.indexOf(series) + 0.5)) / others.length;
    };
    return [
      Plot.ruleY(series.points, {
        y: row,
        x1: lowEnd(scale),
        x2: (point: ChartPoint) => point.ciHigh,
        stroke: style.colour,
        strokeWidth: 1.5,
      }),
      Plot.dot(series.points, { y: row, x: 'y', ...markerOptions(style, 3.5) }),
    ];
  });
  const rowPx = Math.max(26, ...names.map((name) => Math.max(nameHeightPx(name) + 6, 9 * sharing(name).length)));
  const dividers = Plot.ruleY(
    indices(names.length - 1).map((row) => row + 0.5),
    { strokeOpacity: 0.15 },
  );
  return {
    x: { label: y.label, scale },
    y: {
      label: '',
      names,
      scale: { type: 'linear', domain: [names.length - 0.5, -0.5], ticks: indices(names.length) },
    },
    widthPx,
    heightPx: rowPx * names.length,
    grid: true,
    marks: [dividers, crossesZero(scale) ? Plot.ruleX([0], { strokeOpacity: 0.4 }) : null, marks],
  };
}

export function chartSheet(chart: Chart): Sheet {
  const styles = assignStyles(chart.series);
  const headings = chart.series.length > 0 ? unique(chart.series.map((series) => series.panel)) : [undefined];
  const hasCategories = (series: Series[]): boolean => pointsOf(series).some((point) => typeof point.x === 'string');
  const columns = Math.min(headings.length, headings.length === 4 || hasCategories(chart.series) ? 2 : 3);
  const [widthPx, heightPx] = AREA_PX[columns - 1];
  const frames = headings.map((heading): Frame => {
    const own = chart.series.filter((series) => series.panel === heading);
    const [x, y] = (['x', 'y'] as const).map((side) => {
      const axisOf = (panel = ''): Axis | undefined => chart.panelAxes?.[panel]?.[side];
      return {
        ...(axisOf(heading) ?? chart[side]),
        range: axisOf(heading) ? own : chart.series.filter(({ panel }) => !axisOf(panel)),
      };
    });
    const data = { own, x, y, styles };
    return {
      heading,
      ...(hasCategories(own) ? categoryFrame(data, widthPx - 60) : curveFrame(data, widthPx, heightPx)),
    };
  });
  const size = {
    widthPx: Math.max(...frames.map((frame) => frame.widthPx)),
    heightPx: Math.max(...frames.map((frame) => frame.heightPx)),
  };
  // Rows that are named after their series need no legend.
  const named = chart.series.every(({ name, points }) => points.every((point) => point.x === name));
  const line = !hasCategories(chart.series) && chart.series.some(({ points }) => points.length > 1);
  return {
    title: chart.title,
    caption: chart.caption,
    legend: named ? [] : [...styles].map(([name, style]) => ({ name, style, line, marker: true })),
    panels: arrangeFrames(
      frames.map((frame) => ({ ...frame, ...size })),
      columns,
    ),
  };
}
