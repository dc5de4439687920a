import type { Dot, Scatter } from '../../study/exhibit.js';
import { arrangeFrames } from './axes.js';
import { loadPlot } from './libraries.js';
import { horizontalScale, numberScale } from './scales.js';
import type { LegendEntry, Sheet } from './sheet.js';
import { assignStyles, markerOptions, NEUTRAL, type Style } from './style.js';

const [WIDTH_PX, HEIGHT_PX] = [440, 300];
const FRONT: Style = { colour: '#444444', symbol: 'circle', dashes: '3 2' };

export function scatterSheet({ title, caption, x, y, dots, minorName }: Scatter): Sheet {
  const Plot = loadPlot();
  const [major, minor] = [dots.filter((dot) => !dot.isMinor), dots.filter((dot) => dot.isMinor)];
  const styles = assignStyles(major);
  const front = dots.filter((dot) => dot.onFront).sort((a, b) => a.x - b.x);
  const extent = (side: 'x' | 'y'): number[] => [
    ...dots.map((dot) => dot[side]),
    ...major.flatMap((dot) => [dot[`${side}Low`] ?? [], dot[`${side}High`] ?? []].flat()),
  ];
  const markOf = (dot: Dot): ReturnType<typeof Plot.marks> => {
    const style = styles.get(dot.name)!;
    const bar = { stroke: style.colour, strokeOpacity: 0.6 };
    return Plot.marks(
      Plot.ruleY([dot], { y: 'y', x1: 'xLow', x2: 'xHigh', ...bar }),
      Plot.ruleX([dot], { x: 'x', y1: 'yLow', y2: 'yHigh', ...bar }),
      Plot.dot([dot], { x: 'x', y: 'y', ...markerOptions(style, 4.5) }),
    );
  };
  const frame = {
    x: { label: x.label, scale: horizontalScale(extent('x'), x.log, WIDTH_PX, false) },
    y: { label: y.label, scale: numberScale(extent('y'), y.log, 7) },
    widthPx: WIDTH_PX,
    heightPx: HEIGHT_PX,
    grid: true,
    marks: [
      Plot.line(front, { x: 'x', y: 'y', stroke: FRONT.colour, strokeDasharray: FRONT.dashes, strokeLinecap: 'butt' }),
      Plot.dot(minor, { x: 'x', y: 'y', ...markerOptions(NEUTRAL, 1.8) }),
      major.map(markOf),
    ],
  };
  const legend: LegendEntry[] = [...styles].map(([name, style]) => ({ name, style, marker: true }));
  if (minor.length > 0) legend.push({ name: minorName, style: NEUTRAL, marker: true });
  if (front.length > 1) legend.push({ name: 'Pareto front', style: FRONT, line: true });
  return { title, caption, legend, panels: arrangeFrames([frame], 1) };
}
