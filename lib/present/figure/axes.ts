import type { Markish, PlotOptions } from '@observablehq/plot';
import { loadPlot } from './libraries.js';
import { formatTick, type NumberScale } from './scales.js';
import { LINE_HEIGHT, type Panel } from './sheet.js';
import { FONT_PX, textWidthPx, wrapToPx } from './style.js';

export interface FramedAxis {
  label: string;
  scale: NumberScale;
  /** In place of numbers: the text at each tick. */
  names?: string[];
}

/** A plot area with its axes and heading. */
export interface Frame {
  heading?: string;
  x: FramedAxis;
  y: FramedAxis;
  widthPx: number;
  heightPx: number;
  grid: boolean;
  marks: Markish[];
}

const LINE_PX = FONT_PX * LINE_HEIGHT;
const [TICK_LABEL_GAP_PX, RIGHT_PX, NAME_PX] = [9, 16, 170];

function tickLabels({ scale, names }: FramedAxis): string[] {
  return names?.map((name) => wrapToPx(name, NAME_PX).join('\n')) ?? scale.ticks.map(formatTick);
}

function margins({ heading, x, y, widthPx, heightPx }: Frame): Record<'left' | 'top' | 'bottom', number> {
  const lines = (text: string | undefined, lengthPx: number): number => (text ? wrapToPx(text, lengthPx).length : 0);
  const tickPx = Math.max(0, ...tickLabels(y).flatMap((label) => label.split('\n').map((line) => textWidthPx(line))));
  return {
    left: Math.ceil(12 + lines(y.label, heightPx + 30) * LINE_PX + tickPx + TICK_LABEL_GAP_PX),
    top: 6 + lines(heading, widthPx + RIGHT_PX) * LINE_PX,
    bottom: 26 + lines(x.label, widthPx + RIGHT_PX) * LINE_PX,
  };
}

/** Sets frames of one size in rows of `columns`, with their plot areas aligned. */
export function arrangeFrames(frames: Frame[], columns: number): Panel[] {
  const Plot = loadPlot();
  const needs = frames.map(margins);
  const [top, bottom] = (['top', 'bottom'] as const).map((side) => Math.max(...needs.map((need) => need[side])));
  const lefts = Array.from({ length: columns }, (_, column) =>
    Math.max(...needs.filter((_, at) => at % columns === column).map((need) => need.left)),
  );
  return frames.map(({ heading, x, y, widthPx, heightPx, grid, marks }, at) => {
    const column = at % columns;
    const height = top + heightPx + bottom;
    const label = (text: string | undefined, lengthPx: number, placing: Parameters<typeof Plot.text>[1]): Markish =>
      text ? Plot.text([wrapToPx(text, lengthPx).join('\n')], { lineHeight: LINE_HEIGHT, ...placing }) : null;
    const yLabels = tickLabels(y);
    const options: PlotOptions = {
      marginLeft: lefts[column],
      marginRight: RIGHT_PX,
      marginTop: top,
      marginBottom: bottom,
      x: { type: x.scale.type, domain: x.scale.domain, label: null },
      y: { type: y.scale.type, domain: y.scale.domain, label: null },
      marks: [
        grid ? [Plot.gridX(x.scale.ticks), y.names ? null : Plot.gridY(y.scale.ticks)] : null,
        Plot.axisX(x.scale.ticks, { text: tickLabels(x), tickSize: 4 }),
        Plot.axisY(y.scale.ticks, { text: yLabels, tickSize: 4 }),
        ...marks,
        Plot.frame({ strokeWidth: 0.8 }),
        label(heading, widthPx + RIGHT_PX, { frameAnchor: 'top', lineAnchor: 'bottom', dy: -5 }),
        label(x.label, widthPx + RIGHT_PX, { frameAnchor: 'bottom', lineAnchor: 'top', dy: 26 }),
        label(y.label, heightPx + 30, {
          frameAnchor: 'left',
          textAnchor: 'middle',
          lineAnchor: 'top',
          rotate: -90,
          dx: 8 - lefts[column],
        }),
      ],
    };
    return {
      leftPx: lefts.slice(0, column).reduce((total, left) => total + left + widthPx + RIGHT_PX, 0),
      topPx: Math.floor(at / columns) * height,
      options: { ...options, width: lefts[column] + widthPx + RIGHT_PX, height },
    };
  });
}

export function nameHeightPx(name: string): number {
  return wrapToPx(name, NAME_PX).length * LINE_PX;
}
