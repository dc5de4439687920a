import { sum } from '../../math/arrays.js';
import { InputError } from '../../math/errors.js';
import { logRule, nodeBelow, tailFactor, weightsOf } from '../../math/quadrature.js';
import { finiteNumber, listOf, type Reader } from '../../math/validate.js';

/** A link on which the signal and each interferer have independent Rayleigh fading. Powers are means, in watts. */
export interface FadingLink {
  signalPowerW: number;
  interferencePowersW: readonly number[];
  /** Over the whole band. */
  noisePowerW: number;
  /** The QoS exponent θ. At 0 the result is the mean rate. */
  thetaPerBit: number;
  /** T: how long one state of the fading lasts. */
  blockDurationS: number;
  bandwidthHz: number;
}

/** The step gives a relative error of about 1e-10; the reach covers ratios of ±MAX_RATIO with their tails. */
const RULE = logRule(0.375, 200);
const MAX_RATIO = 1e70;
/** This far below its smallest scale an integrand is a power of x, to the same relative error. */
const LEFT_MARGIN = 1e-5;
const NEGLIGIBLE = 1e-11;
const LEFT_TAIL = tailFactor(RULE, 1);

/** The weights of (1 + x)^(-a - 1), and per node the sum of those from it to infinity. */
interface Kernel {
  exponent: number;
  weights: Float64Array;
  beyond: Float64Array;
}

function kernelOf(exponent: number): Kernel {
  const weights = weightsOf(RULE, (x) => Math.exp(-(exponent + 1) * Math.log1p(x)));
  const beyond = new Float64Array(weights.length + 1);
  beyond[weights.length] = weights[weights.length - 1] * tailFactor(RULE, exponent);
  for (let node = weights.length - 1; node >= 0; node--) beyond[node] = beyond[node + 1] + weights[node];
  return { exponent, weights, beyond };
}

/** a = θ T BW / ln 2, the one number through which θ, T and BW shape (2). */
export function fadingExponent(thetaPerBit: number, blockDurationS: number, bandwidthHz: number): number {
  return (thetaPerBit * blockDurationS * bandwidthHz) / Math.LN2;
}

/**
 * Effective capacities of many links at a few exponents. With Q(x) = P(SINR > x) = e^(-x N/S) / Π (1 + x I/S),
 * E[(1 + SINR)^-a] = 1 - a ∫ (1 + x)^(-a-1) Q dx = a ∫ (1 + x)^(-a-1) (1 - Q) dx. One Q serves all exponents.
 */
export class CapacityIntegrals {
  private readonly kernels: Kernel[];
  private readonly largestExponent: number;
  /** Q and 1 - Q at the nodes from `first` to before `end`. */
  private readonly above = new Float64Array(RULE.nodes.length);
  private readonly below = new Float64Array(RULE.nodes.length);
  private first = 0;
  private end = 0;

  constructor(exponents: readonly number[]) {
    this.kernels = exponents.map(kernelOf);
    this.largestExponent = Math.max(1, ...exponents);
  }

  /** Takes up a link, by its noise and its interferers' powers, each over the signal's. */
  setLink(noiseRatio: number, interferenceRatios: Float64Array): void {
    const { above, below } = this;
    const { nodes } = RULE;
    const disturbance = noiseRatio + sum(interferenceRatios);
    if (!(disturbance > 1 / MAX_RATIO && disturbance < MAX_RATIO)) {
      throw new InputError('A link’s signal is over 700 dB away from its noise and interference. Are powers in watts?');
    }
    this.first = nodeBelow(RULE, LEFT_MARGIN / Math.max(this.largestExponent, disturbance));
    let node = this.first;
    // 1/Q - 1 is built up from positive terms, so that 1 - Q keeps its digits where it is tiny.
    for (let excess = 0; excess < 1 / NEGLIGIBLE && node < nodes.length; node++) {
      const x = nodes[node];
      const y = x * noiseRatio;
      excess = y < 1e-3 ? y + y * y * (1 / 2 + y * (1 / 6 + y * (1 / 24))) : Math.expm1(y);
      for (let other = 0; other < interferenceRatios.length; other++) {
        const term = x * interferenceRatios[other];
        excess = excess * (1 + term) + term;
      }
      const coverage = 1 / (1 + excess);
      above[node] = coverage;
      below[node] = coverage > 0 ? excess * coverage : 1;
    }
    this.end = node;
  }

  /** The link's effective capacity in bit/s per Hz, at the exponent with this index. */
  bitsPerHz(index: number): number {
    const { exponent, weights, beyond } = this.kernels[index];
    const { above, below, first, end } = this;
    let covered = LEFT_TAIL * weights[first] * above[first];
    let uncovered = beyond[end];
    for (let node = first; node < end; node++) {
      covered += weights[node] * above[node];
      uncovered += weights[node] * below[node];
    }
    // Each form cancels where the other does not.
    const shortfall = exponent * covered;
    if (shortfall < Number.EPSILON) return covered / Math.LN2;
    const logMoment = shortfall < 0.5 ? Math.log1p(-shortfall) : Math.log(exponent * uncovered);
    return -logMoment / (exponent * Math.LN2);
  }
}

/** Reads a quantity that is at least 0, or above 0. */
export function quantityIn(unit: string, least: 'at least' | 'above'): Reader<number> {
  return (value, place) => {
    const number = finiteNumber(value, `${place} (in ${unit})`);
    if (number > 0 || (number === 0 && least === 'at least')) return number;
    const hint = unit === 'W' && number < 0 ? ' Is it in dBm?' : '';
    throw new InputError(`${place} must be ${least} 0 ${unit}, got ${number}.${hint}`);
  };
}

/**
 * The highest constant arrival rate, in bit/s, that a fading link carries under a QoS exponent θ:
 * EC = -ln E[exp(-θ T BW log2(1 + SINR))] / (θ T). Computed by quadrature, to a relative error under 1e-8.
 * @paper delay-aware (1), (2)
 * @throws InputError if a value is negative or not finite, or if there is neither noise nor interference.
 * @example effectiveCapacityBps({ signalPowerW: 10, interferencePowersW: [], noisePowerW: 1, thetaPerBit: 1e-4, blockDurationS: 1e-3, bandwidthHz: 20e6 }) // 30273816.8
 */
export function effectiveCapacityBps(link: FadingLink): number {
  const power = quantityIn('W', 'at least');
  const signalW = power(link?.signalPowerW, 'signalPowerW');
  const interferersW = listOf(power)(link.interferencePowersW, 'interferencePowersW');
  const noiseW = power(link.noisePowerW, 'noisePowerW');
  const bandwidthHz = quantityIn('Hz', 'above')(link.bandwidthHz, 'bandwidthHz');
  const exponent = fadingExponent(
    quantityIn('per bit', 'at least')(link.thetaPerBit, 'thetaPerBit'),
    quantityIn('s', 'above')(link.blockDurationS, 'blockDurationS'),
    bandwidthHz,
  );
  if (noiseW + sum(interferersW) === 0) {
    throw new InputError('Without noise or interference the rate is infinite: noisePowerW must be above 0 W.');
  }
  if (exponent > MAX_RATIO) throw new InputError('thetaPerBit × blockDurationS × bandwidthHz must be under 1e69.');
  if (signalW === 0) return 0;
  const integrals = new CapacityIntegrals([exponent]);
  integrals.setLink(
    noiseW / signalW,
    Float64Array.from(interferersW, (powerW) => powerW / signalW),
  );
  return bandwidthHz * integrals.bitsPerHz(0);
}
