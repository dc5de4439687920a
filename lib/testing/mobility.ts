import fc from 'fast-check';
import { indices } from '../math/arrays.js';
import { parseInstance } from '../papers/mobility/instance-data.js';
import { withDefaults } from '../papers/mobility/parameters.js';

const exactly = (length) => ({ minLength: length, maxLength: length });

/** Problems of `mobility` under every reading of the costs. Some cells cover nobody, and some users have no cell. */
export function smallProblems({ users, cells, contents, slots }) {
  const data = fc.record({
    places: fc.array(fc.nat(Math.ceil(users / cells)), exactly(cells)),
    storageMB: fc.nat(contents + 2),
    sizesMB: fc.array(fc.integer({ min: 1, max: 4 }), exactly(contents)),
    slots: fc.array(
      fc.record({
        requests: fc.array(fc.nat(contents - 1), exactly(users)),
        reach: fc.array(fc.subarray(indices(cells)), exactly(users)),
      }),
      exactly(slots),
    ),
  });
  const changes = fc.record({
    miss: fc.constantFrom('macro-price', 'free', 'fetch-price', 'handover'),
    requestWeight: fc.constantFrom('popularity', 'none'),
    handoverCount: fc.constantFrom('links', 'changes'),
    fetchPrice: fc.constantFrom(0.2, 0.05),
    ownUserWeight: fc.constantFrom(0.6, 1),
    windowSlots: fc.integer({ min: 1, max: 3 }),
    idleSlots: fc.integer({ min: 1, max: 3 }),
    keepRule: fc.constantFrom('hit', 'covered'),
  });
  return fc.tuple(data, changes).map(([data, changes]) => {
    const params = withDefaults(changes);
    return { data, params, instance: parseInstance(data, params) };
  });
}
