import fc from 'fast-check';
import { expect, it } from 'vitest';
import { randomStreams } from '../math/random.js';
import { uniformPoint } from './layout.js';
import { pathOf, randomWaypoint, stepsInReach, walk } from './movement.js';

const ORIGIN = { xM: 0, yM: 0 };
const AREA = { low: ORIGIN, high: { xM: 300, yM: 200 } };
const model = {
  steps: 30,
  stepS: 10,
  minSpeedMps: 1,
  maxSpeedMps: 2,
  drawPoint: (random) => uniformPoint(random, AREA),
};

it('a walker at 1 m/s is at 0, 1, 2, 3 m after 0, 1, 2, 3 s', () => {
  const path = walk(ORIGIN, () => ({ to: { xM: 8, yM: 0 }, speedMps: 1 }), { steps: 3, stepS: 1 });
  expect(path).toEqual([0, 1, 2, 3].map((xM) => ({ xM, yM: 0 })));
});

it('time left at a waypoint goes into the next leg, at its speed', () => {
  const legs = [
    { to: { xM: 3, yM: 4 }, speedMps: 1 },
    { to: { xM: 3, yM: 104 }, speedMps: 2 },
  ];
  expect(walk(ORIGIN, () => legs.shift()!, { steps: 1, stepS: 8 })[1]).toEqual({ xM: 3, yM: 10 });
});

it('a walker without speed, or with nowhere to go, stays', () => {
  for (const leg of [
    { to: { xM: 5, yM: 0 }, speedMps: 0 },
    { to: ORIGIN, speedMps: 1 },
    { to: ORIGIN, speedMps: 0 },
  ]) {
    expect(walk(ORIGIN, () => leg, { steps: 2, stepS: 1 })).toEqual([ORIGIN, ORIGIN, ORIGIN]);
  }
});

it('random waypoints keep to the area and the speeds', () => {
  const tracks = randomWaypoint(randomStreams(1, 0)('walk'), { ...model, users: 20 });
  const strides = Array.from({ length: 20 }, (_, user) => pathOf(tracks, user)).flatMap((path) => {
    expect(path.every(({ xM, yM }) => xM >= 0 && xM <= 300 && yM >= 0 && yM <= 200)).toBe(true);
    return path.slice(1).map((to, step) => Math.hypot(to.xM - path[step].xM, to.yM - path[step].yM));
  });
  expect(Math.max(...strides)).toBeLessThanOrEqual(20);
  // Only a step with a turn in it is shorter than the lowest speed allows.
  expect(strides.filter((strideM) => strideM >= 10).length / strides.length).toBeGreaterThan(0.85);
});

it('more users leave the paths of the first ones', () => {
  const [few, many] = [2, 9].map((users) => randomWaypoint(randomStreams(1, 0)('walk'), { ...model, users }));
  expect(pathOf(many, 1)).toEqual(pathOf(few, 1));
});

it('stepsInReach agrees with taking the steps', () => {
  const point = fc.record({ xM: fc.integer({ min: -9, max: 9 }), yM: fc.integer({ min: -9, max: 9 }) });
  fc.assert(
    fc.property(point, point, (now, step) => {
      const isInside = (steps) => Math.hypot(now.xM + steps * step.xM, now.yM + steps * step.yM) <= 10.5;
      let steps = 0;
      while (steps < 99 && isInside(steps) && isInside(steps + 1)) steps++;
      const before = { xM: now.xM - step.xM, yM: now.yM - step.yM };
      expect(stepsInReach(before, now, ORIGIN, 10.5)).toBe(steps === 99 ? Infinity : steps);
    }),
  );
});
