import type { Markish, PlotOptions } from '@observablehq/plot';
import { loadPlot, svgDocument } from './libraries.js';
import { FONT_FAMILY, FONT_PX, markerOptions, textWidthPx, wrapToPx, type Style } from './style.js';

export interface LegendEntry {
  name: string;
  style: Style;
  line?: boolean;
  marker?: boolean;
  area?: boolean;
}

/** One plot, placed on the sheet's body. */
export interface Panel {
  leftPx: number;
  topPx: number;
  options: PlotOptions & { width: number; height: number };
}

export interface Sheet {
  title: string;
  caption?: string;
  legend: LegendEntry[];
  panels: Panel[];
}

const PAD_PX = 8;
const KEY_PX = 28;
export const LINE_HEIGHT = 1.25;

function plotElement(options: PlotOptions): Element {
  const element = loadPlot().plot({ ...options, document: svgDocument() });
  element.querySelector('style')?.remove();
  return element;
}

/** Lays the entries out in rows, like words. */
function legendMarks(entries: LegendEntry[], widthPx: number, topPx: number): { marks: Markish[]; bottomPx: number } {
  const Plot = loadPlot();
  const marks: Markish[] = [];
  let [x, rowTop, bottomPx] = [PAD_PX, topPx, topPx];
  for (const { name, style, line, marker, area } of entries) {
    const lines = wrapToPx(name, widthPx - 2 * PAD_PX - KEY_PX - 5);
    const entryPx = KEY_PX + 5 + Math.max(...lines.map((text) => textWidthPx(text)));
    if (x > PAD_PX && x + entryPx > widthPx - PAD_PX) [x, rowTop] = [PAD_PX, bottomPx];
    const y = rowTop + 8;
    const stroke = style.colour;
    const middle = [[x + KEY_PX / 2, y]];
    if (area) marks.push(Plot.dot(middle, { r: 6, fill: stroke, fillOpacity: 0.15, stroke, strokeWidth: 0.5 }));
    if (line)
      marks.push(
        Plot.line(
          [
            [x, y],
            [x + KEY_PX, y],
          ],
          { stroke, strokeDasharray: style.dashes, strokeLinecap: 'butt' },
        ),
      );
    if (marker) marks.push(Plot.dot(middle, markerOptions(style)));
    lines.forEach((text, at) => {
      marks.push(Plot.text([[x + KEY_PX + 5, y + at * FONT_PX * LINE_HEIGHT]], { text: [text], textAnchor: 'start' }));
    });
    bottomPx = Math.max(bottomPx, rowTop + lines.length * FONT_PX * LINE_HEIGHT + 2);
    x += entryPx + 12;
  }
  return { marks, bottomPx };
}

/** Two decimals are finer than print, and keep the files small and the same on every machine. */
function roundCoordinates(svg: Element): void {
  for (const element of svg.querySelectorAll('*')) {
    for (const { name, value } of [...element.attributes]) {
      element.setAttribute(
        name,
        value.replace(/-?\d+\.\d{3,}(e-?\d+)?/g, (number) => String(Number(Number(number).toFixed(2)))),
      );
    }
  }
}

/** Title, legend, panels and caption, from top to bottom, as one self-contained SVG. */
export function renderSheet({ title, caption, legend, panels }: Sheet): string {
  const Plot = loadPlot();
  const width = Math.ceil(Math.max(...panels.map(({ leftPx, options }) => leftPx + options.width)));
  const marks: Markish[] = [];
  let y = PAD_PX;
  const paragraph = (text: string | undefined, fontSize: number, fill: string): void => {
    for (const line of text ? wrapToPx(text, width - 2 * PAD_PX, fontSize) : []) {
      marks.push(Plot.text([[PAD_PX, y + fontSize / 2]], { text: [line], fontSize, fill, textAnchor: 'start' }));
      y += fontSize * LINE_HEIGHT;
    }
  };
  paragraph(title, 13.5, '#000');
  const keys = legendMarks(legend, width, y + 3);
  const bodyTopPx = keys.bottomPx;
  y = bodyTopPx + Math.max(...panels.map(({ topPx, options }) => topPx + options.height)) + 4;
  paragraph(caption, 9.5, '#444');
  const height = Math.ceil(y + PAD_PX / 2);

  const pixels = { type: 'identity', axis: null } as const;
  const background = Plot.frame({ fill: '#fff', stroke: 'none' });
  const svg = plotElement({ width, height, margin: 0, x: pixels, y: pixels, marks: [background, marks, keys.marks] });
  for (const { leftPx, topPx, options } of panels) {
    const group = svgDocument().createElementNS('http://www.w3.org/2000/svg', 'g');
    group.setAttribute('transform', `translate(${leftPx},${bodyTopPx + topPx})`);
    group.append(...plotElement(options).children);
    svg.append(group);
  }
  svg.removeAttribute('class');
  svg.setAttribute('xmlns', 'http://www.w3.org/2000/svg');
  svg.setAttribute('font-family', FONT_FAMILY);
  svg.setAttribute('font-size', String(FONT_PX));
  roundCoordinates(svg);
  // The PDF converter drops whatever is drawn in currentColor.
  return `${svg.outerHTML.replace(/(?<=<[^<>]*=")currentColor(?=")/g, '#000')}\n`;
}
