import type { Sensitivity } from '../../study/paper.js';

export const SENSITIVITY: Sensitivity[] = [
  {
    claims: ['ofdma-1', 'ofdma-2', 'ofdma-5'],
    parameter: 'interfererDbm',
    values: [-130, -110],
    why: 'As printed, the interferer stops the backhaul; the level that was simulated is unknown.',
  },
  {
    claims: ['ofdma-1', 'ofdma-5'],
    parameter: 'reachM',
    values: [105, 140],
    why: 'The paper does not give d_max.',
  },
  {
    claims: ['ofdma-1', 'ofdma-7'],
    parameter: 'sizeLogVariance',
    values: [2.25],
    why: 'MATLAB’s lognrnd takes a standard deviation where the paper prints a variance.',
  },
  {
    claims: ['ofdma-9', 'ofdma-10'],
    parameter: 'association',
    values: ['fixed', 'search'],
    why: 'The paper means to optimise the association, but (4h) keeps it at its start.',
  },
  {
    claims: ['ofdma-3', 'ofdma-4'],
    parameter: 'maxExponent',
    values: [2, 8],
    why: 'Min-max leaves the users below the maximum undetermined, so its total depends on how far it is solved.',
  },
];
