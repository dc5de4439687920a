import { InputError } from '../../math/errors.js';
import { shannonRateBps } from '../../network/radio.js';
import { stationName } from './cells.js';
import type { Channel } from './channel.js';
import type { Stored } from './placement.js';
import { NOBODY, type Allocation, type Spectrum } from './plan.js';
import type { Library, Period } from './world.js';

/**
 * Per receiver its rate, straight from the formulas: the evaluator shares no arithmetic with the solver.
 * @paper ofdma (1), (2)
 */
export function ratesMbps(channel: Channel, spectra: readonly Spectrum[]): Float64Array {
  const { transmitters, receivers, subcarriers, widthMHz, noiseW, gains } = channel;
  const rates = new Float64Array(receivers);
  const sentW = new Float64Array(transmitters);
  for (let n = 0; n < subcarriers; n++) {
    for (let from = 0; from < transmitters; from++) {
      sentW[from] = spectra[from].owners[n] === NOBODY ? 0 : spectra[from].powersW[n];
    }
    for (let from = 0; from < transmitters; from++) {
      if (sentW[from] === 0) continue;
      const owner = spectra[from].owners[n];
      const row = (owner * subcarriers + n) * transmitters;
      let heardW = noiseW;
      for (let other = 0; other < transmitters; other++)
        if (other !== from) heardW += sentW[other] * gains[row + other];
      rates[owner] += shannonRateBps(widthMHz, (sentW[from] * gains[row + from]) / heardW);
    }
  }
  return rates;
}

/** One user in one period; in the caching phase, its mean over all contents. */
export interface Service {
  rateMbps: number;
  accessS: number;
  backhaulS: number;
  hit: number;
}

/**
 * @throws InputError if some request would never arrive.
 * @paper ofdma (3), (5)
 */
export function serve(library: Library, stored: Stored, period: Period, allocation: Allocation): Service[] {
  const { popularity, sizesMbit } = library;
  const accessMbps = ratesMbps(period.access, allocation.access);
  const backhaulMbps = ratesMbps(period.backhaul, [allocation.backhaul]);
  const shares = allocation.shares.map((list) => new Map(list.map(({ content, share }) => [content, share])));
  return Array.from(accessMbps, (rateMbps, user) => {
    if (rateMbps === 0) throw new InputError(`The plan never serves user ${user}: it has no subcarrier with power.`);
    const station = allocation.association[user];
    const service = { rateMbps, accessS: 0, backhaulS: 0, hit: 0 };
    const request = (probability: number, content: number): void => {
      service.accessS += (probability * sizesMbit[content]) / rateMbps;
      service.hit += probability * stored[station][content];
      if (stored[station][content]) return;
      const fetchMbps = (shares[station].get(content) ?? 0) * backhaulMbps[station];
      if (fetchMbps === 0) {
        throw new InputError(
          `The plan never serves user ${user}: ${stationName(station)} lacks content ${content} and gives it no backhaul rate.`,
        );
      }
      service.backhaulS += (probability * sizesMbit[content]) / fetchMbps;
    };
    if (period.requests) request(1, period.requests[user]);
    else popularity.forEach(request);
    return service;
  });
}
