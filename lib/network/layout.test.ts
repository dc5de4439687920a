import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { indices, sum } from '../math/arrays.js';
import { randomStreams } from '../math/random.js';
import { shuffledPreference, uniformPreference, zipfProbabilities } from './demand.js';
import { centreOf, project } from './geodesy.js';
import { coveredPoint, nearest, samplePoints, sitesInReach, squaredDistanceM2 } from './layout.js';
import { PointGrid } from './point-grid.js';
import { syntheticDistrict } from './synthetic-district.js';

const stream = () => randomStreams(1, 0)('layout');

describe('positions', () => {
  it('a grid answers as a search of all points does, also on a line, in one spot and on the rim', () => {
    const pointIn = (widthM, heightM) => fc.record({ xM: fc.nat(widthM), yM: fc.nat(heightM) });
    const points = fc
      .constantFrom([40, 40], [300, 0], [0, 0])
      .chain((box) => fc.array(pointIn(...box), { minLength: 1, maxLength: 200, size: 'max' }));
    fc.assert(
      fc.property(points, pointIn(60, 60), fc.nat(50), (sites, centre, radiusM) => {
        const grid = new PointGrid(sites);
        expect(grid.within(centre, radiusM)).toEqual(sitesInReach(centre, sites, radiusM));
        expect(grid.nearestTo(centre)).toBe(nearest(centre, sites));
      }),
      { numRuns: 300 },
    );
  });

  it.each([400, 40_000])('covered points are uniform where discs overlap, in a box of %i m', (sideM) => {
    const sites = [150, 250].map((xM) => ({ xM, yM: 200 }));
    const box = { low: { xM: 0, yM: 0 }, high: { xM: sideM, yM: sideM } };
    const [random, grid] = [stream(), new PointGrid(sites)];
    const reached = indices(20_000).map(() => sitesInReach(coveredPoint(random, box, grid, 100), sites, 100).length);
    const lens = (2 * Math.PI) / 3 - Math.sqrt(3) / 2;
    expect(reached).not.toContain(0);
    expect(Math.abs(sum(reached) / reached.length - 1 - lens / (2 * Math.PI - lens))).toBeLessThan(0.01);
  });

  it('a sample keeps its order and repeats nothing', () => {
    const xs = samplePoints(
      stream(),
      indices(30).map((xM) => ({ xM, yM: 0 })),
      20,
    ).map(({ xM }) => xM);
    expect(xs).toEqual([...new Set(xs)].sort((a, b) => a - b));
    expect(xs).toHaveLength(20);
  });

  it('the synthetic district has the size of the Melbourne files, and says what it is', () => {
    const { sites, users, credit } = syntheticDistrict();
    expect([sites.length, users.length]).toEqual([125, 816]);
    expect(credit).toMatch(/^Synthetic/);
  });

  it.each([0, 179.995, -60])(
    'projected lengths are those of the haversine formula, near longitude %d',
    (longitudeDeg) => {
      const places = [
        { latitudeDeg: -37.81, longitudeDeg },
        { latitudeDeg: -37.82, longitudeDeg: ((longitudeDeg + 180.02) % 360) - 180 },
      ];
      const radians = (degrees) => (degrees * Math.PI) / 180;
      const haversine =
        Math.sin(radians(0.005)) ** 2 +
        Math.cos(radians(37.81)) * Math.cos(radians(37.82)) * Math.sin(radians(0.01)) ** 2;
      const [first, second] = places.map((place) => project(place, centreOf(places)));
      expect(Math.sqrt(squaredDistanceM2(first, second))).toBeCloseTo(
        2 * 6_371_008.8 * Math.asin(Math.sqrt(haversine)),
        3,
      );
      expect([first.xM < second.xM, first.yM > second.yM]).toEqual([true, true]);
    },
  );
});

describe('demand', () => {
  it('Zipf’s law with exponent 1 is harmonic', () => {
    zipfProbabilities(3, 1).forEach((probability, rank) => expect(probability).toBeCloseTo([6, 3, 2][rank] / 11, 14));
  });

  it.each([
    ['Zipf', () => shuffledPreference(stream(), zipfProbabilities(50, 0.8))],
    ['flat', () => shuffledPreference(stream(), zipfProbabilities(50, 0))],
    ['uniform', () => uniformPreference(stream(), 50)],
  ])('a %s preference sums to 1 and is ranked by weight, then index', (_, draw) => {
    const { weights, ranking } = draw();
    expect(sum(weights)).toBeCloseTo(1, 12);
    expect([...ranking]).toEqual(indices(50).sort((a, b) => weights[b] - weights[a]));
  });
});
