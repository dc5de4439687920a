import { fillExponential } from '../../math/exponential.js';
import type { Random } from '../../math/random.js';

/** What stays fixed about the access band or the backhaul: the paper's channel distribution information. */
export interface Band {
  transmitters: number;
  receivers: number;
  subcarriers: number;
  /** Of one subcarrier, like the noise. */
  widthMHz: number;
  noiseW: number;
  /** Per transmitter. */
  budgetsW: Float64Array;
  /** [receiver × transmitters + transmitter]: path loss and shadowing. */
  meanGains: Float64Array;
}

/** A band with its fading drawn. */
export interface Channel extends Omit<Band, 'meanGains'> {
  /** [(receiver × subcarriers + subcarrier) × transmitters + transmitter]. */
  gains: Float32Array;
}

/**
 * Independent Rayleigh fading on every link and subcarrier. Several draws stand side by side as one channel with
 * narrower subcarriers and a larger budget: its rates and powers are then the means over the draws, as (3) and (4e) ask.
 */
export function drawChannel({ meanGains, ...band }: Band, random: Random, draws = 1): Channel {
  const { transmitters, receivers } = band;
  const subcarriers = band.subcarriers * draws;
  const gains = new Float32Array(receivers * subcarriers * transmitters);
  fillExponential(random, gains);
  for (let receiver = 0, entry = 0; receiver < receivers; receiver++) {
    const row = receiver * transmitters;
    for (let n = 0; n < subcarriers; n++) {
      for (let from = 0; from < transmitters; from++) gains[entry++] *= meanGains[row + from];
    }
  }
  const budgetsW = band.budgetsW.map((budgetW) => budgetW * draws);
  return {
    transmitters,
    receivers,
    subcarriers,
    widthMHz: band.widthMHz / draws,
    noiseW: band.noiseW,
    budgetsW,
    gains,
  };
}
