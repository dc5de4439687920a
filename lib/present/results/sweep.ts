import { InputError } from '../../math/errors.js';
import { estimate, gainPercent, type Estimate, type Sample } from '../../math/statistics.js';
import { captionOf, curveChart, metricChart, metricLabel, styleOf } from '../../study/curves.js';
import type { Row, Table } from '../../study/exhibit.js';
import { gainExhibit } from '../../study/gain.js';
import type { Params } from '../../study/parameters.js';
import type { SummaryRow, SweepData } from '../../study/sweep-data.js';
import { pick } from '../../study/sweep-plan.js';
import { Result } from './result.js';

/** Which numbers of a sweep are meant. */
export interface Selection {
  /** Default: the one that the sweep shows. */
  metric?: string;
  /** The point, by the values of the varied parameters. */
  at?: Params;
}

function flatten(data: SweepData, { params, ...rest }: SummaryRow): Row {
  return { ...pick(params, Object.keys(data.plan.axes)), ...rest };
}

/** One metric, with each scheme's paired difference from the first. */
function metricTable(data: SweepData, metric: string): Table {
  const { paper, schemes } = data.plan;
  const title = `${paper.id}: ${metricLabel(paper, metric)}`;
  if (paper.metrics[metric].per) throw new InputError(`${metric} is a series: use plot("${metric}").rows.`);
  const rows = data.summary().flatMap(({ metric: name, params, ...summary }) => {
    if (name !== metric) return [];
    const lead =
      summary.scheme === schemes[0] ? undefined : estimate(data.lead(summary.scheme, schemes[0], metric, params));
    const paired = { difference: lead?.mean ?? null, diffLow: lead?.ciLow ?? null, diffHigh: lead?.ciHigh ?? null };
    return [{ ...pick(params, Object.keys(data.plan.axes)), ...summary, ...(schemes.length > 1 && paired) }];
  });
  const remark =
    schemes.length > 1 ? ` The difference is from ${schemes[0]}, trial by trial, with its own interval.` : '';
  return { title, caption: captionOf(data) + remark, rows };
}

/** A finished sweep. It shows one metric; `rows` has every metric. */
export class SweepResult extends Result {
  readonly #data: SweepData;
  readonly #metric: string;

  /** @internal */
  constructor(data: SweepData, metric = Object.keys(data.plan.paper.metrics)[0], own?: Table) {
    const { paper } = data.plan;
    const shown = paper.metrics[metric].per ? metricChart(data, paper.id, metric) : metricTable(data, metric);
    super(own ?? shown, undefined, data.failures());
    this.#metric = metric;
    this.#data = data;
  }

  override get rows(): Row[] {
    return this.#data.summary().map((row) => flatten(this.#data, row));
  }

  /** One value per trial; null where it is undefined. */
  sample(scheme: string, { metric = this.#metric, at }: Selection = {}): Sample {
    return this.#data.sample(scheme, metric, at);
  }

  mean(scheme: string, selection?: Selection): Estimate {
    return estimate(this.sample(scheme, selection));
  }

  /** `scheme` minus `other`, paired trial by trial. */
  difference(scheme: string, other: string, { metric = this.#metric, at }: Selection = {}): Estimate {
    return estimate(this.#data.lead(scheme, other, metric, at));
  }

  /** How far `scheme` is above `other` in percent of `other`, paired trial by trial. */
  gainPercent(scheme: string, other: string, selection?: Selection): Estimate {
    return estimate(gainPercent(this.sample(scheme, selection), this.sample(other, selection)));
  }

  table(metric = this.#metric): Result {
    return new Result(metricTable(this.#data, metric));
  }

  /** One curve per scheme against the last varied parameter, and one panel per value of the others. */
  plot(metric = this.#metric, title?: string): Result {
    const { paper } = this.#data.plan;
    return new Result(metricChart(this.#data, title ?? `${paper.id}: ${metricLabel(paper, metric)}`, metric));
  }

  /** Like `plot`, for each scheme's paired difference from `reference`. */
  plotDifference(reference: string, metric = this.#metric, title?: string): Result {
    const data = this.#data;
    const { paper, schemes } = data.plan;
    const curves = schemes
      .filter((scheme) => scheme !== reference)
      .map((scheme) => ({
        ...styleOf(paper, scheme),
        sample: (at: Params) => data.lead(scheme, reference, metric, at),
      }));
    const label = `${metricLabel(paper, metric)} minus that of ${reference}`;
    return new Result(curveChart(data, title ?? `${paper.id}: paired difference from ${reference}`, label, curves));
  }

  /** The paired gain of `scheme` over `reference` in percent: a curve, or a heat map where two parameters vary. */
  plotGain(scheme: string, reference: string, metric = this.#metric, title?: string): Result {
    return new Result(gainExhibit(this.#data, scheme, reference, metric, title));
  }

  /** Writes the plot as `<stem>.svg`, `.pdf`, `.png` and `.csv`. */
  override save(stem: string): Promise<string[]> {
    return this.plot().save(stem);
  }

  override toSvg(): string {
    return this.plot().toSvg();
  }

  /** The rows of `cellcache sweep --json`. */
  toJSON(): SummaryRow[] {
    return this.#data.summary();
  }
}
