import { estimate, gainPercent } from '../math/statistics.js';
import type { Row } from '../study/exhibit.js';
import type { Params } from '../study/parameters.js';
import type { SweepData } from '../study/sweep-data.js';
import { SENSES } from './evaluate.js';
import { beats, ranking } from './matrix.js';
import { OURS } from './schemes.js';

/** @param data a sweep over one parameter */
function byPoint(data: SweepData, rowsAt: (at: Params) => Row[]): Row[] {
  const [parameter] = Object.keys(data.plan.axes);
  return data.points().flatMap((at) => rowsAt(at).map((row) => ({ parameter, value: at[parameter], ...row })));
}

function rivals({ plan }: SweepData): string[] {
  return plan.schemes.filter((scheme) => scheme !== OURS);
}

/** The scheme with the best mean, and after it those that it does not beat by the paired interval. */
export function leaders(data: SweepData, metric: string, at: Params, schemes: string[]): string {
  const [best, ...others] = ranking(data, metric, at, schemes);
  return [best, ...others.filter((other) => !beats(data, best, other, metric, at))].join(', ');
}

/** Per point and measure, the leaders among all methods but ours. */
export function winners(data: SweepData): Row[] {
  return byPoint(data, (at) => [
    Object.fromEntries(Object.keys(SENSES).map((metric) => [metric, leaders(data, metric, at, rivals(data))])),
  ]);
}

/** Each point and measure at which some method beats ours by the paired interval, with the best such method. */
export function losses(data: SweepData): Row[] {
  return byPoint(data, (at) =>
    Object.keys(SENSES).flatMap((metric) => {
      const better = ranking(data, metric, at, rivals(data)).filter((rival) => beats(data, rival, OURS, metric, at));
      if (better.length === 0) return [];
      const [ours, theirs] = [OURS, better[0]].map((scheme) => data.sample(scheme, metric, at));
      const { mean, ciLow, ciHigh } = estimate(gainPercent(ours, theirs));
      const means = { ours: estimate(ours).mean, best: estimate(theirs).mean };
      return [{ metric, beatenBy: better.join(', '), ...means, percent: mean, ciLow, ciHigh }];
    }),
  );
}
