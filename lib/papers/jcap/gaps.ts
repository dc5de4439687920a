import { indices } from '../../math/arrays.js';
import { paired, quantile, type Sample } from '../../math/statistics.js';
import type { Params } from '../../study/parameters.js';
import type { SweepData } from '../../study/sweep-data.js';
import { INSTANCES_PER_POINT } from './experiments.js';

/** The three statistics of Table I, with G as printed for its three columns, in percent. */
export const GAP_STATISTICS = [
  { name: 'median', level: 0.5, printedPercent: [0.2, 0, 0.81], printedGap: [0.001, 0, 0.004] },
  { name: '95th percentile', level: 0.95, printedPercent: [17.7, 14.2, 13.3], printedGap: [0.097, 0.1, 0.081] },
  { name: 'maximum', level: 1, printedPercent: [29.2, 25, 35.2], printedGap: [0.161, 0.21, 0.189] },
];

/** Equal optima can differ in their last digits. */
const ROUND_OFF = 1e-12;

/** ΔH of Section V-B, per instance of one point. */
export function absoluteGap(data: SweepData, scheme: string, at: Params): Sample {
  return data.lead('exact', scheme, 'hitRatio', at).map((gap) => (gap !== null && Math.abs(gap) < ROUND_OFF ? 0 : gap));
}

/** G of Section V-B, in percent of the optimum. */
export function gapPercent(data: SweepData, scheme: string, at: Params): Sample {
  const optima = data.sample('exact', 'hitRatio', at);
  return paired(absoluteGap(data, scheme, at), optima, (gap, optimum) => (optimum > 0 ? (100 * gap) / optimum : 0));
}

/** G over all instances of a sweep. */
export function pooledGapPercent(data: SweepData, scheme = 'iterative'): Sample {
  return data.points().flatMap((at) => gapPercent(data, scheme, at));
}

/**
 * A quantile of G in each replica of the paper's experiment, which has 20 instances a point.
 * A maximum grows with the sample, so only replicas of the same size can be compared with the printed one.
 */
export function replicatedQuantile(sets: SweepData[], level: number): Sample {
  const gaps = sets.flatMap((data) => data.points().map((at) => gapPercent(data, 'iterative', at)));
  const replicas = Math.max(1, Math.floor(sets[0].plan.trials / INSTANCES_PER_POINT));
  return indices(replicas).map((replica) =>
    quantile(
      gaps.flatMap((point) => point.slice(replica * INSTANCES_PER_POINT, (replica + 1) * INSTANCES_PER_POINT)),
      level,
    ),
  );
}
