import type { Scheme } from '../../study/paper.js';
import { decoupled } from './decoupled.js';
import { exact } from './exact.js';
import { greedy } from './greedy.js';
import { ilp } from './ilp.js';
import { improved } from './improved.js';
import type { Instance, Plan } from './instance.js';
import { iterative } from './iterative.js';
import type { JcapParams } from './parameters.js';

export const schemes: Record<string, Scheme<JcapParams, Instance, Plan>> = {
  iterative: { label: 'Iterative', look: 'proposed', solve: iterative },
  decoupled: { label: 'Decoupled', look: 'baseline1', solve: decoupled },
  greedy: { label: 'Greedy', look: 'baseline2', solve: greedy },
  exact: { label: 'Optimum', look: 'optimum', solve: exact },
  ilp: { label: '(P2) on HiGHS', look: 'baseline3', solve: ilp },
  improved: {
    label: 'Improved (ours)',
    look: 'improved',
    solve: (instance, params, streams) => improved(instance, params, streams('annealing')),
  },
};
