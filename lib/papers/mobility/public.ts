// What `import { mobility } from 'cellcache'` gives: the paper, and the steps that its notebooks take by hand.
export { subsetSumByCaching, sweepsOnChain } from './constructions.js';
export { handoverMap } from './drawings.js';
export { evaluate } from './evaluate.js';
export { mobilityPaper as paper } from './index.js';
export { parseInstance, type InstanceData } from './instance-data.js';
export { MACRO, type Instance, type Plan } from './instance.js';
export { estimateChain, pathProbabilities } from './markov.js';
export { withDefaults, type MobilityParams as Params } from './parameters.js';
export { proposed } from './schemes.js';
export { locationsOf, type World } from './world.js';
