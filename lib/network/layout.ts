import { maximum, minimum } from '../math/arrays.js';
import { randomIndex, randomOrder, type Random } from '../math/random.js';
import type { Place } from './geodesy.js';
import type { PointGrid } from './point-grid.js';
import type { Source } from './source.js';

/** A position on a plane: metres east and north. */
export interface Point {
  xM: number;
  yM: number;
}

export interface Box {
  low: Point;
  high: Point;
}

/** Given positions, which take the place of a paper's random layout. */
export interface District {
  sites?: Point[];
  users?: Point[];
  /** Where the positions come from, as captions state it. */
  credit: string;
  /** The place at (0, 0), where the positions were given in degrees. */
  centre?: Place;
  sources?: Source[];
}

export function squaredDistanceM2(a: Point, b: Point): number {
  return (a.xM - b.xM) ** 2 + (a.yM - b.yM) ** 2;
}

export function boundingBox(points: readonly Point[], marginM = 0): Box {
  const xs = points.map((point) => point.xM);
  const ys = points.map((point) => point.yM);
  return {
    low: { xM: minimum(xs) - marginM, yM: minimum(ys) - marginM },
    high: { xM: maximum(xs) + marginM, yM: maximum(ys) + marginM },
  };
}

export function uniformPoint(random: Random, { low, high }: Box): Point {
  return { xM: low.xM + random() * (high.xM - low.xM), yM: low.yM + random() * (high.yM - low.yM) };
}

/** The indices of the sites within `radiusM` of a point, ascending. */
export function sitesInReach(point: Point, sites: readonly Point[], radiusM: number): number[] {
  const reached: number[] = [];
  for (let site = 0; site < sites.length; site++) {
    if (squaredDistanceM2(point, sites[site]) <= radiusM * radiusM) reached.push(site);
  }
  return reached;
}

/** The index of the nearest of `others`; the lowest on a tie. */
export function nearest(point: Point, others: readonly Point[]): number {
  let best = 0;
  for (let index = 1; index < others.length; index++) {
    if (squaredDistanceM2(point, others[index]) < squaredDistanceM2(point, others[best])) best = index;
  }
  return best;
}

/** Uniform on the part of `box` that the sites cover. The sites must lie in the box. */
export function coveredPoint(random: Random, box: Box, grid: PointGrid, radiusM: number): Point {
  const sites = grid.points;
  const { low, high } = box;
  const sparse = sites.length * 4 * radiusM ** 2 < (high.xM - low.xM) * (high.yM - low.yM);
  for (;;) {
    if (!sparse) {
      const point = uniformPoint(random, box);
      if (grid.within(point, radiusM).length > 0) return point;
      continue;
    }
    // Most of the box is bare, so draw near a site. Counting a point for its first site alone keeps overlaps uniform.
    const site = randomIndex(random, sites.length);
    const point = uniformPoint(random, boundingBox([sites[site]], radiusM));
    const inside = point.xM >= low.xM && point.xM <= high.xM && point.yM >= low.yM && point.yM <= high.yM;
    if (inside && grid.within(point, radiusM)[0] === site) return point;
  }
}

/** `count` of the points, drawn without replacement and kept in their order. */
export function samplePoints(random: Random, points: readonly Point[], count: number): Point[] {
  return Array.from(randomOrder(random, points.length).subarray(0, count).sort(), (index) => points[index]);
}
