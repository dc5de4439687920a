import fc from 'fast-check';
import { expect, it } from 'vitest';
import { indices } from './arrays.js';
import { largest } from './selection.js';

it('selects what a stable sort puts first', () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: -5, max: 5 }), { maxLength: 40 }), fc.nat(45), (values, count) => {
      const sorted = indices(values.length).sort((a, b) => values[b] - values[a]);
      expect(largest(Float64Array.from(values), count)).toEqual(sorted.slice(0, count).sort((a, b) => a - b));
    }),
    { numRuns: 500 },
  );
});
