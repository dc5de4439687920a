import { maximum, minimum, unique } from '../../math/arrays.js';
import { textWidthPx } from './style.js';

export interface NumberScale {
  type: 'linear' | 'log';
  domain: [number, number];
  ticks: number[];
}

export function formatTick(value: number): string {
  const rounded = Number(value.toPrecision(8));
  const size = Math.abs(rounded);
  return (
    size >= 1e6 || (size > 0 && size < 1e-4) ? rounded.toExponential().replace('+', '') : String(rounded)
  ).replace(/-/g, '−');
}

function linearTicks(low: number, high: number, count: number, whole: boolean): number[] {
  const rough = Math.max((high - low) / count, whole ? 1 : 0);
  const decade = 10 ** Math.floor(Math.log10(rough));
  const step = decade * ([1, 2, 5].find((factor) => factor * decade >= rough * 0.999) ?? 10);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, at) => (first + at) * step + 0);
}

function logTicks(low: number, high: number, count: number): number[] {
  const exponents = linearTicks(Math.floor(Math.log10(low)), Math.ceil(Math.log10(high)), count + 1, true);
  const factors = high / low < 200 ? [1, 2, 5] : [1];
  const ticks = exponents.flatMap((exponent) => factors.map((factor) => factor * 10 ** exponent));
  const inside = ticks.filter((tick) => tick >= low && tick <= high);
  return inside.length >= 2 ? inside : linearTicks(low, high, count, false);
}

/** A scale with a little room around the values. It is linear, whatever is asked, if a value is not above 0. */
export function numberScale(values: number[], wantsLog: boolean | undefined, tickCount: number): NumberScale {
  const [least, most] = values.length > 0 ? [minimum(values), maximum(values)] : [0, 1];
  if (wantsLog && least > 0) {
    const room = Math.max((most / least) ** 0.04, 1.02);
    return { type: 'log', domain: [least / room, most * room], ticks: logTicks(least / room, most * room, tickCount) };
  }
  const flat = most - least <= 1e-6 * Math.abs(most);
  const room = flat ? Math.abs(most) / 10 || 1 : (most - least) / 20;
  const ticks = linearTicks(least - room, most + room, tickCount, values.every(Number.isInteger));
  return { type: 'linear', domain: [least - room, most + room], ticks };
}

function labelsFit({ type, domain }: NumberScale, ticks: number[], lengthPx: number): boolean {
  const warp = type === 'log' ? Math.log : (value: number): number => value;
  const pxPerUnit = lengthPx / (warp(domain[1]) - warp(domain[0]));
  return ticks.slice(1).every((tick, at) => {
    const neededPx = (textWidthPx(formatTick(tick)) + textWidthPx(formatTick(ticks[at]))) / 2 + 6;
    return (warp(tick) - warp(ticks[at])) * pxPerUnit >= neededPx;
  });
}

/** A horizontal scale. Where the values are few and their labels fit, they are the ticks. */
export function horizontalScale(
  values: number[],
  wantsLog: boolean | undefined,
  lengthPx: number,
  tickAtValues: boolean,
): NumberScale {
  const distinct = unique(values).sort((a, b) => a - b);
  const areRound = distinct.every((value) => Number(value.toPrecision(4)) === value);
  for (let tickCount = 8; ; tickCount--) {
    const scale = numberScale(values, wantsLog, tickCount);
    if (tickAtValues && areRound && distinct.length <= 10 && labelsFit(scale, distinct, lengthPx))
      return { ...scale, ticks: distinct };
    if (tickCount === 2 || labelsFit(scale, scale.ticks, lengthPx)) return scale;
  }
}
