import { formatNumber } from '../math/format.js';
import { estimate, type Estimate } from '../math/statistics.js';
import { captionOf } from '../study/curves.js';
import type { Row, Table } from '../study/exhibit.js';
import type { Params } from '../study/parameters.js';
import type { SweepData } from '../study/sweep-data.js';
import { pick } from '../study/sweep-plan.js';
import { SENSES } from './evaluate.js';

/** The columns that say how often each common rule applied. */
export const RULE_METRICS = ['reseatedShare', 'trimmedShare', 'lateShare', 'macroShare'];

/** The schemes that have a value, from the best mean to the worst. */
export function ranking(data: SweepData, metric: string, at: Params, schemes = data.plan.schemes): string[] {
  const means = new Map(schemes.map((scheme) => [scheme, estimate(data.sample(scheme, metric, at)).mean]));
  return schemes
    .filter((scheme) => means.get(scheme) !== null)
    .sort((a, b) => SENSES[metric] * (means.get(b)! - means.get(a)!));
}

/** Whether the paired interval puts `scheme` on the better side of `other`. */
export function beats(data: SweepData, scheme: string, other: string, metric: string, at: Params): boolean {
  const { ciLow, ciHigh } = estimate(data.lead(scheme, other, metric, at));
  return ciLow !== null && ciHigh !== null && (SENSES[metric] > 0 ? ciLow > 0 : ciHigh < 0);
}

/** "-0.031 ±0.008". */
function gapText({ mean, ciHigh }: Estimate): string {
  if (mean === null) return 'no pairs';
  const gap = `${mean > 0 ? '+' : ''}${formatNumber(mean, 2)}`;
  return ciHigh === null ? gap : `${gap} ±${formatNumber(ciHigh - mean, 2)}`;
}

function rowsAt(data: SweepData, at: Params): Row[] {
  const best = new Map(Object.keys(SENSES).map((metric) => [metric, ranking(data, metric, at)[0]]));
  return data.plan.schemes.map((scheme) => {
    const row: Row = { ...pick(at, Object.keys(data.plan.axes)), scheme };
    const meanOf = (metric: string): number | null => estimate(data.sample(scheme, metric, at)).mean;
    for (const [metric, leader] of best) {
      const mean = meanOf(metric);
      const gap = (): string => (scheme === leader ? 'best' : gapText(estimate(data.lead(scheme, leader, metric, at))));
      row[metric] = mean === null ? null : `${formatNumber(mean, metric === 'utility' ? 4 : 3)} (${gap()})`;
    }
    for (const metric of RULE_METRICS) {
      const mean = meanOf(metric);
      row[metric] = mean === null ? null : Number(mean.toPrecision(2));
    }
    return row;
  });
}

/** Every scheme on every measure. */
export function matrix(data: SweepData, title = 'Every method on every measure'): Table {
  const key =
    'In brackets: the difference from the best mean of the column, paired trial by trial. Utility is in ln bit/s a ' +
    'user, effective capacity in Mbit/s, and work in pairs weighed a request; handovers, cost and total latency are ' +
    'per slot. The shares are of requests that a cell turned away, of caches that were overfull, of requests whose ' +
    'content was fetched too late for a hit, and of requests on the macro cell.';
  return { title, caption: `${captionOf(data)} ${key}`, rows: data.points().flatMap((at) => rowsAt(data, at)) };
}
