import { expect, it } from 'vitest';
import { sum, sumAt } from '../../math/arrays.js';
import { randomStreams } from '../../math/random.js';
import { estimate } from '../../math/statistics.js';
import { wToDbm } from '../../math/units.js';
import { zipfProbabilities } from '../../network/demand.js';
import { squaredDistanceM2 } from '../../network/layout.js';
import { syntheticDistrict } from '../../network/synthetic-district.js';
import { relaxKnapsack } from '../../solvers/knapsack-relaxation.js';
import { solveKnapsack } from '../../solvers/knapsack.js';
import { resolvePoint } from '../../study/sweep-plan.js';
import { deepCopy } from '../../math/copy.js';
import { contentAssociation, nearestAssociation } from './association.js';
import { enumeratePlacements } from './examples.js';
import { savingPercent } from './gains.js';
import { ofdmaPaper } from './index.js';
import { ratesMbps } from './latency.js';
import { ftacpsPlacement, mostPopular, popularRandom, storedTable, uniformRandom } from './placement.js';
import { expectedDistinct, sampleDistinct } from './requests.js';
import { constraintCounts } from './tables.js';
import { drawWorld } from './world.js';

const streams = randomStreams(1, 0);
const worldOf = (set = {}, inputs = {}) => drawWorld(resolvePoint(ofdmaPaper, set, inputs), streams, inputs);
const library = (popularity, sizes, caches) => ({
  popularity: Float64Array.from(popularity),
  sizesMbit: Float64Array.from(sizes),
  cachesMbit: Float64Array.from(caches),
});

it.each([
  ['subcarrier', -116.49, 46.32],
  ['hertz', -65.05, 0.000825],
])('[ofdma (2)] has the link budget of the backhaul with the interferer per %s', (interfererPer, noiseDbm, mbps) => {
  const { backhaul } = worldOf({ backhaulShadowingDb: 0, interfererPer });
  expect(wToDbm(backhaul.noiseW)).toBeCloseTo(noiseDbm, 2);
  const unfaded = { ...backhaul, receivers: 1, gains: new Float32Array(64).fill(backhaul.meanGains[0]) };
  const [rate] = ratesMbps(unfaded, [{ owners: Array(64).fill(0), powersW: Array(64).fill(50 / 64) }]);
  expect(rate / mbps).toBeCloseTo(1, 2);
});

it('draws the layout of Section V, and sizes of mean 8 exp(1.25) Mbit', () => {
  const { layout, sizesMbit, cachesMbit } = worldOf({ contents: 100_000 });
  const { sites, users } = layout;
  expect(sites.every((site) => squaredDistanceM2(site, sites[0]) <= 350 ** 2)).toBe(true);
  expect(users.slice(10).every((user, at) => squaredDistanceM2(user, sites[1 + (at % 15)]) <= 70 ** 2)).toBe(true);
  expect(sum(sizesMbit) / 100_000 / 27.92).toBeCloseTo(1, 1);
  expect([cachesMbit[0], cachesMbit[15]]).toEqual([0.1 * sum(sizesMbit), 0.03 * sum(sizesMbit)]);
});

it('keeps the first users and periods as they are when there are more', () => {
  const [few, many] = [worldOf({ users: 55, periods: 2 }).period(1), worldOf({ users: 115 }).period(1)];
  expect(few.requests).toEqual(many.requests.slice(0, 55));
  expect(few.access.gains.every((gain, at) => gain === many.access.gains[at])).toBe(true);
});

it('shares no period with a copy of the world', () => {
  const world = worldOf({ users: 5 });
  const copy = deepCopy(world);
  copy.period(0).access.gains.fill(0);
  expect(world.period(0).access.gains[0]).toBeGreaterThan(0);
});

it('takes the middle of a given district, and refuses more than it has', () => {
  const district = syntheticDistrict();
  const { sites, users } = worldOf({}, { district }).layout;
  expect([sites.length, users.length]).toEqual([16, 85]);
  const farthestM2 = squaredDistanceM2(sites.at(-1), sites[0]);
  expect(district.sites.filter((site) => squaredDistanceM2(site, sites[0]) <= farthestM2)).toHaveLength(16);
  const isInside = (user) => sites.slice(1).some((site) => squaredDistanceM2(user, site) <= 70 ** 2);
  expect(users.filter(isInside)).toHaveLength(Math.min(75, district.users.filter(isInside).length));
  expect(new Set(users).size).toBe(85);
  const small = { ...district, sites: district.sites.slice(0, 3), users: undefined };
  expect(new Set(worldOf({}, { district: small }).layout.sites)).toEqual(new Set(small.sites));
  expect(() => worldOf({ stations: 4 }, { district: small })).toThrow(/only 3 positions/);
});

