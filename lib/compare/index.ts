import { describeData } from '../papers/mobility/inputs.js';
import type { Paper } from '../study/paper.js';
import { evaluate, metrics } from './evaluate.js';
import { figures } from './figures.js';
import { checkParameters, defaultsFrom, replacedBy } from './inputs.js';
import { parameters, type CompareParams } from './parameters.js';
import type { Plan, World } from './scenario.js';
import { METHODS, schemes } from './schemes.js';
import { drawWorld } from './world.js';

/** The five papers' methods, today's practice and ours on one network. It runs like a paper, and has no claims. */
export const compareStudy: Paper<CompareParams, World, Plan> = {
  id: 'compare',
  citation: 'The five papers’ methods on one network',
  parameters,
  district: 'required',
  takes: ['requests', 'tracks'],
  defaultsFrom,
  replacedBy,
  checkParameters,
  captionParameters: ['users', 'stations', 'contents', 'cacheShare', 'backhaulMbps', 'speedMps', 'forecastError'],
  describeData,
  drawWorld,
  schemes,
  mainSchemes: METHODS,
  metrics,
  evaluate,
  trials: { quick: 10, paper: 100 },
  figures,
  claims: [],
};
