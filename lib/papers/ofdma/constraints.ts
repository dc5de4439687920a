import { sumAt } from '../../math/arrays.js';
import { InputError } from '../../math/errors.js';
import { formatNumber } from '../../math/format.js';
import { describe, listOf, nonNegativeNumber, wholeNumber } from '../../math/validate.js';
import { overflows } from '../../solvers/capacity.js';
import { stationName } from './cells.js';
import type { Channel } from './channel.js';
import { NOBODY, type Allocation, type Placement, type Spectrum } from './plan.js';
import type { Library, Period } from './world.js';

export function requireLength(list: ArrayLike<unknown> | undefined, length: number, place: string, per: string): void {
  if (list?.length === length) return;
  const got = list?.length === undefined ? describe(list) : list.length;
  throw new InputError(`${place} needs one entry per ${per}, which makes ${length}; got ${got}.`);
}

/** @paper ofdma (4b), (4n) */
export function checkPlacement({ sizesMbit, cachesMbit }: Library, placement: Placement): void {
  requireLength(placement, cachesMbit.length, 'placement', 'station');
  const readCache = listOf((content, place) => wholeNumber(content, place, 0, sizesMbit.length - 1));
  for (const [station, cacheMbit] of cachesMbit.entries()) {
    const cache = readCache(placement[station], `placement[${station}]`);
    if (new Set(cache).size < cache.length) throw new InputError(`placement[${station}] names a content twice.`);
    const usedMbit = sumAt(sizesMbit, cache);
    if (!overflows(usedMbit, cacheMbit)) continue;
    throw new InputError(
      `The plan breaks (4b): ${stationName(station)} stores ${formatNumber(usedMbit)} Mbit in a cache of ${formatNumber(cacheMbit)}.`,
    );
  }
}

/** One transmitter's owners and powers. As in (4e), the power of a subcarrier without an owner is not sent. */
function checkSpectrum(spectrum: Spectrum, channel: Channel, from: number, place: string): void {
  const { subcarriers, receivers, budgetsW } = channel;
  requireLength(spectrum?.owners, subcarriers, `${place}.owners`, 'subcarrier');
  requireLength(spectrum.powersW, subcarriers, `${place}.powersW`, 'subcarrier');
  let usedW = 0;
  for (let n = 0; n < subcarriers; n++) {
    const owner = spectrum.owners[n];
    const powerW = spectrum.powersW[n];
    // The plain tests come first, to spare every sound entry the making of its name.
    if (!(Number.isInteger(owner) && owner >= NOBODY && owner < receivers)) {
      wholeNumber(owner, `${place}.owners[${n}]`, NOBODY, receivers - 1);
    }
    if (!(Number.isFinite(powerW) && powerW >= 0)) nonNegativeNumber(powerW, `${place}.powersW[${n}]`);
    if (owner !== NOBODY) usedW += powerW;
  }
  if (!overflows(usedW, budgetsW[from])) return;
  throw new InputError(`The plan breaks a power limit: ${place} sends ${usedW} W of ${budgetsW[from]} W.`);
}

/**
 * Every resource limit of one period. The form of a plan already meets (4i) and (4j).
 * @paper ofdma (4e), (4f), (4g), (4h), (4k), (4l), (4m), (6d), (6e)
 */
export function checkAllocation(period: Period, allocation: Allocation, contents: number, place: string): void {
  const { transmitters: stations, receivers: users, subcarriers } = period.access;
  requireLength(allocation?.association, users, `${place}.association`, 'user');
  const { association, access, backhaul, shares } = allocation;
  listOf((station, at) => wholeNumber(station, at, 0, stations - 1))(association, `${place}.association`);
  requireLength(access, stations, `${place}.access`, 'station');
  requireLength(shares, stations, `${place}.shares`, 'station');
  checkSpectrum(backhaul, period.backhaul, 0, `${place}.backhaul`);
  for (let station = 0; station < stations; station++) {
    checkSpectrum(access[station], period.access, station, `${place}.access[${station}]`);
    for (let n = 0; n < subcarriers; n++) {
      const user = access[station].owners[n];
      if (user === NOBODY || association[user] === station) continue;
      throw new InputError(
        `The plan breaks (4h) in ${place}: user ${user} holds a subcarrier of ${stationName(station)}, which it has not joined.`,
      );
    }
    const named = new Set<number>();
    const fractions = listOf((entry, at) => {
      const { content, share } = (entry ?? {}) as Record<string, unknown>;
      named.add(wholeNumber(content, `${at}.content`, 0, contents - 1));
      return nonNegativeNumber(share, `${at}.share`);
    })(shares[station], `${place}.shares[${station}]`);
    if (named.size < fractions.length) throw new InputError(`${place}.shares[${station}] names a content twice.`);
    const total = fractions.reduce((sum, share) => sum + share, 0);
    if (overflows(total, 1)) throw new InputError(`The plan breaks (4k): ${place}.shares[${station}] sum to ${total}.`);
  }
}
