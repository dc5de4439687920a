import fc from 'fast-check';
import { expect, it } from 'vitest';
import { randomIndex, randomStreams } from '../math/random.js';
import { maximise } from './highs.js';
import { assignSeats } from './seat-assignment.js';

/** @param table [item][bin]: a cost, or null where the item may not go. */
function leastCost(table: (number | null)[][], seats: number[]): number {
  const options = table.map((row) => row.flatMap((cost, bin) => (cost === null ? [] : [{ cost, bin }])));
  const starts = [0];
  for (const own of options) starts.push(starts.at(-1)! + own.length);
  const bins = assignSeats({
    starts: Int32Array.from(starts),
    bins: Int32Array.from(options.flat(), ({ bin }) => bin),
    costs: Float64Array.from(options.flat(), ({ cost }) => cost),
    seats,
  });
  seats.forEach((limit, bin) => expect(bins.filter((taken) => taken === bin).length).toBeLessThanOrEqual(limit));
  return [...bins].reduce((total, bin, item) => total + (bin < 0 ? 0 : (table[item][bin] ?? NaN)), 0);
}

function enumerated([row, ...rest]: (number | null)[][], seats: number[]): number {
  if (!row) return 0;
  const seated = row.map((cost, bin) =>
    cost === null || seats[bin] === 0 ? Infinity : cost + enumerated(rest, seats.with(bin, seats[bin] - 1)),
  );
  return Math.min(enumerated(rest, seats), ...seated);
}

it('equals enumeration, with ties, empty bins and barred options', () => {
  const cost = fc.oneof(fc.integer({ min: -9, max: 3 }), fc.constantFrom(null, Infinity, -4));
  const three = { minLength: 3, maxLength: 3 };
  fc.assert(
    fc.property(fc.array(fc.array(cost, three), { maxLength: 7 }), fc.array(fc.nat(3), three), (table, seats) => {
      expect(leastCost(table, seats)).toBe(enumerated(table, seats));
    }),
    { numRuns: 500 },
  );
});

it('equals the linear programme on a crowded problem', async () => {
  const random = randomStreams(1, 0)('seats');
  const seats = Array.from({ length: 12 }, () => 3 + randomIndex(random, 8));
  const table = Array.from({ length: 150 }, () => seats.map(() => (random() < 0.3 ? 0.2 - random() : null)));
  const { bound } = await maximise({
    gains: table.flat().map((cost) => -(cost ?? 0)),
    binaryColumns: 0,
    constraints: [
      ...table.map((row, item) => ({ columns: row.map((_, bin) => item * seats.length + bin), max: 1 })),
      ...seats.map((max, bin) => ({ columns: table.map((_, item) => item * seats.length + bin), max })),
    ],
  });
  expect(leastCost(table, seats)).toBeCloseTo(-bound, 8);
});
