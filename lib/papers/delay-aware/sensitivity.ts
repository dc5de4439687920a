import type { Sensitivity } from '../../study/paper.js';

export const SENSITIVITY: Sensitivity[] = [
  {
    claims: ['da-6', 'da-8', 'da-9', 'da-10'],
    parameter: 'blockMs',
    values: [0.001, 10, 1000],
    why: 'The paper gives neither T nor the unit of θ. Rates in Mbit/s with T = 1 s come to 0.001 ms.',
  },
  {
    claims: ['da-8', 'da-10', 'da-14'],
    parameter: 'hitWeight',
    values: [3, 30],
    why: 'BA3 is a reconstruction: the weight 10 is printed, but not the unit of what it weighs.',
  },
  {
    claims: ['da-6', 'da-8', 'da-10'],
    parameter: 'interference',
    values: [0, 0.1],
    why: '(1) does not say which stations interfere.',
  },
];
