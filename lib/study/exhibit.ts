/** A scheme's role decides its colour, marker and dashes in every figure of every paper. */
export type Look = 'proposed' | 'improved' | 'optimum' | 'bound' | `variant${'' | 2 | 3}` | `baseline${1 | 2 | 3 | 4}`;

export interface Axis {
  label: string;
  log?: boolean;
}

export interface ChartPoint {
  /** Text makes the axis one of categories. */
  x: number | string;
  /** Null leaves a gap. */
  y: number | null;
  ciLow?: number | null;
  ciHigh?: number | null;
  trials?: number;
}

export interface Series {
  name: string;
  points: ChartPoint[];
  /** Default: the next look that is free. */
  look?: Look;
  /** Series with different panel titles are drawn side by side. */
  panel?: string;
}

interface Titled {
  title: string;
  caption?: string;
}

export interface Chart extends Titled {
  x: Axis;
  y: Axis;
  series: Series[];
  /** Panels share the chart's axes and their ranges, except those that get an axis of their own here. */
  panelAxes?: Record<string, { x?: Axis; y?: Axis }>;
}

export interface Tile {
  x: number | string;
  y: number | string;
  value: number | null;
  ciLow: number | null;
  ciHigh: number | null;
  trials: number;
}

/** A signed quantity over two parameters. */
export interface HeatMap extends Titled {
  x: Axis;
  y: Axis;
  valueLabel: string;
  tiles: Tile[];
}

/** One point with an interval each way. */
export interface Dot {
  name: string;
  x: number;
  y: number;
  xLow: number | null;
  xHigh: number | null;
  yLow: number | null;
  yHigh: number | null;
  trials: number;
  /** Those of the Pareto front are joined by a line. */
  onFront: boolean;
  look?: Look;
  /** Small and grey, without its intervals. */
  isMinor?: boolean;
}

/** Two quantities against each other. */
export interface Scatter extends Titled {
  x: Axis;
  y: Axis;
  dots: Dot[];
  /** The one entry that the minor dots have in the legend. */
  minorName: string;
}

export type Cell = string | number | boolean | null;
export type Row = Record<string, Cell>;

export interface Table extends Titled {
  rows: Row[];
  /** Per row, a link for its first cell: to a notebook, and perhaps to a section of it. */
  links?: (string | undefined)[];
}

export interface Spot {
  x: number;
  y: number;
}

/** Shapes of one kind. A layer with a name gets an entry in the legend; one without a look is grey. */
export type Layer = { name?: string; look?: Look } & (
  | { kind: 'markers'; at: Spot[]; large?: boolean }
  | { kind: 'paths'; paths: Spot[][]; arrows?: boolean }
  | { kind: 'discs'; at: Spot[]; radius: number }
  | { kind: 'boxes'; boxes: (Spot & { width: number; height: number; text: string })[] }
  | { kind: 'labels'; labels: (Spot & { text: string })[] }
);

/** A map or a diagram, with y upwards and one scale for both directions. It gets no CSV. */
export interface Drawing extends Titled {
  /** A map has axes; a diagram has none. */
  axes?: { x: Axis; y: Axis };
  /** From back to front. A box is placed by its centre; text breaks at newlines. */
  layers: Layer[];
}

/** What a figure is before it is rendered: plain data. */
export type Exhibit = Chart | HeatMap | Scatter | Table | Drawing;
