import { expect, it } from 'vitest';
import { sum } from './arrays.js';
import { logRule, nodeBelow, tailFactor, weightsOf } from './quadrature.js';

it('integrates at any scale with one rule', () => {
  const rule = logRule(0.3, 60);
  for (const scale of [1e-9, 1, 1e9]) {
    expect(sum(weightsOf(rule, (x) => Math.exp(-x / scale))) / scale).toBeCloseTo(1, 11);
  }
});

it('sums a slow tail in closed form', () => {
  const rule = logRule(0.3, 40);
  const weights = weightsOf(rule, (x) => (1 + x) ** -1.01);
  expect(sum(weights) + weights[weights.length - 1] * tailFactor(rule, 0.01)).toBeCloseTo(100, 9);
  expect(rule.nodes[nodeBelow(rule, 1.1)]).toBe(1);
});
