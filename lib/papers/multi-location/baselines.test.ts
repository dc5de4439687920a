import { expect, it } from 'vitest';
import { resolveParameters } from '../../study/parameters.js';
import type { Instance } from './instance.js';
import { parameters } from './parameters.js';
import { ba1, ba2 } from './schemes.js';

const DEFAULTS = resolveParameters(parameters, {});

it('[multi-location Baseline 1] caches by presence, takes the strongest station and splits both limits equally', () => {
  const instance: Instance = {
    contents: 2,
    demand: [Float64Array.of(1, 0), Float64Array.of(0, 1), Float64Array.of(0.4, 0.6)],
    cacheSizes: [1, 1],
    locations: [
      { user: 0, probability: 1, cell: 0 },
      { user: 1, probability: 0.25, cell: 0 },
      { user: 1, probability: 0.75, cell: 1 },
      { user: 2, probability: 1, cell: 0 },
    ],
    bandRatesBps: Float64Array.of(30, 1, 3, 1, 1, 9, 60, 1),
    minRateBps: 1,
    backhaulBps: [4, 4],
    blocks: 100,
    slots: [{ locations: Int32Array.of(0, 1, 3), contents: Int32Array.of(0, 1, 1) }],
  };
  const { placement, deliveries } = ba1(instance, DEFAULTS);
  // Cell 0 wants content 0 with weight 1.4, and content 1 with 0.85.
  expect(placement.map((cache) => Array.from(cache))).toEqual([[0], [1]]);
  // A hit with a third of the blocks, a miss bound by its blocks, and a miss bound by half the backhaul.
  expect([...deliveries[0].ratesBps]).toEqual([10, 1, 2]);
});

it('[multi-location Baseline 2] leaves the stronger station for a hit if the weight exceeds the loss in ln(rate)', () => {
  const instance: Instance = {
    contents: 1,
    demand: [Float64Array.of(1)],
    cacheSizes: [0, 1],
    locations: [{ user: 0, probability: 1, cell: 0 }],
    bandRatesBps: Float64Array.of(Math.exp(15), Math.exp(10)),
    minRateBps: 1,
    backhaulBps: [1, 1],
    blocks: 100,
    slots: [{ locations: Int32Array.of(0), contents: Int32Array.of(0) }],
  };
  const stationAt = (hitWeight: number) =>
    ba2(instance, { ...DEFAULTS, hitWeight }, () => 0.5).deliveries[0].association[0];
  expect([4.9, 5.1].map(stationAt)).toEqual([0, 1]);
});
