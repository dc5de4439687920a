import { indices, maximum, unique } from '../math/arrays.js';
import { InputError, requireKnown } from '../math/errors.js';
import { difference, estimate, type Estimate, type Sample } from '../math/statistics.js';
import type { Measure } from './paper.js';
import { describeValues, type Params } from './parameters.js';
import { pick, type SweepPlan } from './sweep-plan.js';
import { failureOf, type TrialResult } from './trial.js';

export interface SummaryRow extends Estimate {
  /** All parameters of the point. */
  params: Params;
  scheme: string;
  metric: string;
  /** Why some trials have no value. `trials` counts the others. */
  undefinedBecause?: string;
}

function isSeries(measure: Measure | undefined): measure is readonly number[] {
  return Array.isArray(measure);
}

function reasonOf(measure: Measure | undefined): string[] {
  return typeof measure === 'object' && !isSeries(measure) ? [measure.undefinedBecause] : [];
}

/** The trials of a finished sweep, and the ways to read them. `at` picks points by their parameters. */
export class SweepData {
  /** @param results [point][trial] */
  constructor(
    readonly plan: SweepPlan,
    private readonly results: TrialResult[][],
  ) {}

  points(at: Params = {}): Params[] {
    return this.plan.points.filter((point) => Object.entries(at).every(([name, value]) => point[name] === value));
  }

  private measures(scheme: string, metric: string, at: Params): (Measure | undefined)[] {
    requireKnown('scheme', scheme, this.plan.schemes);
    requireKnown('metric', metric, Object.keys(this.plan.paper.metrics));
    for (const name of Object.keys(at)) requireKnown('parameter', name, Object.keys(this.plan.points[0]));
    const points = this.points(at);
    if (points.length !== 1) {
      const axes = Object.entries(this.plan.axes).map(([name, values]) => `${name} (${values.join(', ')})`);
      throw new InputError(
        `${JSON.stringify(at)} matches ${points.length} points. The sweep varies ${axes.join(', ') || 'nothing'}.`,
      );
    }
    return this.results[this.plan.points.indexOf(points[0])].map((trial) => trial[scheme][metric]);
  }

  /** One value per trial, at one point. */
  sample(scheme: string, metric: string, at: Params = {}): Sample {
    return this.measures(scheme, metric, at).map((measure) => (typeof measure === 'number' ? measure : null));
  }

  /** `scheme` minus `other`, trial by trial. */
  lead(scheme: string, other: string, metric: string, at: Params = {}): Sample {
    return difference(this.sample(scheme, metric, at), this.sample(other, metric, at));
  }

  /** For a series metric: [trial][index]. */
  series(scheme: string, metric: string, at: Params = {}): (readonly number[])[] {
    return this.measures(scheme, metric, at).map((measure) => (isSeries(measure) ? measure : []));
  }

  /** For a series metric: one estimate per index, over the trials that get that far. */
  seriesEstimates(scheme: string, metric: string, at: Params = {}): Estimate[] {
    const trials = this.series(scheme, metric, at);
    const length = maximum(trials.map((series) => series.length));
    return indices(length).map((index) => estimate(trials.map((series) => series[index] ?? null)));
  }

  /** Per user's scheme that threw, or whose plan was rejected: the first such message, with its point. */
  failures(): string[] {
    const { paper, axes, points, schemes } = this.plan;
    return schemes.flatMap((scheme) => {
      const point = this.results.findIndex(([first]) => failureOf(first[scheme]));
      if (point < 0) return [];
      const place = describeValues(paper.parameters, pick(points[point], Object.keys(axes)));
      return [`${failureOf(this.results[point][0][scheme])}${place && ` (at ${place})`}`];
    });
  }

  /** One row per point, scheme and single-valued metric. */
  summary(): SummaryRow[] {
    const { paper, points, schemes } = this.plan;
    const metrics = Object.keys(paper.metrics).filter((metric) => !paper.metrics[metric].per);
    return points.flatMap((params, point) =>
      schemes.flatMap((scheme) =>
        metrics.flatMap((metric) => {
          const measures = this.results[point].map((trial) => trial[scheme][metric]);
          if (measures.every((measure) => measure === undefined)) return [];
          const reasons = unique(measures.flatMap(reasonOf)).join('; ');
          const values = measures.map((measure) => (typeof measure === 'number' ? measure : null));
          return [{ params, scheme, metric, ...estimate(values), ...(reasons && { undefinedBecause: reasons }) }];
        }),
      ),
    );
  }
}
