import type { Experiment } from '../../study/paper.js';

export const MAIN_SCHEMES = ['proposed', 'ba1', 'ba2', 'ba3'];
export const RECONSTRUCTED = 'BA2 and BA3 are reconstructions of Dai and Yu (2016).';

/** The paper gives the range, and names 75. */
const CACHE_SIZES = [25, 50, 75, 100, 125, 150, 175, 200];
export const byCacheSize: Experiment = { schemes: MAIN_SCHEMES, vary: { cacheSize: CACHE_SIZES } };
export const byActiveRatio: Experiment = { schemes: MAIN_SCHEMES, vary: { activeRatio: [0, 0.2, 0.4, 0.6, 0.8, 1] } };

/** The four settings of Fig. 2. */
export const convergence: Experiment = {
  schemes: ['proposed'],
  vary: { activeRatio: [0, 1], cacheSize: [100, 200] },
  trials: { quick: 5, paper: 100 },
};

export const againstOptimum: Experiment = {
  schemes: ['proposed', 'exact-delivery'],
  trials: { quick: 10, paper: 100 },
};

/** 0.001 ms is also what rates in Mbit/s with T = 1 s come to. */
export const BLOCK_LENGTHS_MS = [0.001, 0.1, 1, 10, 1000];
export const byBlockLength: Experiment[] = BLOCK_LENGTHS_MS.map((blockMs) => ({
  schemes: MAIN_SCHEMES,
  // An axis of one value, so that a block length set by the user leaves it alone.
  vary: { blockMs: [blockMs], cacheSize: CACHE_SIZES },
  trials: { quick: 3, paper: 40 },
}));
