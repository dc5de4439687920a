import type { Paper } from '../../study/paper.js';
import { countsFrom, describeChannels } from '../../study/small-cell-parts.js';
import { claims } from './claims.js';
import { evaluate, metrics } from './evaluate.js';
import { MAIN_SCHEMES } from './experiments.js';
import { figures } from './figures.js';
import type { Plan } from './instance.js';
import { parameters, type DelayAwareParams } from './parameters.js';
import { schemes } from './schemes.js';
import { SENSITIVITY } from './sensitivity.js';
import { checkParameters, drawWorld, type World } from './world.js';

/** Jing et al. (2019), for `drawTrial` and `sweep`. */
export const delayAwarePaper: Paper<DelayAwareParams, World, Plan> = {
  id: 'delay-aware',
  citation:
    'Jing, Wen, Lu and Zhang, "User-Centric Delay-Aware Joint Caching and User Association Optimization in ' +
    'Cache-Enabled Wireless Networks", IEEE Access, 2019',
  parameters,
  district: 'optional',
  takes: ['requests'],
  defaultsFrom: countsFrom,
  checkParameters,
  captionParameters: ['users', 'stations', 'contents', 'cacheSize', 'activeRatio', 'blockMs', 'slots'],
  describeData: describeChannels,
  drawWorld,
  schemes,
  mainSchemes: MAIN_SCHEMES,
  metrics,
  evaluate,
  trials: { quick: 8, paper: 1000 },
  figures,
  claims,
  sensitivity: SENSITIVITY,
};
