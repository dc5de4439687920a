// What `import { ofdma } from 'cellcache'` gives: the paper, and the steps that its notebooks take by hand.
export { surrogateNats } from './algorithm-2.js';
export { networkMap } from './drawings.js';
export { enumeratedOptimumS } from './enumeration.js';
export { enumeratePlacements, largerLatency, twoCellDescent } from './examples.js';
export { meanSaving } from './gains.js';
export { ofdmaPaper as paper } from './index.js';
export { ftacpsPlacement, mostPopular } from './placement.js';
export type { Allocation, Placement, Plan } from './plan.js';
export { deliver } from './schemes.js';
export type { Library, World } from './world.js';
