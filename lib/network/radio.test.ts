import { expect, test } from 'vitest';
import { indices, sum } from '../math/arrays.js';
import { randomStreams } from '../math/random.js';
import { dbmToW, dbToRatio, ratioToDb, wToDbm } from '../math/units.js';
import { gaussian, noisePowerW, pathGain, pathLossDb, rayleighGain, shadowingGain, shannonRateBps } from './radio.js';

const LAW = { atOneMetreDb: 37, perDecadeDb: 30, minDistanceM: 1 };
const draws = (draw) => {
  const random = randomStreams(1, 0)('radio');
  return indices(100_000).map(() => draw(random));
};
const mean = (values) => sum(values) / values.length;

test('decibels convert both ways', () => {
  expect(dbToRatio(20)).toBeCloseTo(100, 10);
  expect(dbmToW(23)).toBeCloseTo(0.19952623, 8);
  expect(wToDbm(1e-3)).toBeCloseTo(0, 12);
  expect(ratioToDb(dbToRatio(-73.5))).toBeCloseTo(-73.5, 12);
});

test('a link budget: 23 dBm over 10 m and 20 MHz', () => {
  const noiseW = noisePowerW(-174, 20e6);
  expect(pathLossDb(LAW, 10)).toBe(67);
  expect(pathLossDb(LAW, 0)).toBe(37);
  expect(wToDbm(noiseW)).toBeCloseTo(-100.99, 2);
  expect(ratioToDb((dbmToW(23) * pathGain(LAW, 10)) / noiseW)).toBeCloseTo(56.99, 2);
  expect(shannonRateBps(180e3, 3)).toBeCloseTo(360e3, 6);
  expect(shannonRateBps(1, 1e-20)).toBeGreaterThan(0);
});

test('the draws follow their laws', () => {
  expect(mean(draws(gaussian).map((x) => Number(x < 1)))).toBeCloseTo(0.8413, 2);
  const levelsDb = draws((random) => ratioToDb(shadowingGain(random, 10)));
  expect(Math.abs(mean(levelsDb))).toBeLessThan(0.1);
  expect(Math.abs(Math.sqrt(mean(levelsDb.map((db) => db * db))) - 10)).toBeLessThan(0.1);
  expect(mean(draws(rayleighGain).map((gain) => Number(gain > 2)))).toBeCloseTo(Math.exp(-2), 2);
});
