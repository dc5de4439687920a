import { z } from 'zod';
import { choice, real, whole } from '../../study/parameters.js';
import { networkParameters } from '../../study/small-cell-parts.js';

export const parameters = z.strictObject({
  users: whole({ default: 100, min: 1, max: 1e6, symbol: 'K', meaning: 'Users', origin: { paper: 'Table 1' } }),
  cacheSize: whole({
    default: 100,
    min: 0,
    max: 1e6,
    symbol: 'C',
    unit: 'contents',
    meaning: 'Cache size',
    origin: { paper: '5.1, 5.3' },
  }),
  backhaulMbps: real({
    default: 5,
    min: 0.001,
    max: 1e6,
    symbol: 'B',
    unit: 'Mbit/s',
    meaning: 'Backhaul per station',
    origin: { paper: '5.2, 5.3' },
  }),
  minRateMbps: real({
    default: 5,
    min: 0,
    max: 1e4,
    unit: 'Mbit/s',
    meaning: 'Rate that each user needs',
    origin: { paper: '5' },
  }),
  zipf: real({ default: 0.8, min: 0, max: 10, symbol: 'γ', meaning: 'Zipf exponent', origin: { paper: '(27)' } }),
  locations: whole({
    default: 4,
    min: 1,
    max: 100,
    meaning: 'Locations per user: equally likely, each in another cell, so at most one per station',
    origin: { paper: '5' },
  }),
  slots: whole({ default: 10, min: 1, max: 1e4, meaning: 'Requests per user and network', origin: { paper: '5.1' } }),
  blocks: whole({
    default: 100,
    min: 1,
    max: 1e5,
    symbol: 'N',
    meaning: 'Resource blocks',
    origin: { paper: 'Table 1' },
  }),
  shadowingDb: real({
    default: 10,
    min: 0,
    max: 20,
    unit: 'dB',
    meaning: 'Deviation of shadowing: drawn once per location and station',
    origin: { paper: '5' },
  }),
  rounding: choice(['none', 'repair', 'nearest', 'all-or-nothing', 'printed'], {
    default: 'none',
    meaning:
      'From shares d to blocks: none; our repair; Round(N d); N Round(d); or (16) and (17) with "d > 1". ' +
      'The last three apply to Algorithm 2 alone',
    origin: { chosen: 'each reading of (16) and (17) leaves users without a block, and the utility without a value' },
  }),
  dualMethod: choice(['newton', 'subgradient'], {
    default: 'newton',
    meaning: 'How Algorithm 2 finds its prices',
    origin: { chosen: '4.2 names the subgradient and ellipsoid methods; Newton’s reaches the same prices sooner' },
  }),
  boundFor: choice(['priced', 'all'], {
    default: 'priced',
    meaning: 'Plans that get a gap to the dual bound: those that bring their prices, or all',
    origin: { chosen: 'finding the prices takes as long as Algorithm 2' },
  }),
  subgradientSteps: whole({
    default: 200,
    min: 1,
    max: 1e6,
    meaning: 'Steps of the subgradient method in Algorithm 2',
    origin: { chosen: 'T_max is not given' },
  }),
  placementTolerance: real({
    default: 1e-4,
    min: 1e-6,
    max: 1,
    meaning: 'Tolerance of Algorithm 1: the certified gap of P1.1, and the least gain of a round',
    origin: { chosen: 'not given; the objective is about 6' },
  }),
  ...networkParameters,
});

/** The values of one point of a sweep, as a scheme gets them. */
export type MultiLocationParams = z.infer<typeof parameters>;
