import { z } from 'zod';
import { choice, real, whole } from '../../study/parameters.js';

export const parameters = z.strictObject({
  users: whole({ default: 200, min: 0, max: 1e6, symbol: 'U', meaning: 'Users', origin: { paper: 'V-C, Fig. 3' } }),
  stations: whole({ default: 20, min: 1, max: 1e5, symbol: 'C', meaning: 'Small cells', origin: { paper: 'Fig. 2' } }),
  contents: whole({ default: 1000, min: 1, max: 1e6, symbol: 'I', meaning: 'Items', origin: { paper: 'Fig. 2' } }),
  cacheShare: real({
    default: 0.15,
    min: 0,
    max: 2,
    symbol: 'Lₙ',
    meaning: 'Cache size: a share of I × maxItemSize / 2',
    origin: { paper: 'V-B, V-C' },
  }),
  cellCapacity: real({
    default: 200,
    min: 0,
    max: 1e6,
    symbol: 'B',
    unit: 'cost units',
    meaning: 'Cell capacity',
    origin: { paper: 'Fig. 2' },
  }),
  maxItemSize: whole({
    default: 12,
    min: 1,
    max: 1e6,
    unit: 'smallest items',
    meaning: 'Largest item size: sizes are uniform from 1 up to it',
    origin: { paper: 'Fig. 2 (l_max)' },
  }),
  maxAssociationCost: whole({
    default: 20,
    min: 1,
    max: 1e6,
    unit: 'cost units',
    meaning: 'Largest association cost: costs are uniform from 1 up to it',
    origin: { paper: 'Fig. 2 (b_max)' },
  }),
  demand: choice(['clustered', 'random'], {
    default: 'clustered',
    meaning: 'Demand: one preference per neighbourhood, or per user',
    origin: { paper: 'V-A; Figs. 2b, 3 and 4' },
  }),
  clusters: whole({
    default: 10,
    min: 1,
    max: 1e6,
    meaning: 'Neighbourhoods: users share the preference of the nearest of this many random users',
    origin: { paper: 'Fig. 4 (N_cl); the grouping rule is ours' },
  }),
  popularity: choice(['zipf', 'uniform'], {
    default: 'zipf',
    meaning: 'Shape of a preference: Zipf over a shuffled catalogue, or normalised uniform weights',
    origin: { chosen: 'the paper says only that probabilities are random; Zipf is usual in caching' },
  }),
  zipf: real({
    default: 0.8,
    min: 0,
    max: 10,
    meaning: 'Zipf exponent',
    origin: { chosen: 'a usual value for video' },
  }),
  radiusM: real({
    default: 250,
    min: 1,
    max: 1e6,
    unit: 'm',
    meaning: 'Cell radius',
    origin: { chosen: 'the paper gives no geometry but needs overlap; about 3 of 20 cells are then in reach' },
  }),
  sideM: real({
    default: 1000,
    min: 1,
    max: 1e6,
    unit: 'm',
    meaning: 'Side of the square area; unused when positions are given',
    origin: { chosen: 'only its ratio to the radius matters' },
  }),
  assignmentStep: choice(['ckr', 'exact'], {
    default: 'ckr',
    meaning: 'How iterative solves (P3b): Cohen-Katzir-Raz, or HiGHS, which is slow past a few dozen users',
    origin: { paper: 'IV-B' },
  }),
  stopRule: choice(['half-step', 'round'], {
    default: 'half-step',
    meaning: 'When iterative tests for improvement: after each subproblem, or after each pair',
    origin: { chosen: 'IV-B checks every new solution; IV-A can be read either way' },
  }),
  maxNodes: whole({
    default: 2000,
    min: 1,
    max: 1e9,
    meaning: 'Branch-and-bound nodes after which ilp and exact give up on a proof',
    origin: { chosen: 'a limit on work, so that no result depends on a clock' },
  }),
});

/** The values of all parameters; `params('jcap')` lists them. */
export type JcapParams = z.infer<typeof parameters>;
