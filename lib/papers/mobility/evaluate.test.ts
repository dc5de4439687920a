import { expect, it } from 'vitest';
import { InputError } from '../../math/errors.js';
import { evaluate } from './evaluate.js';
import { parseInstance } from './instance-data.js';
import { normalise } from './normalise.js';
import { withDefaults } from './parameters.js';

const lone = { places: [1], storageMB: 1, sizesMB: [1, 1], slots: [{ requests: [0], reach: [[0]] }] };

function score(data, association, placement, changes = {}) {
  const params = withDefaults({ requestWeight: 'none', ...changes });
  return evaluate(parseInstance(data, params), { association: [association], placement: [placement] }, params);
}

it('[mobility (5)] charges one megabyte as a hit, at the macro cell, and as a fetch and a hit', () => {
  expect(score({ ...lone, start: { placement: [[0]] } }, [0], [[0]]).transmissionUsd).toBeCloseTo(9.766e-5, 8);
  expect(score(lone, [-1], [[]]).transmissionUsd).toBeCloseTo(2.441e-4, 7);
  expect(score(lone, [0], [[0]]).transmissionUsd).toBeCloseTo(2.93e-4, 7);
});

it.each([
  ['macro-price', 0.25, 1],
  ['free', 0, 1],
  ['fetch-price', 0.3, 1],
  ['handover', 0.25, 0],
])('[mobility (5)] charges a miss under the reading %s', (miss, price, handovers) => {
  const missed = score(lone, [0], [[]], { miss });
  expect(missed.transmissionUsd * 1024).toBeCloseTo(price, 12);
  expect(missed.handovers).toBe(handovers);
});

it('[mobility (5)] weights by Q, and charges no fetch to a cell that covers nobody', () => {
  const data = { ...lone, places: [1, 1], popularity: [0.75, 0.25] };
  const { transmissionUsd } = score(data, [0], [[0], [1]], { requestWeight: 'popularity' });
  expect(transmissionUsd * 1024).toBeCloseTo(0.75 * (0.2 + 0.1), 12);
});

it('[mobility (4)] counts 2 between small cells and 1 from the macro cell', () => {
  const slots = [{ requests: [0, 0, 0], reach: Array(3).fill([0, 1]) }];
  const data = { ...lone, places: [3, 3], slots, start: { association: [0, 1, -1] } };
  expect(score(data, [1, 1, 0], [[], []]).handovers).toBe(3);
  expect(score(data, [1, 1, 0], [[], []], { handoverCount: 'changes' }).handovers).toBe(2);
});

it('[mobility (1), (2), (3), (6b), (6c)] refuses a plan that breaks a limit, and names it', () => {
  const pair = { ...lone, slots: [{ requests: [0, 0, 0], reach: [[0], [0], []] }] };
  expect(() => score(lone, [0], [[0, 1]])).toThrow(/storage \(1\) in slot 1/);
  expect(() => score(pair, [0, 0, -1], [[]])).toThrow(/places \(3\) in slot 1/);
  expect(() => score(pair, [-1, -1, 0], [[]])).toThrow(/user 2 is out of range/);
  expect(() => score(pair, [0], [[]])).toThrow(/one per user/);
  expect(() => score(lone, [0], [[0, 0]])).toThrow(/twice/);
  for (const wrong of [7, 0.5, null, NaN]) {
    expect(() => score(lone, [wrong], [[]])).toThrow(InputError);
    expect(() => score(lone, [0], [[wrong]])).toThrow(InputError);
  }
});

it('counts the limits that a printed reading breaks', () => {
  const pair = { ...lone, slots: [{ requests: [0, 0], reach: [[0], [0]] }] };
  expect(score(lone, [0], [[0, 1]], { lastContent: 'overflows' }).overfullShare).toBe(1);
  expect(score(pair, [0, 0], [[]], { startMatching: 'overlay' }).overloadedShare).toBe(1);
});

it('[mobility (6a)] divides by the shared, own or per-slot maxima', () => {
  const own = { transmissionBySlot: [1, 2], handoversBySlot: [10, 0] };
  const other = { transmissionBySlot: [4, 2], handoversBySlot: [20, 0] };
  const under = (changes) => normalise(own, [own, other], withDefaults(changes));
  expect(under({})).toMatchObject({ costBySlot: [0.75, 0.5], runningCost: [0.75, 0.625], cost: 0.625 });
  expect(under({ normaliser: 'own' }).costBySlot).toEqual([1.5, 1]);
  expect(under({ normaliser: 'per-slot' }).costBySlot).toEqual([0.75, 1]);
  expect(under({ handoverWeight: 2 })).toMatchObject({ handoverPart: 0.5, transmissionPart: 0.375 });
});

it.each([
  [{ slots: [] }, /at least one slot/],
  [{ slots: [{ requests: [2], reach: [[]] }] }, /slots\[0\].requests\[0\]/],
  [{ slots: [{ requests: [0], reach: [[1]] }] }, /slots\[0\].reach\[0\]\[0\]/],
  [{ sizesMB: [1, 0] }, /sizesMB\[1\] is 0/],
  [{ popularity: [1] }, /one per content/],
  [{ start: { placement: [[0, 1]] } }, /holds more than/],
  [{ places: [0], start: { association: [0] } }, /more users than places/],
])('refuses the instance with %j', (wrong, message) => {
  expect(() => parseInstance({ ...lone, ...wrong }, withDefaults())).toThrow(message);
});
