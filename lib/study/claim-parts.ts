import { unique } from '../math/arrays.js';
import { formatEstimate } from '../math/format.js';
import { difference, estimate, type Sample } from '../math/statistics.js';
import { describeValues, type Params } from './parameters.js';
import type { SweepData } from './sweep-data.js';
import { pick } from './sweep-plan.js';
import { ordering, type Part } from './verdict.js';

/** Anything that has a value per trial at each point. */
export type Quantity = (at: Params) => Sample;

/** "U = 200": where a point lies on the sweep's axes. */
export function placeOf(data: SweepData, at: Params, except?: string): string {
  const names = Object.keys(data.plan.axes).filter((name) => name !== except);
  return describeValues(data.plan.paper.parameters, pick(at, names));
}

/** A quantity at the first and the last of some points, in words: a claim's measured value. */
export function atEnds(data: SweepData, quantity: Quantity, points = data.points(), unit = ''): string {
  return unique([points[0], points[points.length - 1]])
    .map((at) => [formatEstimate(estimate(quantity(at)), unit), placeOf(data, at)].filter(Boolean).join(' at '))
    .join(' and ');
}

/** One part per point: the quantity is above 0 there. */
export function atEachPoint(data: SweepData, label: string, quantity: Quantity, points = data.points()): Part[] {
  return points.map((at) => ordering([label, placeOf(data, at)].filter(Boolean).join(' at '), quantity(at)));
}

/** One part per step along an axis: the quantity rises, or falls, from one value to the next. */
export function trend(
  data: SweepData,
  label: string,
  direction: 'rises' | 'falls',
  axis: string,
  quantity: Quantity,
): Part[] {
  const values = data.plan.axes[axis];
  return data.points().flatMap((from) => {
    const next = values[values.indexOf(from[axis]) + 1];
    if (next === undefined) return [];
    const [before, after] = [quantity(from), quantity({ ...from, [axis]: next })];
    const step = `${describeValues(data.plan.paper.parameters, pick(from, [axis]))} to ${next}`;
    const name = [`${label} ${direction} from ${step}`, placeOf(data, from, axis)].filter(Boolean).join(' at ');
    return [ordering(name, direction === 'rises' ? difference(after, before) : difference(before, after))];
  });
}
