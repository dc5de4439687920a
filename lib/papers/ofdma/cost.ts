/** x to a whole power, by squaring: several times faster than `**`. */
export function wholePower(x: number, exponent: number): number {
  let result = 1;
  for (let rest = exponent, square = x; ; square *= square) {
    if (rest & 1) result *= square;
    rest >>= 1;
    if (rest === 0) return result;
  }
}

/** Keeps a slope from rounding to 0 at high exponents. */
const MIN_SLOPE = 1e-100;

/**
 * What each receiver's rate r costs: φ(r) = weight (delay + load / r)^q + penalty max(0, ln(target / r))².
 * It is convex and decreasing. The second term stands for the minimum rate, which the start of Algorithm 1 misses.
 */
export class RateCost {
  exponent = 1;
  targetMbps = 0;
  readonly weights: Float64Array;
  readonly delays: Float64Array;
  readonly loads: Float64Array;
  readonly penalties: Float64Array;

  constructor(receivers: number) {
    this.weights = new Float64Array(receivers).fill(1);
    this.delays = new Float64Array(receivers);
    this.loads = new Float64Array(receivers);
    this.penalties = new Float64Array(receivers);
  }

  at(receiver: number, rate: number): number {
    if (!(rate > 0)) return Infinity;
    const latency = this.delays[receiver] + this.loads[receiver] / rate;
    const cost = this.weights[receiver] * (this.exponent === 1 ? latency : wholePower(latency, this.exponent));
    return cost + this.penaltyAt(receiver, rate);
  }

  penaltyAt(receiver: number, rate: number): number {
    if (rate >= this.targetMbps) return 0;
    const shortfall = Math.log(this.targetMbps / rate);
    return this.penalties[receiver] * shortfall * shortfall;
  }

  /** -φ'(r). */
  slope(receiver: number, rate: number): number {
    const transfer = this.loads[receiver] / rate;
    const power = wholePower(this.delays[receiver] + transfer, this.exponent - 1);
    let slope = this.weights[receiver] * this.exponent * power * transfer;
    if (rate < this.targetMbps) slope += 2 * this.penalties[receiver] * Math.log(this.targetMbps / rate);
    return slope / rate + MIN_SLOPE;
  }

  /** φ''(r). */
  curvature(receiver: number, rate: number): number {
    const transfer = this.loads[receiver] / rate;
    const latency = this.delays[receiver] + transfer;
    const pull = this.weights[receiver] * this.exponent * wholePower(latency, this.exponent - 1) * transfer;
    let curvature = (pull + MIN_SLOPE * rate) * (2 + ((this.exponent - 1) * transfer) / latency);
    if (rate < this.targetMbps) curvature += 2 * this.penalties[receiver] * (1 + Math.log(this.targetMbps / rate));
    return curvature / (rate * rate);
  }
}
