import type { Experiment } from '../../study/paper.js';

export const BASELINES = ['mcma', 'mcra', 'rcpa'];
export const PAPER_SCHEMES = ['proposed', ...BASELINES];

// Section IV. The text gives no values for the axes of Figs. 4 and 5.
export const atDefaults: Experiment = { schemes: PAPER_SCHEMES };
export const byUsers: Experiment = { schemes: PAPER_SCHEMES, vary: { users: [100, 200, 300, 400, 600, 800] } };
export const byCacheSize: Experiment = {
  schemes: PAPER_SCHEMES,
  vary: { cacheShare: [0.02, 0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5] },
};

/** For the offline plan and its bound, which take some twenty times as long as the paper's four schemes. */
export const FEW_TRIALS = { quick: 3, paper: 25 };

export const withSlotOptimum: Experiment = { schemes: ['joint'], trials: { quick: 1, paper: 10 } };
