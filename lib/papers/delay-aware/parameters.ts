import { z } from 'zod';
import { choice, real, whole } from '../../study/parameters.js';
import { networkParameters } from '../../study/small-cell-parts.js';

export const parameters = z.strictObject({
  users: whole({ default: 400, min: 1, max: 1e6, symbol: 'K', meaning: 'Users', origin: { paper: 'V' } }),
  cacheSize: whole({
    default: 100,
    min: 0,
    max: 1e6,
    symbol: 'X',
    unit: 'contents',
    meaning: 'Cache size',
    origin: { chosen: 'V-C gives none; 100 is the first size of V-A' },
  }),
  zipf: real({ default: 1, min: 0, max: 10, symbol: 'γ', meaning: 'Zipf exponent', origin: { paper: 'V' } }),
  activeRatio: real({
    default: 0,
    min: 0,
    max: 1,
    meaning: 'Share of always-active users: the others have a uniform active level',
    origin: { paper: 'V, V-C' },
  }),
  maxActiveLevel: real({
    default: 1,
    min: 0,
    max: 1,
    meaning: 'Highest active level: that of the other users is uniform from 0 up to it',
    origin: { paper: 'V' },
  }),
  slots: whole({ default: 20, min: 1, max: 1e4, meaning: 'Delivery slots per network', origin: { paper: 'V-B' } }),
  thetaHit: real({
    default: 1e-4,
    min: 0,
    max: 1000,
    unit: '1/bit',
    meaning: 'QoS exponent of a hit',
    origin: { paper: 'V, without a unit' },
  }),
  thetaMiss: real({
    default: 0.1,
    min: 0,
    max: 1000,
    unit: '1/bit',
    meaning: 'QoS exponent of a miss',
    origin: { paper: 'V, without a unit' },
  }),
  blockMs: real({
    default: 1,
    min: 1e-6,
    max: 1e5,
    symbol: 'T',
    unit: 'ms',
    meaning: 'Block length: how long one state of the fading lasts',
    origin: { chosen: 'never given; one LTE subframe is a usual fading block' },
  }),
  iterate: choice(['best', 'last'], {
    default: 'best',
    meaning: 'Which step of Algorithm 1 is delivered',
    origin: { chosen: 'the paper waits for convergence, but users near a tie keep switching' },
  }),
  ...networkParameters,
});

/** The parameters that a scheme is given; `cellcache params delay-aware` lists them. */
export type DelayAwareParams = z.infer<typeof parameters>;
