import { expect, it } from 'vitest';
import { indices, sum } from '../math/arrays.js';
import { randomStreams } from '../math/random.js';
import { wToDbm } from '../math/units.js';
import { drawPrivateDemand } from './private-demand.js';
import { deploy, meanPowersW } from './small-cells.js';

const random = () => randomStreams(1, 0)('test');

it('tiles the area with any number of cells', () => {
  for (const stations of indices(30).map((count) => count + 1)) {
    const { cells } = deploy(random(), stations, 60);
    expect(cells).toHaveLength(stations);
    expect(sum(cells!.map(({ low, high }) => (high.xM - low.xM) * (high.yM - low.yM)))).toBeCloseTo(3600, 8);
  }
  expect(deploy(random(), 9, 60).sites.map(({ xM }) => Math.round(xM))).toEqual([10, 30, 50, 10, 30, 50, 10, 30, 50]);
});

it('receives 23 - 67 dBm at 10 m', () => {
  const radio = { powerDbm: 23, bandwidthMHz: 20, noiseDbmPerHz: -174, lossAtOneMetreDb: 37, lossPerDecadeDb: 30 };
  const [powerW] = meanPowersW({ ...radio, interference: 1 }, [{ xM: 6, yM: 8 }], [{ xM: 0, yM: 0 }]);
  expect(wToDbm(powerW)).toBeCloseTo(-44, 10);
});

it('[multi-location (27)] gives all rankings the same chance', () => {
  const counts = new Map<string, number>();
  for (const row of drawPrivateDemand(random(), 24_000, 4, 1).demand)
    counts.set(row.join(), (counts.get(row.join()) ?? 0) + 1);
  expect(counts.size).toBe(24);
  // The 99.9 % point of chi-squared with 23 degrees of freedom.
  expect(sum([...counts.values()].map((count) => (count - 1000) ** 2 / 1000))).toBeLessThan(49.7);
});

it('[multi-location (27)] draws requests by each user’s own Zipf ranking', () => {
  const { demand, contentAt } = drawPrivateDemand(random(), 2, 8, 1);
  expect(demand[0]).not.toEqual(demand[1]);
  const harmonic = sum(indices(8).map((rank) => 1 / (rank + 1)));
  demand.forEach((row, user) => {
    [...row].sort((a, b) => b - a).forEach((p, rank) => expect(p * harmonic).toBeCloseTo(1 / (rank + 1), 12));
    const counts = new Float64Array(8);
    for (const step of indices(10_000)) counts[contentAt(user, step / 10_000)] += 1e-4;
    row.forEach((p, content) => expect(counts[content]).toBeCloseTo(p, 3));
  });
});
