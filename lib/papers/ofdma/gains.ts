import { maximum, sum } from '../../math/arrays.js';
import { formatEstimate, formatNumber } from '../../math/format.js';
import { definedValues, estimate, paired, type Estimate, type Sample } from '../../math/statistics.js';
import type { Finding } from '../../study/paper.js';
import type { Params } from '../../study/parameters.js';
import type { SweepData } from '../../study/sweep-data.js';
import { ordering, printedNumber, type Part } from '../../study/verdict.js';

export const [TOTAL, ACCESS, BACKHAUL] = ['totalLatencyS', 'accessLatencyS', 'backhaulLatencyS'];

/**
 * The paper reads its gains off mean curves: 100 (1 - mean / mean). These values, one per trial, have that ratio as
 * their mean, and the spread that gives it the delta method's interval.
 */
export function savingPercent(own: Sample, other: Sample): Sample {
  const [ownTotal, otherTotal] = [own, other].map((sample) => sum(definedValues(sample)));
  const [ratio, otherMean] = [ownTotal / otherTotal, otherTotal / other.length];
  return paired(own, other, (a, b) => 100 * (1 - ratio - (a - ratio * b) / otherMean));
}

/** How far `scheme` lies below `other`, in percent of `other`. */
export function saving(data: SweepData, scheme: string, other: string, metric = TOTAL, at?: Params): Sample {
  return savingPercent(data.sample(scheme, metric, at), data.sample(other, metric, at));
}

/** How far the mean of `own` lies below that of `other`, in percent, with its 95 % interval. The trials must be paired. */
export function meanSaving(own: Sample, other: Sample): Estimate {
  return estimate(savingPercent(own, other));
}

export function percent(sample: Sample): string {
  return formatEstimate(estimate(sample), '%');
}

/** Each printed gain is two parts: that there is a gain, and its size. */
export function printedGains(gains: [label: string, printed: number, measured: Sample][]): Finding {
  return {
    measured: gains.map(([label, , measured]) => `${label}: ${percent(measured)}`).join('; '),
    parts: gains.flatMap(([label, printed, measured]) => [
      ordering(`${label}: a gain`, measured, '%'),
      printedNumber(`${label}: ${printed} %`, printed, estimate(measured), '%'),
    ]),
  };
}

/** "No gap" as a number: one quantity is 100 % of the other. */
export function equals(label: string, own: Sample, other: Sample): Part {
  const ratios = savingPercent(own, other).map((saved) => (saved === null ? null : 100 - saved));
  return printedNumber(label, 100, estimate(ratios), '%');
}

/** The percentage of periods that miss a target, for every scheme and point. */
export function missedPercents(sets: readonly SweepData[], metric: 'missedDeadline' | 'missedMinRate'): number[] {
  return sets.flatMap((data) =>
    data.plan.schemes.flatMap((scheme) =>
      data.points().map((at) => 100 * (estimate(data.sample(scheme, metric, at)).mean ?? 0)),
    ),
  );
}

/** For a caption. */
export function missedTargets(...sets: SweepData[]): string {
  const [late, slow] = (['missedDeadline', 'missedMinRate'] as const).map((metric) => {
    const percents = missedPercents(sets, metric);
    const [mean, most] = [sum(percents) / percents.length, maximum(percents)].map((value) => formatNumber(value, 2));
    return most === '0' ? 'none' : `${mean} % (at most ${most} % at a point)`;
  });
  return `Periods that miss a target are kept: ${late} missed the deadline, and ${slow} the minimum rate.`;
}
