import type { Experiment } from '../../study/paper.js';
import type { Params } from '../../study/parameters.js';

export const HEURISTICS = ['iterative', 'decoupled', 'greedy'];
export const INSTANCES_PER_POINT = 20;

/** Section V-B. The first set borrows B from the second; the radius keeps most users in reach of two cells. */
function smallInstances(set: Params, vary: Experiment['vary']): Experiment {
  return {
    schemes: ['iterative', 'exact'],
    set: { cellCapacity: 20, radiusM: 700, ...set },
    vary,
    trials: { quick: INSTANCES_PER_POINT, paper: INSTANCES_PER_POINT },
    independentPoints: true,
  };
}

const FIRST_SET = { users: [4, 5, 6, 7, 8, 9], cacheShare: [0.1, 0.2, 0.3, 0.4, 0.5] };
export const fewUsersRandom = smallInstances({ stations: 2, contents: 100, demand: 'random' }, FIRST_SET);
export const fewUsersClustered = smallInstances({ stations: 2, contents: 100, clusters: 2 }, FIRST_SET);
export const fewItems = smallInstances(
  { stations: 3, users: 8, demand: 'random' },
  { contents: [40, 50, 60, 70, 80], cacheShare: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6] },
);
/** The columns of Table I. */
export const SMALL_SETS = [fewUsersRandom, fewUsersClustered, fewItems];
export const SMALL_SET_NAMES = ['users, random', 'users, clustered', 'items, random'];

// Section V-C. The text gives no values of U for Fig. 2 or Fig. 4.
export const USER_COUNTS = [100, 200, 300, 400, 500, 600];
export const byUsersRandom: Experiment = {
  schemes: HEURISTICS,
  set: { demand: 'random' },
  vary: { users: USER_COUNTS },
};
export const byUsersClustered: Experiment = { schemes: HEURISTICS, vary: { users: USER_COUNTS } };

const STATION_COUNTS = [20, 30, 40];
const CACHE_SHARES = [0.05, 0.075, 0.1, 0.125, 0.15];
export function byCacheSize(stations: number): Experiment {
  return { schemes: HEURISTICS, set: { stations }, vary: { cacheShare: CACHE_SHARES } };
}
/** The three panels of Fig. 3 as one sweep. */
export const byCellsAndCacheSize: Experiment = {
  schemes: HEURISTICS,
  vary: { stations: STATION_COUNTS, cacheShare: CACHE_SHARES },
};

export const byCellCapacity: Experiment = {
  schemes: HEURISTICS,
  set: { stations: 30 },
  vary: { users: [200, 400], cellCapacity: [50, 75, 100, 150, 200] },
};
