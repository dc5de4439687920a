import { expect, test } from 'vitest';
import { computedCheck, ordering, printedNumber, verdictOf } from './verdict.js';

test.each([
  [[1, 2, 3, 2], 'holds'],
  [[-1, -2, -3, -2], 'fails'],
  [[-1, 2, 3], 'open'],
  [[0, 0, 0], 'open'],
  [[5], 'open'],
  [[null, null], 'open'],
])('the ordering of the differences %j %s', (differences, status) => {
  expect(ordering('', differences).status).toBe(status);
});

test.each([
  [10, 11.9, 13, '', 'holds'],
  [10, 12.1, 13, '', 'fails'],
  [10, 7, 11.5, '', 'open'],
  [-10, -8.1, -7, '', 'holds'],
  [0.2, 1, 1.1, '%', 'holds'],
  [0.2, 1, 1.05, '', 'fails'],
])('the printed number %d against [%d, %d] %s: %s', (printed, ciLow, ciHigh, unit, status) => {
  expect(printedNumber('', printed, { mean: (ciLow + ciHigh) / 2, ciLow, ciHigh, trials: 9 }, unit).status).toBe(
    status,
  );
});

test.each([
  [[true, false, null], 'partly'],
  [[false, null], 'not-reproduced'],
  [[true, true, null], 'reproduced'],
  [[true, null], 'inconclusive'],
  [[], 'inconclusive'],
])('parts that passed %j give %s', (passed, verdict) => {
  expect(verdictOf(passed.map((value) => computedCheck('', value, '')))).toBe(verdict);
});
