import type { Expansion } from './newton.js';

/** An option this many temperatures below the best has no weight to speak of. */
export const SOFT_REACH = 20;

/**
 * One item's choice among bins, smoothed: T ln Σ exp(score / T) in place of the highest score. The score of bin b
 * depends on the prices 2b and 2b + 1 alone. Offer the options within reach in the order of their bins.
 */
export class SoftChoice {
  count = 0;
  total = 0;
  /** Σ weight × exponent. */
  private moment = 0;
  private readonly exponents: Float64Array;
  readonly bins: Int32Array;
  readonly weights: Float64Array;
  private readonly firstSlopes: Float64Array;
  private readonly secondSlopes: Float64Array;

  constructor(bins: number) {
    this.bins = new Int32Array(bins);
    this.exponents = new Float64Array(bins);
    this.weights = new Float64Array(bins);
    this.firstSlopes = new Float64Array(bins);
    this.secondSlopes = new Float64Array(bins);
  }

  /** @param idleExponent that of taking no bin at all, where that is allowed */
  clear(idleExponent = -Infinity): void {
    this.count = 0;
    this.total = idleExponent < -SOFT_REACH ? 0 : Math.exp(idleExponent);
    this.moment = this.total > 0 ? this.total * idleExponent : 0;
  }

  /** `exponent` is (score - best) / T; the slopes are the score's derivatives by the bin's two prices. */
  offer(bin: number, exponent: number, firstSlope: number, secondSlope: number): void {
    const at = this.count++;
    const weight = exponent === 0 ? 1 : Math.exp(exponent);
    this.bins[at] = bin;
    this.exponents[at] = exponent;
    this.weights[at] = weight;
    this.firstSlopes[at] = firstSlope;
    this.secondSlopes[at] = secondSlope;
    this.total += weight;
    this.moment += weight * exponent;
  }

  /**
   * Adds the gradient and the Hessian of the smoothed maximum.
   * @param curvature 0 for scores that are linear in the prices; 1 for -ln of a linear cost
   */
  addDerivatives({ gradient, hessian, drift }: Expansion, temperature: number, curvature: number): void {
    const { bins, exponents, weights, firstSlopes, secondSlopes, count } = this;
    const size = gradient.length;
    const scale = 1 / this.total;
    const sharpness = 1 / temperature;
    for (let option = 0; option < count; option++) {
      const share = weights[option] * scale;
      const price = 2 * bins[option];
      const row = price * size;
      const first = share * firstSlopes[option];
      const second = share * secondSlopes[option];
      gradient[price] += first;
      gradient[price + 1] += second;
      const warming = this.moment * scale - exponents[option];
      drift[price] += warming * first;
      drift[price + 1] += warming * second;
      const bend = curvature + (1 - share) * sharpness;
      hessian[row + price] += bend * first * firstSlopes[option];
      hessian[row + size + price] += bend * second * firstSlopes[option];
      hessian[row + size + price + 1] += bend * second * secondSlopes[option];
      for (let other = 0; other < option; other++) {
        const pull = weights[other] * scale * sharpness;
        const at = row + 2 * bins[other];
        const otherFirst = pull * firstSlopes[other];
        const otherSecond = pull * secondSlopes[other];
        hessian[at] -= first * otherFirst;
        hessian[at + 1] -= first * otherSecond;
        hessian[at + size] -= second * otherFirst;
        hessian[at + size + 1] -= second * otherSecond;
      }
    }
  }
}
