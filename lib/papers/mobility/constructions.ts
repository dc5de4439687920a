import { indices, sumAt } from '../../math/arrays.js';
import { parseInstance } from './instance-data.js';
import { solveSlotJointly } from './joint.js';
import { withDefaults } from './parameters.js';
import { proposed } from './schemes.js';

/**
 * The sweeps of Algorithm 2 on a chain of as many cells, of one place each, as users. User u starts at cell u and has
 * a hit at cell u - 1; only the last cell reaches everyone. Each swap frees that cell's place for a user whom the sweep
 * has already passed, so a sweep makes one swap.
 */
export function sweepsOnChain(users: number): number {
  const params = withDefaults({ requestWeight: 'none' });
  const all = indices(users);
  const last = users - 1;
  const chain = {
    places: all.map(() => 1),
    storageMB: 1,
    sizesMB: [...all, users].map(() => 1),
    slots: [{ requests: all, reach: all.map((user) => [Math.max(0, user - 1), user, last]) }],
    // Full caches, which Algorithm 1 leaves as they are. Nobody asks for the last cell's content.
    start: { placement: all.map((cell) => [cell + 1]) },
  };
  return proposed(parseInstance(chain, params), params).report?.sweeps ?? 0;
}

/**
 * The largest sum of some of `sizes` that is at most `limit`, found by solving (6) for one cell and one slot. Contents
 * are equally popular and two users ask for each, so a cached megabyte always saves the same: SUBSET SUM reduces to (6).
 */
export async function subsetSumByCaching(sizes: number[], limit: number): Promise<number> {
  const params = withDefaults({ zipf: 0 });
  const requests = [...sizes.keys(), ...sizes.keys()];
  const data = {
    places: [requests.length],
    storageMB: limit,
    sizesMB: sizes,
    slots: [{ requests, reach: requests.map(() => [0]) }],
    start: { association: requests.map(() => 0) },
  };
  const instance = parseInstance(data, params);
  const { placement } = await solveSlotJointly(instance, params, { perUsd: 1, perHandover: 1 }, 0, instance.start);
  return sumAt(sizes, placement[0]);
}
