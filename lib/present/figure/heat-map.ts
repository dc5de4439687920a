import { indices, maximum, unique } from '../../math/arrays.js';
import { formatNumber } from '../../math/format.js';
import type { HeatMap, Tile } from '../../study/exhibit.js';
import { arrangeFrames, type FramedAxis } from './axes.js';
import { loadPlot } from './libraries.js';
import type { Sheet } from './sheet.js';
import { textWidthPx } from './style.js';

const [MIN_WIDTH_PX, MIN_HEIGHT_PX, TILE_HEIGHT_PX, TILE_FONT_PX] = [300, 150, 26, 10.5];
const [ABOVE, BELOW] = ['#0072b2', '#d55e00'];

/** In brackets where the interval holds 0. The number makes the map readable in grey. */
function tileText({ value, ciLow, ciHigh }: Tile): string {
  if (value === null) return '–';
  const text = formatNumber(value, 2 + Number(Math.abs(value) >= 10)).replace('-', '−');
  return ciLow !== null && ciHigh !== null && (ciLow > 0 || ciHigh < 0) ? text : `(${text})`;
}

export function heatMapSheet({ title, caption, x, y, tiles, valueLabel }: HeatMap): Sheet {
  const Plot = loadPlot();
  const [columns, rows] = (['x', 'y'] as const).map((side) => unique(tiles.map((tile) => String(tile[side]))));
  const axis = (label: string, names: string[]): FramedAxis => ({
    label,
    names,
    scale: { type: 'linear', domain: [-0.5, names.length - 0.5], ticks: indices(names.length) },
  });
  const largest = maximum(tiles.map(({ value }) => Math.abs(value ?? 0))) || 1;
  const placed = tiles.map((tile) => ({
    column: columns.indexOf(String(tile.x)),
    row: rows.indexOf(String(tile.y)),
    text: tileText(tile),
    value: tile.value ?? 0,
  }));
  type Placed = (typeof placed)[number];
  const tilePx = 10 + maximum([...placed.map(({ text }) => text), ...columns].map((text) => textWidthPx(text)));
  const marks = [
    Plot.rect(placed, {
      x1: ({ column }: Placed) => column - 0.5,
      x2: ({ column }: Placed) => column + 0.5,
      y1: ({ row }: Placed) => row - 0.5,
      y2: ({ row }: Placed) => row + 0.5,
      fill: ({ value }: Placed) => (value >= 0 ? ABOVE : BELOW),
      fillOpacity: { value: ({ value }: Placed) => (0.65 * Math.abs(value)) / largest, scale: null },
      stroke: '#fff',
    }),
    Plot.text(placed, { x: 'column', y: 'row', text: 'text', fontSize: TILE_FONT_PX }),
  ];
  const frame = {
    heading: valueLabel,
    x: axis(x.label, columns),
    y: axis(y.label, rows),
    widthPx: Math.max(MIN_WIDTH_PX, Math.ceil(tilePx * columns.length)),
    heightPx: Math.max(MIN_HEIGHT_PX, TILE_HEIGHT_PX * rows.length),
    grid: false,
    marks,
  };
  return {
    title,
    caption: [caption, 'In brackets: the 95 % interval does not exclude 0.'].filter(Boolean).join(' '),
    legend: [
      { name: 'Above 0', style: { colour: ABOVE, symbol: 'circle' }, area: true },
      { name: 'Below 0', style: { colour: BELOW, symbol: 'circle' }, area: true },
    ],
    panels: arrangeFrames([frame], 1),
  };
}
