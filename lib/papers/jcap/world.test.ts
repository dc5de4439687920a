import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readDistrict } from '../../inputs/district.js';
import { indices, sum, unique } from '../../math/arrays.js';
import { randomStreams } from '../../math/random.js';
import { sitesInReach } from '../../network/layout.js';
import { parseParameter } from '../../study/parameters.js';
import { resolvePoint } from '../../study/sweep-plan.js';
import { runTrial } from '../../study/trial.js';
import { dataTest } from '../../testing/data.js';
import { paramsOf, worldOf } from '../../testing/jcap.js';
import { HEURISTICS } from './experiments.js';
import { jcapPaper as paper } from './index.js';
import { SENSITIVITY } from './sensitivity.js';
import { drawWorld } from './world.js';

const sorted = (values) => unique(values).sort((a, b) => a - b);

it('draws the default point as Section V describes it', () => {
  const { itemSizes, cacheCapacity, reach, preferences, tastes } = worldOf();
  expect(sorted(itemSizes)).toEqual(indices(13).slice(1));
  expect(sorted(reach.edges.map((link) => link.weight))).toEqual(indices(21).slice(1));
  expect([sorted(cacheCapacity), sorted(reach.capacities)]).toEqual([[900], [200]]);
  expect([sorted(tastes), preferences.length]).toEqual([indices(10), 10]);
  expect(reach.ofItem.filter((links) => links.length > 0)).toHaveLength(200);
});

it('keeps reach sparse and demand shared in a large network', () => {
  const { layout, reach, preferences } = worldOf({ users: 2000, stations: 200, sideM: 3162, clusters: 100 });
  expect(reach.ofItem.map((links) => links.map((link) => link.bin))).toEqual(
    layout.users.map((user) => sitesInReach(user, layout.sites, 250)),
  );
  expect(preferences).toHaveLength(100);
});

it('changes nothing but demand when demand changes', () => {
  const [clustered, random] = [worldOf({ contents: 20 }), worldOf({ contents: 20, demand: 'random' })];
  expect({ ...random, preferences: clustered.preferences, tastes: clustered.tastes }).toEqual(clustered);
  expect(random.preferences).toHaveLength(200);
});

it('has the mean hit ratios of an independent NumPy implementation', async () => {
  const trials = await Promise.all(
    indices(40).map((draw) =>
      runTrial(paper, { params: paramsOf(), seed: 1, draw: String(draw), schemes: HEURISTICS }, {}),
    ),
  );
  [0.608, 0.557, 0.474].forEach((theirs, at) => {
    expect(Math.abs(sum(trials.map((trial) => trial[HEURISTICS[at]].hitRatio)) / 40 - theirs)).toBeLessThan(0.015);
  });
});

it.each([
  [{ users: 1e6, demand: 'random' }, 'at most 100 million fit'],
  [{ users: 1e6, stations: 1000 }, 'links would be in reach'],
  [{ stations: 1e5, contents: 1000, cacheShare: 1 }, 'would store'],
])('refuses %j before drawing anything', (set, message) => {
  expect(() => resolvePoint(paper, set, {})).toThrow(message);
});

it('admits a city', () => {
  const city = { users: 50_000, stations: 1000, contents: 10_000 };
  expect(resolvePoint(paper, city, {})).toMatchObject(city);
});

dataTest('eua', 'has the recorded 3547 links and 807 covered users in Melbourne', async (folder) => {
  const district = await readDistrict({
    sites: join(folder, 'site-optus-melbCBD.csv'),
    users: join(folder, 'users-melbcbd-generated.csv'),
  });
  const { reach } = drawWorld(resolvePoint(paper, { radiusM: 150 }, { district }), randomStreams(1, 0), { district });
  expect([reach.edges.length, reach.ofItem.filter((links) => links.length > 0).length]).toEqual([3547, 807]);
  expect(() => resolvePoint(paper, { users: 817 }, { district })).toThrow('only 816 positions');
});

it.each(SENSITIVITY)('can rerun $claims with another $parameter', ({ claims, parameter, values }) => {
  for (const value of values) expect(parseParameter(paper.parameters, parameter, value)).toBe(value);
  expect(paper.claims.filter(({ id }) => claims.includes(id))).toHaveLength(claims.length);
});
