import { expect, test } from 'vitest';
import { indices, sum } from '../math/arrays.js';
import { randomStreams } from '../math/random.js';
import { zipfProbabilities } from './demand.js';
import { loggedPopularity, loggedPreferences } from './request-log.js';
import { fitZipf } from './zipf-fit.js';

test.each([
  [50, 0],
  [50, 0.56],
  [100_000, 0.8],
  [3000, 2.5],
])('the fit recovers the law over %i contents with exponent %f', (contents, exponent) => {
  const fit = fitZipf(zipfProbabilities(contents, exponent).map((share) => 1e6 * share));
  expect(fit.exponent).toBe(exponent);
  expect(fit.distance).toBeLessThan(1e-9);
});

test('no exponent on a grid is likelier than the fitted one', () => {
  const counts = Float64Array.of(40, 35, 6, 5, 5, 1);
  const likelihood = (exponent) => sum(zipfProbabilities(6, exponent).map((share, at) => counts[at] * Math.log(share)));
  const best = Math.max(...indices(300).map((step) => likelihood(step / 100)));
  expect(likelihood(fitZipf(counts).exponent)).toBeGreaterThanOrEqual(best);
});

const log = {
  counts: Float64Array.of(4, 2, 1),
  zipf: { exponent: 1 },
  byUser: { starts: Int32Array.of(0, 4, 5, 7), contents: Int32Array.of(0, 0, 0, 1, 2, 0, 1) },
};

test('the fitted exponent leaves a log as it is, and another tilts it', () => {
  expect([...loggedPopularity(log, { contents: 2, zipf: 1 })]).toEqual([2 / 3, 1 / 3]);
  expect([...loggedPopularity(log, { contents: 2, zipf: 0 })]).toEqual([0.5, 0.5]);
});

test('users with a request in the catalogue are dealt out evenly', () => {
  const dealt = loggedPreferences(randomStreams(1, 0)('demand'), log, { contents: 2, zipf: 1 }, 4);
  expect(dealt.map(({ weights }) => weights.join()).sort()).toEqual(['0.5,0.5', '0.5,0.5', '0.75,0.25', '0.75,0.25']);
});
