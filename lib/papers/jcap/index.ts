import type { Paper } from '../../study/paper.js';
import { claims } from './claims.js';
import { decoupled } from './decoupled.js';
import { evaluate, metrics } from './evaluate.js';
import { exact } from './exact.js';
import { HEURISTICS } from './experiments.js';
import { figures } from './figures.js';
import { greedy } from './greedy.js';
import { ilp } from './ilp.js';
import { improved } from './improved.js';
import type { Instance, Plan } from './instance.js';
import { iterative } from './iterative.js';
import { parameters, type JcapParams } from './parameters.js';
import { checkWorldSize, drawWorld } from './world.js';

export const jcapPaper: Paper<JcapParams, Instance, Plan> = {
  id: 'jcap',
  citation:
    'Karaliopoulos, Chatzieleftheriou, Darzanos and Koutsopoulos, ' +
    '"On the Joint Content Caching and User Association Problem in Small Cell Networks"',
  parameters,
  district: 'optional',
  defaultsFrom: ({ district }) => ({
    ...(district?.sites && { stations: district.sites.length }),
    ...(district?.users && { users: district.users.length }),
  }),
  checkParameters: checkWorldSize,
  captionParameters: ['users', 'stations', 'contents', 'cacheShare', 'cellCapacity', 'radiusM', 'demand', 'popularity'],
  describeData: ({ district }) =>
    district ? `${district.credit} Demand, sizes and costs are synthetic.` : 'All data are synthetic.',
  drawWorld,
  schemes: {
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
  },
  mainSchemes: HEURISTICS,
  metrics,
  evaluate,
  trials: { quick: 8, paper: 100 },
  figures,
  claims,
};
