/** The share of the last direction that a step keeps, which damps the subgradient's zigzag. */
const MOMENTUM = 0.7;

/** Lagrange multipliers of one kind of constraint, with the direction in which they move. */
export class Prices {
  readonly values: Float64Array;
  /** By how much the last relaxed solution breaks each constraint. */
  readonly excess: Float64Array;
  readonly caps: Float64Array;
  /** Per price, how far it moves for one unit of excess. */
  readonly paces: Float64Array;
  private readonly direction: Float64Array;

  constructor(count: number, pace: number) {
    this.values = new Float64Array(count);
    this.excess = new Float64Array(count);
    this.direction = new Float64Array(count);
    this.caps = new Float64Array(count).fill(Infinity);
    this.paces = new Float64Array(count).fill(pace);
  }

  /** Blends the excess into the direction, and gives that direction's squared length. */
  turn(): number {
    const { values, excess, direction, caps, paces } = this;
    let squared = 0;
    for (let at = 0; at < values.length; at++) {
      const blended = MOMENTUM * direction[at] + excess[at];
      const isBlocked = blended < 0 ? values[at] === 0 : values[at] === caps[at];
      direction[at] = isBlocked ? 0 : blended;
      squared += paces[at] * direction[at] * direction[at];
    }
    return squared;
  }

  advance(step: number): void {
    const { values, direction, caps, paces } = this;
    for (let at = 0; at < values.length; at++) {
      if (direction[at] !== 0)
        values[at] = Math.min(caps[at], Math.max(0, values[at] + step * paces[at] * direction[at]));
    }
  }
}
