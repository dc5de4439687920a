import { catalogueDefaults, describeRequests } from '../../network/request-log.js';
import type { Inputs, Paper } from '../../study/paper.js';
import { resolveParameters } from '../../study/parameters.js';
import { gainClaims } from './claims-gains.js';
import { methodClaims } from './claims-method.js';
import { trendClaims } from './claims-trends.js';
import { evaluate, metrics } from './evaluate.js';
import { MAIN_SCHEMES, timedSolves } from './experiments.js';
import { figures } from './figures.js';
import { parameters, type OfdmaParams } from './parameters.js';
import type { Plan } from './plan.js';
import { schemes } from './schemes.js';
import { prepareSolve } from './timing.js';
import { SENSITIVITY } from './sensitivity.js';
import { checkWorldSize, drawWorld, type World } from './world.js';

function describeData({ district, requests }: Inputs): string {
  if (!district && !requests) return 'All data are synthetic.';
  const positions = district && `${district.credit} The network is the middle of these positions.`;
  return [positions, requests && describeRequests(requests), 'All else is synthetic.'].filter(Boolean).join(' ');
}

export const ofdmaPaper: Paper<OfdmaParams, World, Plan> = {
  id: 'ofdma',
  citation:
    'Rezvani, Mokari, Javan and Jorswieck, "Fairness and Transmission-Aware Caching and Delivery Policies ' +
    'in OFDMA-Based HetNets", IEEE Transactions on Mobile Computing 19(2), 2020',
  parameters,
  district: 'optional',
  takes: ['requests'],
  defaultsFrom: ({ district, requests }) => {
    const { stations, users, contents } = resolveParameters(parameters, {});
    return {
      stations: Math.min(stations, district?.sites?.length ?? Infinity),
      users: Math.min(users, district?.users?.length ?? Infinity),
      ...catalogueDefaults(requests, contents),
    };
  },
  replacedBy: ({ requests }) => (requests?.sizesBytes ? ['sizeLogMean', 'sizeLogVariance'] : []),
  checkParameters: checkWorldSize,
  captionParameters: ['users', 'stations', 'contents', 'zipf', 'femtoCacheShare', 'periods', 'interfererPer'],
  describeData,
  drawWorld,
  schemes,
  mainSchemes: MAIN_SCHEMES,
  metrics,
  evaluate,
  trials: { quick: 4, paper: 20 },
  quickDefaults: { periods: 3 },
  timed: { experiment: timedSolves, prepare: prepareSolve },
  figures,
  claims: [...gainClaims, ...trendClaims, ...methodClaims],
  sensitivity: SENSITIVITY,
};
