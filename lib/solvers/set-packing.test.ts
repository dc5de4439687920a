import { expect, it } from 'vitest';
import { indices, sum } from '../math/arrays.js';
import { randomIndex, randomOrder, randomStreams } from '../math/random.js';
import { packSets } from './set-packing.js';

function randomSets(trial, count, elementCount) {
  const random = randomStreams(1, trial)('sets');
  return indices(count).map(() => {
    const elements = Array.from(randomOrder(random, elementCount).subarray(0, 2 + randomIndex(random, 4)));
    return { elements, value: elements.length + random() };
  });
}

/** The best packing within each subset of the elements, smallest subsets first. */
function bySubsets(sets, elementCount) {
  const best = new Float64Array(2 ** elementCount);
  for (const { elements, value } of sets) {
    const mask = sum(elements.map((element) => 1 << element));
    for (let free = mask; free < best.length; free = (free + 1) | mask) {
      best[free] = Math.max(best[free], best[free ^ mask] + value);
    }
  }
  return best.at(-1);
}

it.each([0, 1, 8, 60, 2500])('packs %i sets as well as a search over all subsets', async (count) => {
  const sets = randomSets(count, count, 13);
  const { chosen, optimal } = await packSets(sets, 13, 10_000);
  const used = chosen.flatMap((index) => sets[index].elements);
  expect(new Set(used).size).toBe(used.length);
  expect(sum(chosen.map((index) => sets[index].value))).toBeCloseTo(bySubsets(sets, 13), 9);
  expect(optimal).toBe(true);
});
