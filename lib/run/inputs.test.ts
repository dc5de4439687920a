import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { readRequests } from '../inputs/requests.js';
import { randomStreams } from '../math/random.js';
import { PAPERS, paperById } from '../papers/index.js';
import { sweep } from '../present/api/sweep.js';
import { resolvePoint } from '../study/sweep-plan.js';
import { DATA, dataTest } from '../testing/data.js';
import { scratchFile } from '../testing/files.js';
import { exampleFile } from './examples.js';
import { inputsFor, sourcesOf } from './inputs.js';
import { builtFile } from './package.js';

const [sites, requests, tracks] = ['sites.csv', 'requests.csv', 'tracks.csv'].map(exampleFile);
const ONE_TRIAL = { trials: 1, workers: 1 };

async function worldOf(id, options, set = {}) {
  const paper = paperById(id);
  const inputs = await inputsFor(paper, options);
  return paper.drawWorld(resolvePoint(paper, set, inputs), randomStreams(1, 0), inputs);
}

const cellcache = (...words) => spawnSync(process.execPath, [builtFile('cli/main.js'), ...words], { encoding: 'utf8' });

test.each(PAPERS.flatMap((paper) => ['requests', 'tracks'].map((kind) => [paper.id, kind, paper])))(
  '%s runs on given %s and credits them, or says that it has no place',
  async (id, kind, paper) => {
    const running = sweep(id, { ...ONE_TRIAL, schemes: [paper.mainSchemes[0]], [kind]: { requests, tracks }[kind] });
    if (paper.takes?.includes(kind)) expect((await running).table().exhibit.caption).toContain(`${kind}.csv`);
    else await expect(running).rejects.toThrow(`The model of ${id} has no place for given ${kind}.`);
  },
);

test('jcap takes its items, sizes and preferences from the requests', async () => {
  const log = scratchFile('user,item,size\na,x,30\na,x,30\na,y,10\nb,y,10\nb,x,30\nb,z,60\n');
  const { itemSizes, cacheCapacity, preferences } = await worldOf('jcap', { requests: log }, { users: 2 });
  expect([[...itemSizes], cacheCapacity[0]]).toEqual([[30, 10, 60], 15]);
  expect(preferences.map(({ weights }) => weights.map((weight) => 3 * weight).join()).sort()).toEqual([
    '1,1,1',
    '2,1,0',
  ]);
  await expect(worldOf('jcap', { requests: log }, { contents: 4 })).rejects.toThrow(/has only 3 contents/);
});

test('mobility follows the tracks, and each user asks for what one user of the log did', async () => {
  const options = {
    tracks: scratchFile('id,t,x,y\na,0,0,0\na,180,360,0\nb,0,0,50\nb,180,0,50\n'),
    requests: scratchFile('user,item\na,x\nb,y\n'),
  };
  const world = await worldOf('mobility', options);
  const paths = [0, 1].map((user) => world.tracks.map(({ xM, yM }) => [xM[user], yM[user]]).join(' '));
  expect(paths.sort()).toEqual(['0,0 180,0 360,0', '0,50 0,50 0,50']);
  expect(world.sites.every(({ xM, yM }) => yM === 0 || (xM === 0 && yM === 50))).toBe(true);
  expect(world.slots[0].requests).toEqual(world.slots[1].requests);
  expect([...world.slots[0].requests].sort()).toEqual([0, 1]);
  await expect(worldOf('mobility', options, { slots: 3 })).rejects.toThrow(/270 s, but .* covers only 180 s/);
});

test.each(['multi-location', 'delay-aware'])('in %s, users ask only for what their user of the log did', async (id) => {
  const { demand, slots } = await worldOf(id, { requests: scratchFile('user,item\na,x\na,x\nb,y\n') }, { users: 6 });
  expect(demand.map((row) => row.join()).sort()).toEqual(['0,1', '0,1', '0,1', '1,0', '1,0', '1,0']);
  const shares = slots.flatMap(({ users, contents }) =>
    [...contents].map((content, at) => demand[users?.[at] ?? at][content]),
  );
  expect(new Set(shares)).toEqual(new Set([1]));
});

