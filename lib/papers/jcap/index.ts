import { catalogueDefaults, describeRequests } from '../../network/request-log.js';
import type { Paper } from '../../study/paper.js';
import { resolveParameters } from '../../study/parameters.js';
import { claims } from './claims.js';
import { evaluate, metrics } from './evaluate.js';
import { HEURISTICS } from './experiments.js';
import { figures } from './figures.js';
import type { Plan } from './instance.js';
import { parameters, type JcapParams } from './parameters.js';
import { schemes } from './schemes.js';
import { SENSITIVITY } from './sensitivity.js';
import { checkWorldSize, drawWorld, type World } from './world.js';

/** Karaliopoulos et al. on joint caching and association: parameters, world, schemes, evaluator, figures and claims. */
export const jcapPaper: Paper<JcapParams, World, Plan> = {
  id: 'jcap',
  citation:
    'Karaliopoulos, Chatzieleftheriou, Darzanos and Koutsopoulos, ' +
    '"On the Joint Content Caching and User Association Problem in Small Cell Networks"',
  parameters,
  district: 'optional',
  takes: ['requests'],
  defaultsFrom: ({ district, requests }) => ({
    ...catalogueDefaults(requests, resolveParameters(parameters, {}).contents),
    ...(requests?.byUser && { demand: 'random' }),
    ...(district?.sites && { stations: district.sites.length }),
    ...(district?.users && { users: district.users.length }),
  }),
  replacedBy: ({ requests }) => (requests ? ['popularity', ...(requests.sizesBytes ? ['maxItemSize'] : [])] : []),
  checkParameters: checkWorldSize,
  captionParameters: ['users', 'stations', 'contents', 'cacheShare', 'cellCapacity', 'radiusM', 'demand', 'popularity'],
  describeData: ({ district, requests }) => {
    if (!requests)
      return district ? `${district.credit} Demand, sizes and costs are synthetic.` : 'All data are synthetic.';
    return `${district?.credit ?? 'Positions are synthetic.'} ${describeRequests(requests)} Costs are synthetic.`;
  },
  drawWorld,
  schemes,
  mainSchemes: HEURISTICS,
  metrics,
  evaluate,
  trials: { quick: 8, paper: 100 },
  figures,
  claims,
  sensitivity: SENSITIVITY,
};
