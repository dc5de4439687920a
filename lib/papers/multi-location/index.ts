import type { Paper } from '../../study/paper.js';
import { countsFrom, describeChannels } from '../../study/small-cell-parts.js';
import { claims } from './claims.js';
import { evaluate, metrics } from './evaluate.js';
import { MAIN_SCHEMES } from './experiments.js';
import { figures } from './figures.js';
import type { Plan } from './instance.js';
import { parameters, type MultiLocationParams } from './parameters.js';
import { schemes } from './schemes.js';
import { SENSITIVITY } from './sensitivity.js';
import { checkParameters, drawWorld, type World } from './world.js';

/** Jing et al.'s multi-location paper: its parameters, world, schemes, evaluator, figures and claims. */
export const multiLocationPaper: Paper<MultiLocationParams, World, Plan> = {
  id: 'multi-location',
  citation:
    'Jing, Wen, Lu and Zhang, "Multi-Location-Aware Joint Optimization of Content Caching and Delivery for ' +
    'Backhaul-Constrained UDN", Sensors, 2019',
  parameters,
  district: 'optional',
  takes: ['requests', 'tracks'],
  defaultsFrom: countsFrom,
  checkParameters,
  captionParameters: ['users', 'stations', 'contents', 'cacheSize', 'backhaulMbps', 'slots', 'rounding'],
  describeData: describeChannels,
  drawWorld,
  schemes,
  mainSchemes: MAIN_SCHEMES,
  metrics,
  evaluate,
  trials: { quick: 6, paper: 100 },
  figures,
  claims,
  sensitivity: SENSITIVITY,
};
