// What `import { multiLocation } from 'cellcache'` gives: the paper, and the steps that its notebooks take by hand.
export { deliver, deliveryProblems, utilityOf } from './delivery.js';
export { dualAt } from './dual.js';
export { multiLocationPaper as paper } from './index.js';
export type { Delivery, DeliveryProblem, Instance, Plan } from './instance.js';
export type { MultiLocationParams as Params } from './parameters.js';
export { leastBlockLoad } from './placement.js';
export { solveProbabilities } from './probabilities.js';
export { optimalShares, stationShares } from './shares.js';
export type { World } from './world.js';
