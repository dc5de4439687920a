import { expect, it } from 'vitest';
import { loadAlgebra } from './algebra.js';
import { indices, maximum, minimum } from './arrays.js';
import { requireKnown } from './errors.js';
import { counted, formatEstimate, formatNumber } from './format.js';
import { describe, listOf, nonNegativeNumber } from './validate.js';

it('finds the extremes of a list too long to spread', () => {
  expect([minimum(indices(300_000)), maximum(indices(300_000))]).toEqual([0, 299_999]);
});

it('offers the nearest name, whatever its case', () => {
  expect(() => requireKnown('scheme', 'GREDY', ['exact', 'greedy'])).toThrow('Did you mean "greedy"?');
  expect(() => requireKnown('scheme', 'any', [])).toThrow('There are none.');
});

it('rounds to significant digits, but keeps whole ones', () => {
  expect([0.123456, 0.5, 123456.7, -0].map((value) => formatNumber(value))).toEqual(['0.1235', '0.5', '123457', '0']);
  expect(formatEstimate({ mean: 1.234, ciLow: 1, ciHigh: 1.468, trials: 3 }, '%')).toBe('1.23 % [1, 1.47]');
  expect([counted(1, 'set'), counted(50_000, 'set')]).toEqual(['1 set', '50,000 sets']);
});

it('names the place of a bad entry', () => {
  const read = listOf(listOf(nonNegativeNumber, { length: 2, per: 'item' }));
  expect(() => read([[1, 2], [1]], 'm')).toThrow('m[1] has 1 entry, but needs 2: one per item.');
  expect(() => read([[1, -2]], 'm')).toThrow('m[0][1] is negative (-2)');
  expect(() => read([[1, '2']], 'm')).toThrow('m[0][1] must be a finite number, got "2".');
  expect(() => read('12', 'm')).toThrow('m must be a list');
});

it('quotes any value briefly, even one that JSON cannot write', () => {
  const circular = { self: null };
  circular.self = circular;
  expect([undefined, NaN, [1n], circular].map(describe)).toEqual(['nothing', 'NaN', 'object', 'object']);
  expect(describe('x'.repeat(100))).toHaveLength(40);
});

it('tells equal polynomials from unequal ones', async () => {
  const algebra = await loadAlgebra();
  expect(algebra.areEqual('(a + b) * (a - b)', 'a^2 - b^2')).toBe(true);
  expect(algebra.areEqual('(a + b)^2', 'a^2 + b^2')).toBe(false);
});
