import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { indices } from './arrays.js';
import { randomStreams } from './random.js';
import { difference, estimate, gainPercent, quantile, studentT975 } from './statistics.js';

describe('studentT975', () => {
  // The two-sided 95 % column of any table of Student's t.
  it.each([
    [1, 12.706],
    [2, 4.303],
    [3, 3.182],
    [4, 2.776],
    [5, 2.571],
    [7, 2.365],
    [10, 2.228],
    [19, 2.093],
    [30, 2.042],
    [60, 2.0],
    [99, 1.984],
    [1000, 1.962],
    [100_000, 1.96],
  ])('has the tabulated value at %i degrees of freedom', (degrees, tabulated) => {
    expect(studentT975(degrees)).toBeCloseTo(tabulated, 3);
  });

  it('meets the closed forms for one and two degrees', () => {
    expect(studentT975(1)).toBeCloseTo(Math.tan(0.475 * Math.PI), 10);
    expect(studentT975(2)).toBeCloseTo(0.95 * Math.sqrt(2 / (1 - 0.95 ** 2)), 10);
  });
});

describe('estimate', () => {
  it('gives the paired interval of Student’s sleep data, as R’s t.test does', () => {
    const first = [0.7, -1.6, -0.2, -1.2, -0.1, 3.4, 3.7, 0.8, 0, 2];
    const second = [1.9, 0.8, 1.1, 0.1, -0.1, 4.4, 5.5, 1.6, 4.6, 3.4];
    const { mean, ciLow, ciHigh, trials } = estimate(difference(second, first));
    expect(mean).toBeCloseTo(1.58, 12);
    expect(ciLow).toBeCloseTo(0.7001142, 6);
    expect(ciHigh).toBeCloseTo(2.4598858, 6);
    expect(trials).toBe(10);
  });

  it('covers the true mean in 95 % of small normal samples', () => {
    const random = randomStreams(1, 0)('coverage');
    const normal = () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
    const intervals = indices(20_000).map(() => estimate(indices(3).map(normal)));
    const covered = intervals.filter(({ ciLow, ciHigh }) => ciLow < 0 && ciHigh > 0).length / intervals.length;
    expect(Math.abs(covered - 0.95)).toBeLessThan(0.006);
  });

  it('has no interval for one trial and no mean for none, and leaves undefined trials out', () => {
    expect(estimate([null, 4])).toEqual({ mean: 4, ciLow: null, ciHigh: null, trials: 1 });
    expect(estimate([null])).toEqual({ mean: null, ciLow: null, ciHigh: null, trials: 0 });
  });

  it('keeps the width of an interval far from 0', () => {
    const { ciLow, ciHigh } = estimate([1e9 + 1, 1e9 + 2, 1e9 + 3]);
    expect(ciHigh - ciLow).toBeCloseTo((2 * 4.302653) / Math.sqrt(3), 5);
  });
});

describe('paired samples', () => {
  it('use only the trials that both have', () => {
    expect(difference([3, null, 5, 7], [1, 1, null])).toEqual([2, null, null]);
  });

  it('give no gain over a base of 0, and keep the sign over a negative one', () => {
    expect(gainPercent([3, 1, -1], [2, 0, -2])).toEqual([50, null, 50]);
  });
});

describe('quantile', () => {
  it('interpolates between order statistics', () => {
    expect([0, 0.5, 0.75, 1].map((level) => quantile([10, 1, null, 2, 4], level))).toEqual([1, 3, 5.5, 10]);
    expect(quantile([], 0.5)).toBeNull();
  });

  it('rises with its level', () => {
    const level = fc.double({ min: 0, max: 1, noNaN: true });
    fc.assert(
      fc.property(fc.array(fc.integer(), { minLength: 1 }), level, level, (sample, a, b) => {
        expect(quantile(sample, Math.min(a, b))).toBeLessThanOrEqual(quantile(sample, Math.max(a, b)));
      }),
    );
  });
});