it('takes popularity and sizes from a given log', () => {
  const requests = { counts: Float64Array.of(3, 1), sizesBytes: Float64Array.of(1e6, 2e6), zipf: { exponent: 1.5 } };
  expect(worldOf({}, { requests })).toMatchObject(
    library([0.75, 0.25], [8, 16], [24 * 0.1, ...Array(15).fill(24 * 0.03)]),
  );
});

it('counts distinct requests as the closed form does', () => {
  const popularity = zipfProbabilities(1000, 0.56);
  expect(expectedDistinct(popularity, 85)).toBeCloseTo(77.63, 2);
  const tops = [1000, 30];
  sampleDistinct(popularity, streams('sets'), { users: 85, sets: 4000, tops }).forEach((counts, at) => {
    expect(Math.abs(estimate(counts).mean - expectedDistinct(popularity, 85, tops[at]))).toBeLessThan(0.15);
  });
});

it('[ofdma (9), (12)] stores two small contents where CMP stores the popular one', () => {
  const three = library([0.4, 0.35, 0.25], [4, 2, 2], [4]);
  expect([ftacpsPlacement(three), mostPopular(three)]).toEqual([[[1, 2]], [[0]]]);
});

it('[ofdma (9), (27), (28)] finds no pair of caches better than the one knapsack', () => {
  for (const { anyCachesS, knapsackS } of enumeratePlacements(20)) {
    expect(knapsackS).toBeCloseTo(anyCachesS, 9);
  }
});

it('packs optimally at the defaults, and within 0.2 % of the relaxation at ζ = 0', () => {
  for (const zipf of [0.56, 0]) {
    const { popularity, sizesMbit: weights, cachesMbit } = worldOf({ zipf });
    const values = weights.map((size, content) => Math.sqrt(popularity[content] * size));
    ftacpsPlacement({ popularity, sizesMbit: weights, cachesMbit: cachesMbit.slice(0, 2) }).forEach(
      (cache, station) => {
        const capacity = cachesMbit[station];
        if (zipf > 0) expect(cache).toEqual(solveKnapsack({ values, weights, capacity }).items);
        else expect(sumAt(values, cache) / relaxKnapsack(values, weights, capacity).bound).toBeGreaterThan(0.998);
      },
    );
  }
});

it('draws URC uniformly, and PRC by the square root of popularity', () => {
  const two = library([0.9, 0.1], [1, 1], Array(4000).fill(1));
  const shareOfFirst = (placement) => placement.filter(([content]) => content === 0).length / 4000;
  expect(Math.abs(shareOfFirst(uniformRandom(two, streams('urc'))) - 0.5)).toBeLessThan(0.03);
  expect(Math.abs(shareOfFirst(popularRandom(two, streams('prc'))) - 0.75)).toBeLessThan(0.03);
});

it('[ofdma (21)] associates by the four cases of Section III-B', () => {
  const reach = [[1, 2], [1, 2], [1, 2], []];
  const stored = storedTable([[0, 1], [], [0]], 3);
  expect([...contentAssociation(reach, stored, Int32Array.of(0, 1, 2, 2))]).toEqual([2, 0, 1, 0]);
  expect([...nearestAssociation(reach)]).toEqual([1, 1, 1, 0]);
});

it('[ofdma Table III] counts one more constraint in (18) than is printed', () => {
  const counts = constraintCounts(resolvePoint(ofdmaPaper, {}, {}));
  expect(counts.slice(0, 3).map(({ printed }) => printed)).toEqual([1_361_562, 5_440_186, 5_442_635]);
  for (const { step, printed, counted } of counts) expect(counted - printed).toBe(step === 'p' ? 1 : 0);
});

it('takes a gain as a ratio of means', () => {
  expect(estimate(savingPercent([1, 90], [2, 100])).mean).toBeCloseTo(100 * (1 - 91 / 102), 9);
  expect(savingPercent([1, 2], [2, 4])).toEqual([50, 50]);
});
