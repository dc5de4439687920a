import type { Estimate } from './statistics.js';

/** Rounds to significant digits, without trailing zeros. Whole digits are never rounded away. */
export function formatNumber(value: number, digits = 4): string {
  if (Math.abs(value) >= 10 ** digits) return String(Math.round(value));
  return String(Number(value.toPrecision(digits)));
}

/** "0.61 [0.6, 0.62]": a mean and its interval. */
export function formatEstimate({ mean, ciLow, ciHigh }: Estimate, unit = ''): string {
  if (mean === null) return 'undefined';
  const value = `${formatNumber(mean, 3)}${unit && ` ${unit}`}`;
  if (ciLow === null || ciHigh === null) return `${value} (no interval)`;
  return `${value} [${formatNumber(ciLow, 3)}, ${formatNumber(ciHigh, 3)}]`;
}

/** "1 trial", "50,000 sets". */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}
