import { indices } from '../math/arrays.js';
import { boundingBox, nearest, sitesInReach, squaredDistanceM2, type Point } from './layout.js';

/** Below this, testing every point is faster. */
const FEWEST_FOR_GRID = 64;

/** Points filed by square, so that a search among thousands looks at a few. Answers as `sitesInReach` and `nearest` do. */
export class PointGrid {
  private readonly origin: Point;
  private readonly squareM: number;
  private readonly side: number;
  private readonly squares: number[][];

  constructor(readonly points: readonly Point[]) {
    const { low, high } = boundingBox(points);
    this.origin = low;
    this.side = points.length < FEWEST_FOR_GRID ? 1 : Math.ceil(Math.sqrt(points.length));
    this.squareM = Math.max(high.xM - low.xM, high.yM - low.yM, 1) / this.side;
    this.squares = indices(this.side ** 2).map(() => []);
    points.forEach(({ xM, yM }, index) =>
      this.squares[this.step(yM - low.yM) * this.side + this.step(xM - low.xM)].push(index),
    );
  }

  private step(offsetM: number): number {
    return Math.max(0, Math.min(this.side - 1, Math.floor(offsetM / this.squareM)));
  }

  /** The indices of the points within `radiusM`, ascending. */
  within(centre: Point, radiusM: number): number[] {
    if (this.side === 1) return sitesInReach(centre, this.points, radiusM);
    const [eastM, northM] = [centre.xM - this.origin.xM, centre.yM - this.origin.yM];
    // The margin keeps round-off from hiding a point on the rim.
    const reachM = radiusM + 1e-6 * this.squareM;
    const [west, east] = [this.step(eastM - reachM), this.step(eastM + reachM)];
    const found: number[] = [];
    for (let row = this.step(northM - reachM); row <= this.step(northM + reachM); row++) {
      for (let column = west; column <= east; column++) {
        for (const index of this.squares[row * this.side + column]) {
          if (squaredDistanceM2(centre, this.points[index]) <= radiusM * radiusM) found.push(index);
        }
      }
    }
    return found.sort((a, b) => a - b);
  }

  /** The index of the nearest point; the lowest on a tie. */
  nearestTo(centre: Point): number {
    if (this.side === 1) return nearest(centre, this.points);
    for (let radiusM = this.squareM; ; radiusM *= 2) {
      const near = this.within(centre, radiusM);
      if (near.length > 0)
        return near[
          nearest(
            centre,
            near.map((index) => this.points[index]),
          )
        ];
    }
  }
}
