import { expect, it } from 'vitest';
import { randomIndex, randomStreams } from '../../math/random.js';
import { worldOf } from '../../testing/jcap.js';
import { decoupled } from './decoupled.js';
import { evaluate, linksOf } from './evaluate.js';
import { planOf } from './instance.js';
import { repackingJudge } from './repacking.js';
import { Seating } from './seating.js';
import { packCaches } from './subproblems.js';

it.each([
  ['clustered', 4096],
  ['clustered', 2],
  ['random', 4096],
])('judges moves as packing every cache anew does, with %s demand and %i slots', (demand, slots) => {
  const users = 30;
  const world = {
    ...worldOf({ users, stations: 4, contents: 40, cellCapacity: 40, radiusM: 600, clusters: 3, demand }),
    cacheCapacity: Float64Array.of(30, 30, 60, 0),
  };
  const random = randomStreams(1, 0)('moves');
  const seating = new Seating(world.reach, linksOf(world, decoupled(world)));
  const judge = repackingJudge(world, seating, random, slots);
  const value = () =>
    users * evaluate(world, planOf(seating.assignment, packCaches(world, seating.assignment))).hitRatio;
  const outcomes = new Set();
  for (let move = 0; move < 400; move++) {
    const [start, threshold] = [value(), -0.3 * random()];
    if (seating.move(world.reach.edges[randomIndex(random, world.reach.edges.length)], random)) {
      const gain = judge(threshold);
      outcomes.add(gain === null);
      if (gain !== null) {
        expect(gain).toBeCloseTo(value() - start, 10);
        continue;
      }
      expect(value() - start).toBeLessThan(threshold);
      seating.undo();
    }
    expect(value()).toBe(start);
  }
  expect(outcomes.size).toBe(2);
});

it('with sizes in bytes, judges within a hundredth of a user’s demand of exact packing', () => {
  const random = randomStreams(1, 0)('bytes');
  const world = {
    ...worldOf({ users: 30, stations: 4, contents: 400, cellCapacity: 40, radiusM: 600, clusters: 3 }),
    itemSizes: new Float64Array(400).map(() => 1 + randomIndex(random, 1e6)),
    cacheCapacity: new Float64Array(4).fill(3e7),
  };
  const seating = new Seating(world.reach, linksOf(world, decoupled(world)));
  const judge = repackingJudge(world, seating, random, 4096);
  const value = () => 30 * evaluate(world, planOf(seating.assignment, packCaches(world, seating.assignment))).hitRatio;
  const errors = [];
  while (errors.length < 30) {
    const start = value();
    if (!seating.move(world.reach.edges[randomIndex(random, world.reach.edges.length)], random)) continue;
    errors.push(Math.abs(judge(-Infinity) - (value() - start)));
  }
  expect(Math.max(...errors)).toBeLessThan(0.01);
});
