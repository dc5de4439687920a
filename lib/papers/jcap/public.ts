// What `import { jcap } from 'cellcache'` gives: the paper, and the steps that its notebooks take by hand.
export { evaluate } from './evaluate.js';
export { relaxationValue } from './ilp.js';
export { jcapPaper as paper } from './index.js';
export { instanceData, parseInstance, type Instance, type InstanceData, type Plan } from './instance.js';
export { associationMap } from './map.js';
export type { JcapParams as Params } from './parameters.js';
export { itemProfits } from './subproblems.js';
export type { World } from './world.js';
