import { formatEstimate, formatNumber } from '../math/format.js';
import { estimate, type Estimate, type Sample } from '../math/statistics.js';

export type Status = 'holds' | 'fails' | 'open';
export const VERDICTS = ['reproduced', 'partly', 'not-reproduced', 'inconclusive'] as const;
export type Verdict = (typeof VERDICTS)[number];

/** One testable piece of a claim. */
export interface Part {
  label: string;
  status: Status;
  measured: string;
}

const BAND_SHARE = 0.2;
const MIN_BAND_POINTS = 1;

/** The claim is that these paired differences are above 0 on average. */
export function ordering(label: string, differences: Sample, unit = ''): Part {
  const measured = estimate(differences);
  const { ciLow, ciHigh } = measured;
  let status: Status = 'open';
  if (ciLow !== null && ciLow > 0) status = 'holds';
  if (ciHigh !== null && ciHigh < 0) status = 'fails';
  return { label, status, measured: formatEstimate(measured, unit) };
}

/** A printed number, with a band of ±20 %; for the unit "%", at least ±1 point. */
export function printedNumber(label: string, printed: number, measured: Estimate, unit = ''): Part {
  const halfBand = Math.max(BAND_SHARE * Math.abs(printed), unit === '%' ? MIN_BAND_POINTS : 0);
  const [low, high] = [printed - halfBand, printed + halfBand];
  const { ciLow, ciHigh } = measured;
  let status: Status = 'open';
  if (ciLow !== null && ciHigh !== null && ciHigh - ciLow <= high - low) {
    status = ciLow <= high && ciHigh >= low ? 'holds' : 'fails';
  }
  const band = `band ${formatNumber(low, 3)} to ${formatNumber(high, 3)}`;
  return { label, status, measured: `${formatEstimate(measured, unit)}; ${band}` };
}

/** Mathematics, or a statement about every run: true after a computed check, false after a counter-example. */
export function computedCheck(label: string, passed: boolean | null, evidence: string): Part {
  return { label, status: passed === null ? 'open' : passed ? 'holds' : 'fails', measured: evidence };
}

export function countParts(parts: readonly Part[]): Record<Status, number> {
  const counts = { holds: 0, fails: 0, open: 0 };
  for (const part of parts) counts[part.status]++;
  return counts;
}

export function verdictOf(parts: readonly Part[]): Verdict {
  const { holds, fails, open } = countParts(parts);
  if (fails > 0) return holds > 0 ? 'partly' : 'not-reproduced';
  return holds > open ? 'reproduced' : 'inconclusive';
}
