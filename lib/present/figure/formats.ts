import { buffer } from 'node:stream/consumers';
import type { Chart, Drawing, HeatMap, Scatter } from '../../study/exhibit.js';
import { chartSheet } from './chart.js';
import { drawingSheet } from './drawing.js';
import { heatMapSheet } from './heat-map.js';
import { lazily } from './libraries.js';
import { scatterSheet } from './scatter.js';
import { renderSheet } from './sheet.js';

const PNG_ZOOM = 2.5;
/** A one-panel chart comes out about 3.5 inches wide: a journal's column. */
const POINTS_PER_PX = 0.62;

function fontFile(): string {
  return lazily.resolve('dejavu-fonts-ttf/ttf/DejaVuSans.ttf');
}

export function toSvg(picture: Chart | Drawing | HeatMap | Scatter): string {
  if ('dots' in picture) return renderSheet(scatterSheet(picture));
  if ('tiles' in picture) return renderSheet(heatMapSheet(picture));
  return renderSheet('series' in picture ? chartSheet(picture) : drawingSheet(picture));
}

export async function svgToPng(svg: string): Promise<Uint8Array> {
  const { Resvg } = await import('@resvg/resvg-js');
  const font = { fontFiles: [fontFile()], loadSystemFonts: false, defaultFontFamily: 'DejaVu Sans' };
  return new Resvg(svg, { background: 'white', fitTo: { mode: 'zoom', value: PNG_ZOOM }, font }).render().asPng();
}

let parsedFont: unknown;

/** Parsing the font costs more than drawing a figure. pdfkit takes a parsed one wherever its types say a path. */
function pdfFont(): string {
  parsedFont ??= (lazily('fontkit') as { openSync(path: string): unknown }).openSync(fontFile());
  return parsedFont as string;
}

/** A vector PDF with its font embedded. The fixed date makes equal figures equal bytes. */
export async function svgToPdf(svg: string): Promise<Uint8Array> {
  const [{ default: PdfDocument }, { default: drawSvg }] = await Promise.all([
    import('pdfkit'),
    import('svg-to-pdfkit'),
  ]);
  const [width, height] = /viewBox="0 0 (\S+) (\S+)"/.exec(svg)!.slice(1).map(Number);
  const size = [width * POINTS_PER_PX, height * POINTS_PER_PX];
  const pdf = new PdfDocument({ size, margin: 0, font: pdfFont(), info: { CreationDate: new Date(0) } });
  pdf.registerFont('figure', pdfFont());
  pdf.scale(POINTS_PER_PX);
  drawSvg(pdf, svg, 0, 0, { width, height, assumePt: true, fontCallback: () => 'figure' });
  pdf.end();
  return buffer(pdf);
}
