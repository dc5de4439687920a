import type { Sensitivity } from '../../study/paper.js';

export const SENSITIVITY: Sensitivity[] = [
  {
    claims: ['ml-4', 'ml-5', 'ml-6', 'ml-7'],
    parameter: 'interference',
    values: [0, 0.01, 0.1],
    why: '(1) does not say which stations interfere.',
  },
  {
    claims: ['ml-5', 'ml-9', 'ml-11', 'ml-13', 'ml-15'],
    parameter: 'hitWeight',
    values: [1, 3],
    why: 'BA2 is a reconstruction: the weight 10 is printed, but not the unit of what it weighs.',
  },
  {
    claims: ['ml-4', 'ml-6'],
    parameter: 'rounding',
    values: ['repair', 'nearest'],
    why: 'The paper rounds to whole blocks, but (16) and (17) cannot be run as printed.',
  },
];
