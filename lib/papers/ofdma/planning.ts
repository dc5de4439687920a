import type { Band } from './channel.js';

/** Power control silences most interferers; this much is taken to remain. */
const INTERFERENCE_LEFT = 0.01;
/** A receiver gets its better subcarriers, with about twice the mean gain. */
const SELECTION_GAIN = 2;

/** [receiver × transmitters + transmitter]: roughly the rate of a link that has the whole band, before fading is known. */
export function planningRatesMbps(band: Band): Float64Array {
  const { transmitters, receivers, subcarriers, widthMHz, noiseW, budgetsW, meanGains } = band;
  const ratesMbps = new Float64Array(meanGains.length);
  for (let row = 0; row < receivers * transmitters; row += transmitters) {
    const heardW = budgetsW.map((budgetW, from) => (budgetW / subcarriers) * meanGains[row + from]);
    const totalW = heardW.reduce((total, powerW) => total + powerW);
    heardW.forEach((signalW, from) => {
      const sinr = (SELECTION_GAIN * signalW) / (noiseW + INTERFERENCE_LEFT * (totalW - signalW));
      ratesMbps[row + from] = (subcarriers * widthMHz * Math.log1p(sinr)) / Math.LN2;
    });
  }
  return ratesMbps;
}
