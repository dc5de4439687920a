import type { Sensitivity } from '../../study/paper.js';

export const SENSITIVITY: Sensitivity[] = [
  {
    claims: ['mob-1', 'mob-7'],
    parameter: 'miss',
    values: ['free', 'handover'],
    why: 'As printed, (5) charges nothing for a request that a small cell cannot serve.',
  },
  {
    claims: ['mob-1'],
    parameter: 'requestWeight',
    values: ['path', 'none'],
    why: 'The printed Q is the probability of a whole path, and does not sum to 1 as the paper says.',
  },
  {
    claims: ['mob-1', 'mob-2', 'mob-3', 'mob-5'],
    parameter: 'normaliser',
    values: ['own', 'per-slot'],
    why: 'The paper divides by a maximum, and does not say over what.',
  },
  {
    claims: ['mob-1', 'mob-3', 'mob-6'],
    parameter: 'baselineMemory',
    values: ['keep-covered'],
    why: 'The paper does not say whether MCMA and MCRA seat everyone afresh in each slot.',
  },
  {
    claims: ['mob-4', 'mob-5'],
    parameter: 'keepRule',
    values: ['covered'],
    why: 'Whether a cell can satisfy a request may mean that it holds the content, or only that it is in range.',
  },
  {
    claims: ['mob-2'],
    parameter: 'startCaches',
    values: ['popular'],
    why: 'The paper gives no slot 0. From empty caches, the first fill sets the maximum of the transmission cost.',
  },
  { claims: ['mob-1'], parameter: 'radiusM', values: [200, 600], why: 'The paper gives no cell radius.' },
];
