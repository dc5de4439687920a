// What `import { delayAware } from 'cellcache'` gives: the paper, and the steps that its notebooks take by hand.
export { balanceBound, balanceByPrices, balanceValue } from '../../solvers/load-balance.js';
export { delayViolationProbability, missExponentRatio } from './delay.js';
export { deliveryProblems, optimalAssociation } from './delivery.js';
export { delayAwarePaper as paper } from './index.js';
export type { Instance, Plan } from './instance.js';
export type { DelayAwareParams as Params } from './parameters.js';
export { bestCaches, plannedUtility } from './placement.js';
export type { World } from './world.js';
