import { randomStreams } from '../../math/random.js';
import type { SweepData } from '../../study/sweep-data.js';
import { paramsOf } from './parameters.js';
import { sampleDistinct } from './requests.js';
import { popularityOf } from './world.js';

export const REQUEST_SETS = 10_000;
/** The whole library, and about what the macro and a femto station can store. */
export const TOP_SHARES = [1, 0.1, 0.03];

/** Fig. 6a at one exponent: per top share, the distinct contents in each set of requests. */
export function distinctRequests(data: SweepData, zipf: number): number[][] {
  const { users, contents } = paramsOf(data);
  const { seed, inputs } = data.plan;
  const tops = TOP_SHARES.map((share) => Math.round(share * contents));
  const random = randomStreams(seed, 0)('request sets');
  return sampleDistinct(popularityOf({ contents, zipf }, inputs.requests), random, { users, sets: REQUEST_SETS, tops });
}
