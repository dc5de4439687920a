import type { Experiment } from '../../study/paper.js';
import type { Params } from '../../study/parameters.js';

const PLACEMENTS = ['ftacps-pf', 'cmp', 'prc', 'urc'];
export const MAIN_SCHEMES = ['ftacps-pf', 'ftacps-mmf', 'cmp', 'prc', 'urc', 'nc'];

/** For what needs only the parameters, the seed and the inputs of a run. */
export const setting: Experiment = { schemes: ['nc'], set: { periods: 1 }, trials: { quick: 1, paper: 1 } };
export const atDefaults: Experiment = { schemes: MAIN_SCHEMES };

// Only Fig. 7 has kept its axes in our copy: the cache sizes and most Zipf exponents are our choice.
export const byCacheSize: Experiment = {
  schemes: ['ftacps-pf', 'ftacps-mmf', 'cmp', 'prc', 'urc'],
  vary: { femtoCacheShare: [0.01, 0.03, 0.1, 0.2] },
};
export const byZipf: Experiment = { schemes: PLACEMENTS, vary: { zipf: [0, 0.4, 0.56, 0.8, 1.2] } };

/** 3 to 7 users per femto station. */
const USER_COUNTS = [55, 70, 85, 100, 115];
export const THREE_USER_COUNTS = [55, 85, 115];
export const [FEW_USERS, MANY_USERS] = [{ users: 55 }, { users: 115 }];
export const byUsers: Experiment = {
  schemes: ['ftacps-pf', 'ftacps-mmf', 'ftacps-pf-fixed', 'ftacps-mmf-fixed', 'cmp', 'urc', 'nc'],
  vary: { users: USER_COUNTS },
  quickVary: { users: THREE_USER_COUNTS },
};

/** Fig. 5 averages each user over 50 periods, at any preset. */
export function perUser(trials: Experiment['trials']): Experiment {
  return { schemes: ['ftacps-pf', 'ftacps-mmf'], set: { periods: 50 }, trials };
}

/** The paper's 20 networks with a fifth of its periods, for side questions: the networks carry most of the variance. */
export function shortRun(schemes: string[], set: Params = {}, vary?: Experiment['vary']): Experiment {
  return { schemes, set: { periods: 10, ...set }, vary, trials: { quick: 3, paper: 20 } };
}

/** Fig. 7d: 100 samples of each solve. */
export const timedSolves: Experiment = {
  schemes: ['ftacps-pf', 'ftacps-mmf', 'ftacps-pf-fixed'],
  set: { periods: 1 },
  vary: { phase: ['caching', 'delivery'], users: USER_COUNTS },
  trials: { quick: 10, paper: 100 },
};