test('in multi-location, the locations of a user lie on one track', async () => {
  const options = { tracks: scratchFile('id,t,x,y\na,0,0,0\na,90,60,0\nb,0,0,50\nb,90,60,50\n') };
  const { positions, locations } = await worldOf('multi-location', options);
  const norths = [0, 1].map((user) => [
    ...new Set(positions.filter((_, at) => locations[at].user === user).map(({ yM }) => yM)),
  ]);
  expect(norths.sort()).toEqual([[0], [50]]);
  await expect(worldOf('multi-location', { ...options, users: exampleFile('users.csv') })).rejects.toThrow(
    /either users or tracks/,
  );
});

test('a caption names a changed parameter whose place the data takes', async () => {
  const result = await sweep('jcap', { ...ONE_TRIAL, requests: await readRequests(requests), set: { maxItemSize: 3 } });
  expect(result.table().exhibit.caption).toMatch(/maxItemSize has no effect/);
});

test('every input carries the checksum of its file, and a changed file is read again', async () => {
  const mobility = paperById('mobility');
  expect(sourcesOf(await inputsFor(mobility, { sites, requests, tracks })).map(({ sha256 }) => sha256)).toEqual(
    [sites, requests, tracks].map((path) => createHash('sha256').update(readFileSync(path)).digest('hex')),
  );
  const path = scratchFile('item\na\n');
  await inputsFor(mobility, { requests: path });
  writeFileSync(path, 'item\na\nb\n');
  expect((await inputsFor(mobility, { requests: path })).requests.contentIds).toEqual(['a', 'b']);
});

test('the data of a surrounding run serves the papers that take it, and the others say so', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  expect(Object.keys(await inputsFor(paperById('jcap'), {}, { requests, tracks }))).toEqual(['requests']);
  expect(warn).toHaveBeenCalledWith(expect.stringMatching(/no place for given tracks/));
  warn.mockRestore();
});

test('inspect prints the same JSON for two spellings, and exits 2 on a doubt', () => {
  const [table, geoJson] = [sites, exampleFile('sites.geojson')].map((path) =>
    cellcache('inspect', 'sites', path, '--json'),
  );
  expect(geoJson.stdout).toBe(table.stdout);
  expect(JSON.parse(table.stdout)).toMatchObject({ count: 12, unit: 'degrees' });
  const path = scratchFile('bus;when;x;y\na;01/02/2026;0;0\na;02/02/2026;5;5\nb;;1;1\n');
  const words = ['inspect', 'tracks', path, '--json', '--columns', 'tracks.time=when,track=1', '--skip-bad-rows'];
  expect(cellcache(...words)).toMatchObject({ status: 2, stderr: expect.stringContaining('--date-order') });
  const { stdout, stderr } = cellcache(...words, '--date-order', 'month-first');
  expect([JSON.parse(stdout).durationS, stderr]).toEqual([31 * 86400, expect.stringContaining('left out: line 4')]);
});

dataTest('movielens', 'jcap runs on a district of Munich with MovieLens demand', async (folder) => {
  const result = await sweep('jcap', {
    ...ONE_TRIAL,
    sites: join(DATA, 'opencellid/munich-pandas-export.csv'),
    requests: join(folder, 'ratings.csv'),
    read: { bbox: [11.56, 48.13, 11.59, 48.145] },
  });
  expect(result.table().exhibit.caption).toMatch(/C = 106, I = 1000.*OpenCelliD.*ratings\.csv/);
});

dataTest('liverpool-bus', 'mobility runs on the Liverpool buses', async (folder) => {
  const read = { columns: { track: 'trip_id' } };
  const result = await sweep('mobility', { ...ONE_TRIAL, tracks: join(folder, 'route14_outbound.csv'), read });
  expect(result.table().exhibit.caption).toMatch(/U = 16.*route14_outbound\.csv/);
});
