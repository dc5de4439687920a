import { expect, test } from 'vitest';
import { PAPERS } from '../papers/index.js';
import { toyPaper } from '../testing/toy-paper.js';
import { parameterInfo } from './parameters.js';
import { axisValues, inOwnUnit } from './quantities.js';

const { parameters } = toyPaper;

test.each([
  ['rateMbps', '20 Mbit/s', 20],
  ['rateMbps', '0.5Gbit/s', 500],
  ['rateMbps', '300 kbps', 0.3],
  ['rateMbps', '1 MB/s', 8],
  ['rateMbps', '2e7 bit/s', 20],
  ['powerDbm', '1 W', 30],
  ['powerDbm', '1 mW', 0],
  ['powerDbm', '-7 dBW', 23],
  ['powerW', '30 dBm', 1],
  ['powerW', '250 µW', 0.00025],
  ['noiseDbmPerHz', '-114 dBm/MHz', -174],
  ['thetaPerBit', '2 1/kbit', 0.002],
  ['thetaPerBit', '2/kbit', 0.002],
  ['shadowingDb', '6 dB', 6],
  ['share', '15 %', 0.15],
  ['share', '1e-3', '1e-3'],
  ['reading', '2nd', '2nd'],
])('%s = %s is %s', async (name, given, value) => {
  expect(await inOwnUnit(parameters, name, given)).toBe(value);
});

test.each([
  ['rateMbps', '20 MHz', /is in Mbit\/s.*20 MHz/],
  ['rateMbps', '20 mbps', /is in Mbit\/s/],
  ['rateMbps', '20 Mbit', /is in Mbit\/s/],
  ['powerDbm', '23 dB', /is in dBm/],
  ['shadowingDb', '8 dBm', /is in dB,/],
  ['powerW', '3 horses', /is in W/],
  ['users', '3 m', /has no unit/],
])('%s = %s is refused', async (name, given, message) => {
  await expect(inOwnUnit(parameters, name, given)).rejects.toThrow(message);
});

test.each([
  ['users', '100:400:100', [100, 200, 300, 400]],
  ['users', '4..6,10', [4, 5, 6, '10']],
  ['users', '9:4:-2', [9, 7, 5]],
  ['share', '-0.3:0.3:0.1', [-0.3, -0.2, -0.1, 0, 0.1, 0.2, 0.3]],
  ['rateMbps', '1:3 Gbit/s', [1000, 2000, 3000]],
  ['rateMbps', '100, 200 kbit/s', [0.1, 0.2]],
  ['rateMbps', ['100 kbit/s', 2], [0.1, 2]],
  ['reading', 'printed,2nd', ['printed', '2nd']],
])('%s over %j', async (name, given, values) => {
  expect(await axisValues(parameters, name, given)).toEqual(values);
});

test.each(['100:100:600', '1:5:0', '5:1', '1:1e9'])('the range %s is refused', async (range) => {
  await expect(axisValues(parameters, 'users', range)).rejects.toThrow(/from:to:step/);
});

test('every physical unit of every paper converts from another', async () => {
  const others = [
    ['1 km', '1 km/h', '1 ms', '1 kHz', '1 kbit', '1 kB', '1 kbit/s', '1 mW', '1 W/Hz', '1 1/kbit', '1 km^2'],
    ['1 1/km^2', '1 1/min', '1 1/kHz'],
  ].flat();
  for (const paper of PAPERS) {
    for (const name of Object.keys(paper.parameters.shape)) {
      const { unit = '' } = parameterInfo(paper.parameters, name);
      if (/ /.test(unit) || !/bit|Hz|W|dBm|^k?m\b|^m?s$/.test(unit)) continue;
      const tries = await Promise.allSettled(others.map((given) => inOwnUnit(paper.parameters, name, given)));
      expect(
        tries.map(({ status }) => status),
        `${paper.id} ${name} in ${unit}`,
      ).toContain('fulfilled');
    }
  }
});
