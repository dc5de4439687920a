import { expect, it } from 'vitest';
import { sum } from './arrays.js';
import { fillExponential } from './exponential.js';
import { randomStreams } from './random.js';

it('draws from the exponential law, near 0 and in the tail too', () => {
  const draws = new Float32Array(1_000_000);
  fillExponential(randomStreams(1, 0)('fading'), draws);
  expect(draws.every((draw) => draw > 0)).toBe(true);
  expect(Math.abs(sum(draws) / draws.length - 1)).toBeLessThan(0.004);
  for (const level of [0.001, 0.03, 0.5, 1, 3, 7, 8, 10]) {
    const chance = Math.exp(-level);
    const deviation = Math.sqrt(draws.length * chance * (1 - chance));
    const above = draws.filter((draw) => draw > level).length;
    expect(Math.abs(above - draws.length * chance)).toBeLessThan(4 * deviation);
  }
});
