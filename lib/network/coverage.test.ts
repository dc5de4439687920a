import fc from 'fast-check';
import { expect, it } from 'vitest';
import { coverageOf, listAt, nearestInReach, transposed } from './coverage.js';
import { nearest, sitesInReach } from './layout.js';
import { tracksOf } from './movement.js';

const points = fc.array(fc.record({ xM: fc.nat(20), yM: fc.nat(20) }), { maxLength: 8 });

it('coverage, its transpose and the nearest site agree with testing every pair', () => {
  fc.assert(
    fc.property(points, points, fc.nat(15), (users, sites, radiusM) => {
      const tracks = tracksOf(users.length, 1, (user) => [users[user]]);
      const [reach] = coverageOf(tracks, sites, radiusM);
      const expected = users.map((user) => sitesInReach(user, sites, radiusM));
      expect(users.map((_, user) => [...listAt(reach, user)])).toEqual(expected);
      const covered = transposed(reach, sites.length);
      sites.forEach((_, site) => {
        const inRange = [...users.keys()].filter((user) => expected[user].includes(site));
        expect([...listAt(covered, site)]).toEqual(inRange);
      });
      expect([...nearestInReach(tracks[0], sites, reach)]).toEqual(
        users.map((point, user) => (expected[user].length > 0 ? nearest(point, sites) : -1)),
      );
    }),
  );
});

it('keeps every link of a dense network', () => {
  const here = { xM: 0, yM: 0 };
  const [reach] = coverageOf(
    tracksOf(300, 1, () => [here]),
    Array(50).fill(here),
    1,
  );
  expect([...reach.entries]).toEqual(Array.from({ length: 300 * 50 }, (_, link) => link % 50));
});
