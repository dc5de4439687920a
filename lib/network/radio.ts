import type { Random } from '../math/random.js';
import { dbmToW, dbToRatio } from '../math/units.js';

/** A log-distance law: the loss in dB is `atOneMetreDb` + `perDecadeDb` log10(d), with d in metres. */
export interface PathLoss {
  atOneMetreDb: number;
  perDecadeDb: number;
  /** Nearer receivers count as this far, as the law has a pole at 0. */
  minDistanceM: number;
}

export function pathLossDb({ atOneMetreDb, perDecadeDb, minDistanceM }: PathLoss, distanceM: number): number {
  return atOneMetreDb + perDecadeDb * Math.log10(Math.max(distanceM, minDistanceM));
}

/** Received over sent power, without shadowing or fading. */
export function pathGain(law: PathLoss, distanceM: number): number {
  return dbToRatio(-pathLossDb(law, distanceM));
}

/** A standard normal draw, by Marsaglia's polar method. */
export function gaussian(random: Random): number {
  for (;;) {
    const x = 2 * random() - 1;
    const y = 2 * random() - 1;
    const squared = x * x + y * y;
    if (squared > 0 && squared < 1) return x * Math.sqrt((-2 * Math.log(squared)) / squared);
  }
}

/** Log-normal shadowing as a power ratio: 0 dB on average, with the given standard deviation. */
export function shadowingGain(random: Random, deviationDb: number): number {
  return dbToRatio(deviationDb * gaussian(random));
}

/** Rayleigh fading as a power ratio: exponential with mean 1. */
export function rayleighGain(random: Random): number {
  return -Math.log1p(-random());
}

/** Thermal noise over a band. */
export function noisePowerW(densityDbmPerHz: number, bandwidthHz: number): number {
  return dbmToW(densityDbmPerHz) * bandwidthHz;
}

/** Shannon's rate, B log2(1 + SINR). log1p keeps a distant user's rate above 0. */
export function shannonRateBps(bandwidthHz: number, sinr: number): number {
  return (bandwidthHz * Math.log1p(sinr)) / Math.LN2;
}
