import type { Experiment } from '../../study/paper.js';

export const MAIN_SCHEMES = ['proposed', 'ba1', 'ba2'];
export const RECONSTRUCTED = 'BA2 is a reconstruction of Dai and Yu (2016).';

function steps(from: number, to: number, step: number): number[] {
  return Array.from({ length: (to - from) / step + 1 }, (_, at) => from + at * step);
}

// The text gives no ticks. It names backhauls of 20 to 55 Mbit/s, a cache of 1000, and 50 to 100 users.
export const byBackhaul: Experiment = { schemes: MAIN_SCHEMES, vary: { backhaulMbps: steps(5, 80, 5) } };
export const byCacheSize: Experiment = { schemes: MAIN_SCHEMES, vary: { cacheSize: steps(100, 1000, 100) } };
export const byUsers: Experiment = { schemes: MAIN_SCHEMES, vary: { stations: [9, 16], users: steps(50, 100, 10) } };
export const defaultPoint: Experiment = { schemes: ['proposed'] };
