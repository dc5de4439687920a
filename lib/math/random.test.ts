import { expect, it } from 'vitest';
import { indices, sum } from './arrays.js';
import { randomIndex, randomOrder, randomStreams } from './random.js';

const draws = (random, count) => indices(count).map(() => random());

function chiSquared(outcomes, kinds) {
  const counts = new Map();
  for (const outcome of outcomes) counts.set(outcome, (counts.get(outcome) ?? 0) + 1);
  expect(counts.size).toBe(kinds);
  const expected = outcomes.length / kinds;
  return sum([...counts.values()].map((count) => (count - expected) ** 2 / expected));
}

it('opens a stream from its start, whatever else was drawn', () => {
  const streams = randomStreams(1, 0);
  const first = draws(streams('users'), 5);
  draws(streams('sites'), 100);
  expect(draws(streams('users'), 5)).toEqual(first);
  expect(draws(randomStreams(1, '0')('users'), 5)).toEqual(first);
});

it('gives each seed, trial and purpose a stream of its own', () => {
  const starts = [1, 11, 111].flatMap((seed) =>
    [1, 11, 111].flatMap((trial) => ['a', 'b'].map((purpose) => randomStreams(seed, trial)(purpose)())),
  );
  expect(new Set(starts).size).toBe(18);
});

// The limits are the 99.9 % points of χ² with 24 and 23 degrees of freedom.
it.each([
  ['trials', (at) => [randomStreams(1, 2 * at)('a'), randomStreams(1, 2 * at + 1)('a')]],
  ['seeds', (at) => [randomStreams(1, at)('a'), randomStreams(2, at)('a')]],
  ['purposes', (at) => [randomStreams(1, at)('a'), randomStreams(1, at)('b')]],
])('starts neighbouring %s independently', (_, pairAt) => {
  const pairs = indices(5000).map((at) => String(pairAt(at).map((random) => randomIndex(random, 5))));
  expect(chiSquared(pairs, 25)).toBeLessThan(51.2);
});

it('draws every order equally often', () => {
  const random = randomStreams(1, 0)('orders');
  const orders = indices(12_000).map(() => randomOrder(random, 4).join());
  expect(chiSquared(orders, 24)).toBeLessThan(49.7);
  expect(randomOrder(random, 0)).toHaveLength(0);
});
