import { writeWhole } from '../run/files.js';
import type { Exhibit, Row } from '../study/exhibit.js';
import { svgToPdf, svgToPng, toSvg } from './figure/formats.js';
import { toCsv } from './tables.js';

export type Format = 'svg' | 'pdf' | 'png' | 'csv';

/** A table's rows, or a chart's plotted numbers. A drawing has none: it may show third-party positions. */
export function rowsOf(exhibit: Exhibit): Row[] {
  if ('dots' in exhibit) {
    const columns = ['name', 'x', 'xLow', 'xHigh', 'y', 'yLow', 'yHigh', 'trials', 'onFront'] as const;
    return exhibit.dots.map((dot) => Object.fromEntries(columns.map((column) => [column, dot[column]])));
  }
  if ('tiles' in exhibit) return exhibit.tiles.map((tile) => ({ ...tile }));
  if (!('series' in exhibit)) return 'rows' in exhibit ? exhibit.rows : [];
  const hasPanels = exhibit.series.some((series) => series.panel);
  return exhibit.series.flatMap(({ name, panel, points }) =>
    points.map(({ x, y, ciLow = null, ciHigh = null, trials = null }) => ({
      ...(hasPanels && { panel: panel ?? null }),
      series: name,
      x,
      y,
      ciLow,
      ciHigh,
      trials,
    })),
  );
}

function formatsOf(exhibit: Exhibit): Format[] {
  if ('rows' in exhibit) return ['csv'];
  return 'layers' in exhibit ? ['svg', 'pdf', 'png'] : ['svg', 'pdf', 'png', 'csv'];
}

/** Writes `<stem>.svg` and so on, in those of the formats that the exhibit has, and gives the paths. */
export async function saveExhibit(exhibit: Exhibit, stem: string, wanted = formatsOf(exhibit)): Promise<string[]> {
  const svg = 'rows' in exhibit ? '' : toSvg(exhibit);
  const writers = {
    svg: () => svg,
    pdf: () => svgToPdf(svg),
    png: () => svgToPng(svg),
    csv: () => toCsv(rowsOf(exhibit)),
  };
  const formats = formatsOf(exhibit).filter((format) => wanted.includes(format));
  for (const format of formats) writeWhole(`${stem}.${format}`, await writers[format]());
  return formats.map((format) => `${stem}.${format}`);
}
