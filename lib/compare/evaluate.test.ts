import { expect, it } from 'vitest';
import { InputError } from '../math/errors.js';
import { linksFor, scenario } from '../testing/compare.js';
import { evaluate } from './evaluate.js';
import { admit, store } from './rules.js';

/** Users of one cell, with links of 2 Mbit/s and a backhaul of 1 Mbit/s. */
function oneCell(requests) {
  const links = linksFor(
    requests.map(() => [0]),
    2,
    new Float64Array(2 * requests.length).fill(2e6),
  );
  return scenario({ cells: 1, slots: [{ ...links, requests }], sizesMbit: [1, 4, 9], cacheMbit: 9 });
}

it('shares band and backhaul by the square-root rule', () => {
  // Shares of 1/6, 2/6 and 3/6: 6, 12 and 18 s on the backhaul, and half of that on the air.
  const world = oneCell([0, 1, 2]);
  const scoreWith = (cache) => evaluate(world, { placement: [[cache]], association: [[0, 0, 0]] });
  const near = (value) => expect.closeTo(value, 10);
  expect(scoreWith([])).toMatchObject({ hitRatio: 0, totalLatencyS: near(54), worstLatencyS: near(27) });
  expect(scoreWith([2])).toMatchObject({ hitRatio: 1 / 3, totalLatencyS: near(18 + 9), worstLatencyS: near(12) });
});

it('no split of the backhaul gives less latency, where two users wait for one download', () => {
  const { totalLatencyS } = evaluate(oneCell([1, 1, 2]), { placement: [[[]]], association: [[0, 0, 0]] });
  let least = Infinity;
  for (let share = 1e-4; share < 1; share += 1e-4) least = Math.min(least, (2 * 4) / share + 9 / (1 - share));
  expect(totalLatencyS).toBeCloseTo(least + (2 + 2 + 3) ** 2 / 2, 4);
});

it('turns away users out of reach, then the slowest, and seats them by the strongest signal', () => {
  const reach = [[0, 1], [0, 1], [0], [0, 1], []];
  const rateBps = Float64Array.from([3, 1, 1, 5, 1, 1, 4, 1, 1, 2, 1, 1, 1, 1, 1]);
  const slot = { ...linksFor(reach, 3, rateBps), requests: [0, 0, 0, 0, 0] };
  const world = scenario({ cells: 2, slots: [slot], sizesMbit: [1], cacheMbit: 1, places: [2, 1] });
  const asked = [0, 0, 0, 0, 1];
  expect(admit(world, slot, asked, 'it')).toEqual({ association: Int32Array.of(1, 0, 0, 2, 2), reseated: 3 });
  expect(evaluate(world, { placement: [[[0], [0]]], association: [asked] })).toMatchObject({
    reseatedShare: 0.6,
    macroShare: 0.4,
    hitRatio: 0.6,
    work: { undefinedBecause: expect.any(String) },
  });
});

it('an overfull cache drops its least popular contents, and those are no hits', () => {
  const world = { ...oneCell([0, 1, 2]), popularity: Float64Array.of(0.3, 0.5, 0.2) };
  expect(store(world, [[2, 0, 1]], 'it')).toMatchObject({ placement: [[1, 0]], trimmed: 1 });
  expect(evaluate(world, { placement: [[[2, 0, 1]]], association: [[0, 0, 0]] })).toMatchObject({
    trimmedShare: 1,
    hitRatio: 2 / 3,
  });
});

it.each([
  [{}, /placement must be a list/],
  [{ placement: [[[0]], [[0]]] }, /one per later slot/],
  [{ placement: [[0]], association: [[0]] }, /placement\[0\]\[0\] must be a list of contents/],
  [{ placement: [[[0, 0]]], association: [[0]] }, /content 0 twice/],
  [{ placement: [[[3]]], association: [[0]] }, /from 0 to 2, got 3/],
  [{ placement: [[[]]], association: [[null]] }, /association\[0\].* from 0 to 1, got null/],
  [{ placement: [[[]]], association: [[0, 0]] }, /list of 1 stations/],
  [{ placement: [[[]]], association: [[0]], work: -1 }, /work is negative/],
])('refuses the malformed plan %j', (plan, message) => {
  expect(() => evaluate(oneCell([0]), plan)).toThrow(InputError);
  expect(() => evaluate(oneCell([0]), plan)).toThrow(message);
});
