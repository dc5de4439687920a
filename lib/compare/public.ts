// What `import { comparison } from 'cellcache'` gives: the study, and what a scheme of your own needs.
export { compareStudy as study } from './index.js';
export type { CompareParams as Params } from './parameters.js';
export { play } from './play.js';
export type { Association, Known, Plan, World } from './scenario.js';
