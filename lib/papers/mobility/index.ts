import type { Paper } from '../../study/paper.js';
import { claims } from './claims.js';
import { evaluate, metrics, type RawCosts } from './evaluate.js';
import { onlineCachingWithExactAssociation } from './exact-association.js';
import { PAPER_SCHEMES } from './experiments.js';
import { figures } from './figures.js';
import { improved } from './improved.js';
import { defaultsFrom, describeData, replacedBy } from './inputs.js';
import type { Plan } from './instance.js';
import { joint } from './joint.js';
import { normalise } from './normalise.js';
import { offline } from './offline.js';
import { parameters, type MobilityParams } from './parameters.js';
import { cachingOnly, mcma, mcra, proposed, rcpa } from './schemes.js';
import { SENSITIVITY } from './sensitivity.js';
import { checkWorld, drawWorld, type World } from './world.js';

/** Li et al. on mobility-aware caching and association: parameters, world, schemes, evaluator, figures and claims. */
export const mobilityPaper: Paper<MobilityParams, World, Plan> = {
  id: 'mobility',
  citation:
    'Li, Sun, Li, Xiong, Wen, Wang and Leung, ' +
    '"Mobility-Aware Content Caching and User Association for Ultra-Dense Mobile Edge Computing Networks"',
  parameters,
  district: 'required',
  takes: ['requests', 'tracks'],
  defaultsFrom,
  replacedBy,
  checkParameters: checkWorld,
  captionParameters: [
    'users',
    'stations',
    'contents',
    'cacheShare',
    'radiusM',
    'positions',
    'miss',
    'requestWeight',
    'normaliser',
  ],
  describeData,
  drawWorld,
  schemes: {
    proposed: { label: 'Proposed', look: 'proposed', solve: proposed },
    mcma: { label: 'MCMA', look: 'baseline1', solve: mcma },
    mcra: { label: 'MCRA', look: 'baseline2', solve: mcra },
    rcpa: { label: 'RCPA', look: 'baseline3', solve: rcpa },
    'caching-only': { label: 'Algorithm 1 alone', look: 'variant2', solve: cachingOnly },
    'exact-association': {
      label: 'Algorithm 1 + exact (7)',
      look: 'baseline4',
      solve: onlineCachingWithExactAssociation,
    },
    joint: { label: 'Optimum of each slot', look: 'variant', solve: joint },
    improved: { label: 'Improved (ours)', look: 'improved', solve: (world, params) => improved(world, params) },
    offline: { label: 'Offline plan (ours)', look: 'optimum', solve: offline },
  },
  mainSchemes: PAPER_SCHEMES,
  metrics,
  evaluate,
  relative: {
    references: PAPER_SCHEMES,
    derive: (own, references, params) => normalise(own as RawCosts, references as RawCosts[], params),
  },
  trials: { quick: 5, paper: 100 },
  figures,
  claims,
  sensitivity: SENSITIVITY,
};
