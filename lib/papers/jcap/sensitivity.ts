import type { Sensitivity } from '../../study/paper.js';

export const SENSITIVITY: Sensitivity[] = [
  {
    claims: ['jcap-8', 'jcap-11'],
    parameter: 'radiusM',
    values: [150, 1500],
    why: 'The paper gives no geometry. At 150 m few cells overlap; at 1500 m every user reaches every cell.',
  },
  {
    claims: ['jcap-4', 'jcap-5'],
    parameter: 'radiusM',
    values: [400, 1500],
    why: 'The paper does not say how far the two cells of its small instances overlap.',
  },
  {
    claims: ['jcap-1', 'jcap-2', 'jcap-3', 'jcap-12', 'jcap-13'],
    parameter: 'popularity',
    values: ['uniform'],
    why: 'The paper says only that the request probabilities are random.',
  },
  {
    claims: ['jcap-7', 'jcap-11'],
    parameter: 'stopRule',
    values: ['round'],
    why: '"Until no improvement" may be tested after each subproblem, or after each pair.',
  },
];
