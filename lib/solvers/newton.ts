/** A function's value, gradient and Hessian at one point. Only the Hessian's lower triangle is used. */
export interface Expansion {
  value: number;
  gradient: Float64Array;
  hessian: Float64Array;
  /** The gradient's derivative by ln(temperature). */
  drift: Float64Array;
}

/** Adds a convex function of positive prices, smoothed at a temperature, to an expansion. */
export type SmoothFunction = (prices: Float64Array, temperature: number, into: Expansion) => void;

/** A handful is usual. Hundreds are needed where the demand is thousands of times what can be served. */
const MAX_STEPS = 1000;
const MAX_RETRIES = 20;
/** No price falls below this share of itself in one step. */
const KEPT_SHARE = 0.05;
/** Nearer than this, in Newton's decrement over the temperature, round-off would decide a line search. */
const SAFE_DECREMENT = 1e-3;

/** Overwrites a symmetric matrix with its Cholesky factor. */
function factorise(matrix: Float64Array, size: number): void {
  for (let row = 0; row < size; row++) {
    const at = row * size;
    for (let column = 0; column <= row; column++) {
      const other = column * size;
      let entry = matrix[at + column];
      for (let k = 0; k < column; k++) entry -= matrix[at + k] * matrix[other + k];
      // A pivot that is lost in round-off is raised, which only shortens the step.
      if (column === row) matrix[at + row] = Math.sqrt(Math.max(entry, 1e-14 * matrix[at + row]));
      else matrix[at + column] = entry / matrix[other + column];
    }
  }
}

/** Solves H step = -gradient, given the factor of H. */
function newtonStep(factor: Float64Array, gradient: Float64Array, step: Float64Array): void {
  const size = gradient.length;
  for (let row = 0; row < size; row++) {
    let entry = -gradient[row];
    for (let k = 0; k < row; k++) entry -= factor[row * size + k] * step[k];
    step[row] = entry / factor[row * size + row];
  }
  for (let row = size - 1; row >= 0; row--) {
    step[row] /= factor[row * size + row];
    for (let k = 0; k < row; k++) step[k] -= factor[row * size + k] * step[row];
  }
}

/**
 * Follows the minimiser of a smoothed function, with the barrier -temperature × Σ ln(price), as the temperature falls:
 * an interior-point method on the few prices of a dual.
 */
export class CentralPath {
  private readonly expansion: Expansion;
  private readonly step: Float64Array;
  private readonly from: Float64Array;

  constructor(
    private readonly smooth: SmoothFunction,
    readonly prices: Float64Array,
    public temperature: number,
  ) {
    const size = prices.length;
    const [gradient, drift] = [new Float64Array(size), new Float64Array(size)];
    this.expansion = { value: 0, gradient, drift, hessian: new Float64Array(size * size) };
    this.step = new Float64Array(size);
    this.from = new Float64Array(size);
  }

  private expand(): number {
    const { expansion, prices, temperature } = this;
    expansion.value = 0;
    expansion.hessian.fill(0);
    for (let at = 0; at < prices.length; at++) {
      expansion.value -= temperature * Math.log(prices[at]);
      expansion.gradient[at] = expansion.drift[at] = -temperature / prices[at];
      expansion.hessian[at * prices.length + at] = temperature / (prices[at] * prices[at]);
    }
    this.smooth(prices, temperature, expansion);
    return expansion.value;
  }

  /** Takes damped Newton steps, until the squared decrement is under `tolerance` × temperature. */
  centre(tolerance: number): void {
    const { expansion, prices, step, from, temperature } = this;
    let value = this.expand();
    for (let count = 0; ; count++) {
      factorise(expansion.hessian, prices.length);
      newtonStep(expansion.hessian, expansion.gradient, step);
      let decrement = 0;
      let length = 1;
      for (let at = 0; at < prices.length; at++) {
        decrement -= expansion.gradient[at] * step[at];
        if (step[at] < 0) length = Math.min(length, ((KEPT_SHARE - 1) * prices[at]) / step[at]);
      }
      if (count === MAX_STEPS || !(decrement > tolerance * temperature && decrement < Infinity)) return;
      from.set(prices);
      const before = value;
      for (let retries = 0; ; retries++) {
        if (retries === MAX_RETRIES) return this.retreat();
        for (let at = 0; at < prices.length; at++) prices[at] = from[at] + length * step[at];
        value = this.expand();
        if (value <= before - 0.01 * length * decrement) break;
        if (decrement < SAFE_DECREMENT * temperature && value <= before + SAFE_DECREMENT * temperature) break;
        // The lowest point of the parabola through what is known, within safe limits.
        const lowest = (length * decrement) / (2 * (value - before + length * decrement));
        length *= lowest > 0.05 ? Math.min(lowest, 0.5) : 0.05;
      }
    }
  }

  private retreat(): void {
    this.prices.set(this.from);
    this.expand();
    factorise(this.expansion.hessian, this.prices.length);
  }

  /** After `centre`: divides the temperature by `factor`, and moves the prices along the path's tangent. */
  cool(factor: number): void {
    const { prices, step } = this;
    const { gradient, drift, hessian } = this.expansion;
    for (let at = 0; at < prices.length; at++) gradient[at] += (1 / factor - 1) * drift[at];
    newtonStep(hessian, gradient, step);
    this.temperature /= factor;
    if (!step.every(Number.isFinite)) return;
    for (let at = 0; at < prices.length; at++) prices[at] = Math.max(prices[at] + step[at], prices[at] / factor);
  }
}
