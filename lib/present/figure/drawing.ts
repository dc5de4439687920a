import type { Markish } from '@observablehq/plot';
import { maximum, minimum } from '../../math/arrays.js';
import type { Drawing, Layer, Spot } from '../../study/exhibit.js';
import { printable } from '../text.js';
import { arrangeFrames } from './axes.js';
import { loadPlot } from './libraries.js';
import { horizontalScale, numberScale } from './scales.js';
import { LINE_HEIGHT, type Sheet } from './sheet.js';
import { FONT_PX, markerOptions, styleOfLook, wrapToPx } from './style.js';

const [MAX_WIDTH_PX, MAX_HEIGHT_PX, MIN_SIDE_PX] = [660, 480, 120];

function cornersOf(layer: Layer): Spot[] {
  const around = ({ x, y }: Spot, dx: number, dy: number): Spot[] => [
    { x: x - dx, y: y - dy },
    { x: x + dx, y: y + dy },
  ];
  switch (layer.kind) {
    case 'markers':
      return layer.at;
    case 'paths':
      return layer.paths.flat();
    case 'discs':
      return layer.at.flatMap((centre) => around(centre, layer.radius, layer.radius));
    case 'boxes':
      return layer.boxes.flatMap((box) => around(box, box.width / 2, box.height / 2));
    case 'labels':
      return layer.labels;
  }
}

function marksOf(layer: Layer, pxPerUnit: number): Markish {
  const Plot = loadPlot();
  const style = styleOfLook(layer.look);
  const stroke = style.colour;
  const at = { x: 'x', y: 'y' };
  switch (layer.kind) {
    case 'markers':
      return Plot.dot(layer.at, {
        ...at,
        ...markerOptions(style, layer.large ? 4 : layer.at.length > 200 ? 1.6 : 2.6),
      });
    case 'paths': {
      const spots = layer.paths.flatMap((path, z) => path.map((spot) => ({ ...spot, z })));
      const lastLegs = layer.arrows ? layer.paths.filter((path) => path.length > 1).map((path) => path.slice(-2)) : [];
      const strokeWidth = layer.paths.length > 50 ? 0.6 : 1.3;
      return [
        Plot.line(spots, {
          ...at,
          z: 'z',
          stroke,
          strokeWidth,
          strokeDasharray: layer.arrows ? undefined : style.dashes,
        }),
        Plot.arrow(
          lastLegs.map(([from, to]) => ({ from, to })),
          {
            x1: ({ from }: { from: Spot }) => from.x,
            y1: ({ from }: { from: Spot }) => from.y,
            x2: ({ to }: { to: Spot }) => to.x,
            y2: ({ to }: { to: Spot }) => to.y,
            stroke,
            strokeWidth,
          },
        ),
      ];
    }
    case 'discs': {
      const fillOpacity = layer.at.length > 30 ? 0.03 : 0.08;
      return Plot.dot(layer.at, {
        ...at,
        r: layer.radius * pxPerUnit,
        fill: stroke,
        fillOpacity,
        stroke,
        strokeOpacity: 0.35,
        strokeWidth: 0.5,
      });
    }
    case 'boxes':
      return layer.boxes.map(({ x, y, width, height, text }) => [
        Plot.rect([0], {
          x1: x - width / 2,
          x2: x + width / 2,
          y1: y - height / 2,
          y2: y + height / 2,
          fill: stroke,
          fillOpacity: 0.12,
          stroke,
        }),
        Plot.text([[x, y]], {
          text: [wrapToPx(text, width * pxPerUnit - 8, FONT_PX - 1).join('\n')],
          fontSize: FONT_PX - 1,
          lineHeight: LINE_HEIGHT,
        }),
      ]);
    case 'labels':
      return Plot.text(layer.labels, {
        ...at,
        text: ({ text }: { text: string }) => printable(text),
        fontSize: FONT_PX - 1,
        lineHeight: LINE_HEIGHT,
        fill: layer.look ? stroke : '#000',
      });
  }
}

export function drawingSheet({ title, caption, axes, layers }: Drawing): Sheet {
  const corners = layers.flatMap(cornersOf);
  const sides = (['x', 'y'] as const).map((side) => {
    const values = corners.length > 0 ? corners.map((corner) => corner[side]) : [0];
    return { middle: (minimum(values) + maximum(values)) / 2, span: 1.05 * (maximum(values) - minimum(values)) || 1 };
  });
  const pxPerUnit = Math.min(MAX_WIDTH_PX / sides[0].span, MAX_HEIGHT_PX / sides[1].span);
  const [widthPx, heightPx] = sides.map(({ span }, side) =>
    Math.max(MIN_SIDE_PX * (side === 0 ? 3 : 1), Math.round(span * pxPerUnit)),
  );
  const [xDomain, yDomain] = [widthPx, heightPx].map((lengthPx, side): [number, number] => [
    sides[side].middle - lengthPx / pxPerUnit / 2,
    sides[side].middle + lengthPx / pxPerUnit / 2,
  ]);
  const marks = layers.map((layer) => marksOf(layer, pxPerUnit));
  const legend = layers.flatMap(({ name, look, kind, ...rest }) => {
    const style = { ...styleOfLook(look), ...('arrows' in rest && rest.arrows && { dashes: undefined }) };
    return name
      ? [
          {
            name,
            style,
            marker: kind === 'markers',
            line: kind === 'paths',
            area: kind === 'discs' || kind === 'boxes',
          },
        ]
      : [];
  });
  if (!axes) {
    const [x, y] = [xDomain, yDomain].map((domain) => ({ domain, axis: null }));
    return {
      title,
      caption,
      legend,
      panels: [{ leftPx: 0, topPx: 0, options: { width: widthPx + 8, height: heightPx + 8, margin: 4, x, y, marks } }],
    };
  }
  const [xScale, yScale] = [
    { domain: xDomain, ticks: horizontalScale(xDomain, false, widthPx, false).ticks },
    { domain: yDomain, ticks: numberScale(yDomain, false, Math.ceil(heightPx / 50)).ticks },
  ].map(({ domain, ticks }) => ({
    type: 'linear' as const,
    domain,
    ticks: ticks.filter((tick) => tick >= domain[0] && tick <= domain[1]),
  }));
  const frame = {
    x: { ...axes.x, scale: xScale },
    y: { ...axes.y, scale: yScale },
    widthPx,
    heightPx,
    grid: false,
    marks,
  };
  return { title, caption, legend, panels: arrangeFrames([frame], 1) };
}
