import fc from 'fast-check';
import { expect, it } from 'vitest';
import { indices, sum } from '../../math/arrays.js';
import { randomStreams } from '../../math/random.js';
import { rayleighGain, shannonRateBps } from '../../network/radio.js';
import { delayViolationProbability, missExponentRatio } from './delay.js';
import { effectiveCapacityBps, type FadingLink } from './effective-capacity.js';

const LINK = {
  signalPowerW: 10,
  interferencePowersW: [],
  noisePowerW: 1,
  thetaPerBit: 1e-4,
  blockDurationS: 1e-3,
  bandwidthHz: 20e6,
};
const capacity = (changes: Partial<FadingLink>) => effectiveCapacityBps({ ...LINK, ...changes });
const perHz = (exponent: number, changes: Partial<FadingLink> = {}) =>
  capacity({ thetaPerBit: exponent * Math.LN2, blockDurationS: 1, bandwidthHz: 1, ...changes });
const expectNear = (actual: number, expected: number, error = 1e-8) =>
  expect(Math.abs(actual / expected - 1)).toBeLessThan(error);

/** SNR in dB, interference over noise, and bit/s at θ = 1e-6, 1e-3 and 1: mpmath at 30 digits. */
const MPMATH: [number, number[], number[]][] = [
  [-80, [], [0.2885390052508, 0.288538963665, 0.2884973859201]],
  [-80, [10, 1], [0.04547038711842, 0.04547038450194, 0.0454677683189]],
  [0, [1], [11600321.52587, 2720627.053955, 9576.905278146]],
  [60, [100000.0, 1000.0, 10], [71699969.99027, 5626889.508772, 12562.49860494]],
  [120, [], [779913259.1143, 30957994.13776, 37900.98693109]],
  [120, [100000000000.0, 1000000.0], [72898752.8513, 5636938.002251, 12572.5478401]],
];

it.each(MPMATH)('[delay-aware (2)] agrees with mpmath at %d dB with interferers %j', (db, interferers, expected) => {
  [1e-6, 1e-3, 1].forEach((thetaPerBit, at) =>
    expectNear(
      capacity({ signalPowerW: 10 ** (db / 10), interferencePowersW: interferers, thetaPerBit }),
      expected[at],
    ),
  );
});

it('[delay-aware (7), (8)] gives the check values of a hit and a miss', () => {
  const crowded = { signalPowerW: 1000, interferencePowersW: [100, 10] };
  expectNear(capacity({}), 30273816.79513);
  expectNear(capacity({ thetaPerBit: 0.1 }), 102696.8852025);
  expectNear(capacity(crowded), 29848393.31194);
  expectNear(capacity({ ...crowded, thetaPerBit: 0.1 }), 101653.6387259);
  [2.906515, 2.311404, 1.82325].forEach((expected, exponent) => expect(perHz(exponent)).toBeCloseTo(expected, 6));
});

it('[delay-aware (2)] is log2(1 + a) / a with one equal interferer and no noise', () => {
  const equal = { interferencePowersW: [10], noisePowerW: 0 };
  expectNear(perHz(0, equal), 1 / Math.LN2);
  for (const a of [1e-300, 1e-12, 0.01, 1, 2, 2885, 1e9]) expectNear(perHz(a, equal), Math.log1p(a) / Math.LN2 / a);
});

it('[delay-aware (1), (2)] agrees with sampling where deep fades do not dominate', () => {
  const random = randomStreams(1, 0)('fading');
  const terms = indices(100_000).map(() => {
    const sinr = (1000 * rayleighGain(random)) / (1 + 100 * rayleighGain(random) + 10 * rayleighGain(random));
    return Math.exp(-1e-5 * 1e-3 * shannonRateBps(20e6, sinr));
  });
  const sampled = -Math.log(sum(terms) / terms.length) / 1e-8;
  expectNear(capacity({ signalPowerW: 1000, interferencePowersW: [100, 10], thetaPerBit: 1e-5 }), sampled, 0.005);
});

it('falls with θ, rises with the signal, and ignores the unit of power', () => {
  const level = (min: number, max: number) => fc.integer({ min, max }).map((db) => 10 ** (db / 10));
  fc.assert(
    fc.property(
      level(-80, 120),
      fc.array(level(-30, 100), { maxLength: 8 }),
      level(-60, 0),
      (signal, others, theta) => {
        const link = { signalPowerW: signal, interferencePowersW: others, thetaPerBit: theta };
        const value = capacity(link);
        expect(value).toBeGreaterThan(0);
        expect(capacity({ ...link, thetaPerBit: 2 * theta })).toBeLessThan(value * (1 + 1e-9));
        expect(capacity({ ...link, signalPowerW: 2 * signal })).toBeGreaterThan(value);
        const small = { signalPowerW: signal * 1e-13, interferencePowersW: others.map((power) => power * 1e-13) };
        expectNear(capacity({ ...link, ...small, noisePowerW: 1e-13 }), value);
      },
    ),
  );
});

it('gives 0 without a signal, and refuses bad values with their unit', () => {
  expect(capacity({ signalPowerW: 0 })).toBe(0);
  expect(() => capacity({ noisePowerW: -101 })).toThrow('noisePowerW must be at least 0 W, got -101. Is it in dBm?');
  expect(() => capacity({ interferencePowersW: [1, NaN] })).toThrow('interferencePowersW[1] (in W) must be a finite');
  expect(() => capacity({ blockDurationS: 0 })).toThrow('blockDurationS must be above 0 s');
  expect(() => capacity({ noisePowerW: 0 })).toThrow('the rate is infinite');
  expect(() => capacity({ signalPowerW: 1e200 })).toThrow('700 dB');
});

it('[delay-aware (3), (4), (5), (6), Proposition 1] equalises the chance of a late delivery', () => {
  const budget = { maxDelayS: 1, hopDelayS: 0.1, hops: 4 };
  expect(missExponentRatio(budget)).toBeCloseTo(1.5, 12);
  expect(delayViolationProbability(3, budget)).toBeCloseTo(Math.exp(-1.8), 12);
  expect(delayViolationProbability(2, { ...budget, hops: 1 })).toBeCloseTo(Math.exp(-1.8), 12);
  expect(() => missExponentRatio({ ...budget, hopDelayS: 0.3 })).toThrow('The hops alone take 1.2 s');
});
