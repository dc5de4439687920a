import { createHash } from 'node:crypto';
import { appendFileSync, mkdirSync, readdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, join } from 'node:path';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { nearest, sitesInReach, squaredDistanceM2 } from '../network/layout.js';
import { DATA, dataTest } from '../testing/data.js';
import { scratchFolder } from '../testing/files.js';
import { downloadVerified } from './download.js';
import { dataFolder, downloadEua, readEua } from './eua.js';

afterEach(() => vi.unstubAllEnvs());

async function serve(answer) {
  const asked = [];
  const server = createServer((request, response) => {
    asked.push(request.url);
    answer(request.url, response);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  return { baseUrl: `http://127.0.0.1:${server.address().port}/pinned`, asked };
}

dataTest('eua', 'the Melbourne files give the reach that the haversine formula gives', async () => {
  vi.stubEnv('CELLCACHE_DATA', DATA);
  const { sites, users, credit } = await readEua();
  expect([sites.length, users.length]).toEqual([125, 816]);
  const reach = [50, 100, 150, 200].map((radiusM) => users.map((user) => sitesInReach(user, sites, radiusM)));
  expect(reach.map((lists) => lists.filter((list) => list.length > 0).length)).toEqual([296, 683, 807, 816]);
  expect(reach.map((lists) => lists.flat().length)).toEqual([429, 1628, 3547, 6181]);
  const gaps = users.map((user) => Math.sqrt(squaredDistanceM2(user, sites[nearest(user, sites)])));
  expect(Math.max(...gaps)).toBeCloseTo(184.6, 1);
  expect(credit).toMatch(/EUA data set.*ACMA/);
});

dataTest('eua', 'a download fetches only the files that are missing or changed', async (source) => {
  const { baseUrl, asked } = await serve((url, response) => response.end(readFileSync(join(source, basename(url)))));
  const folder = join(scratchFolder(), 'new');
  vi.stubEnv('CELLCACHE_DATA', folder);
  expect(await readEua()).toBeNull();
  const [, users] = await downloadEua({ baseUrl });
  expect(asked).toEqual(['/pinned/edge-servers/site-optus-melbCBD.csv', '/pinned/users/users-melbcbd-generated.csv']);
  appendFileSync(users, '-37.81,144.96\r\n');
  await expect(readEua()).rejects.toThrow(/not the published file.*cellcache data eua/);
  await downloadEua({ baseUrl, folder });
  expect(asked.slice(2)).toEqual([asked[1]]);
  expect((await readEua()).users).toHaveLength(816);
});

test.each([
  ['other bytes', (response) => response.end('other'), /checksum/],
  ['an error', (response) => response.writeHead(404).end(), /answered 404/],
  ['a broken connection', (response) => response.write('half', () => response.destroy()), /Could not download/],
  ['far too much', (response) => response.end(Buffer.alloc(11e6)), /far larger/],
])('a server that sends %s leaves the old file as it was', async (_, answer, message) => {
  const { baseUrl } = await serve((_, response) => answer(response));
  const folder = scratchFolder();
  mkdirSync(join(folder, 'eua'));
  writeFileSync(join(folder, 'eua/site-optus-melbCBD.csv'), 'old');
  await expect(downloadEua({ baseUrl, folder })).rejects.toThrow(message);
  expect(readdirSync(join(folder, 'eua'))).toEqual(['site-optus-melbCBD.csv']);
  expect(readFileSync(join(folder, 'eua/site-optus-melbCBD.csv'), 'utf8')).toBe('old');
});

test('a verified file is saved once', async () => {
  const { baseUrl, asked } = await serve((_, response) => response.end('right'));
  const path = join(scratchFolder(), 'a/b.csv');
  const sha256 = createHash('sha256').update('right').digest('hex');
  await downloadVerified(baseUrl, path, sha256);
  await downloadVerified(baseUrl, path, sha256);
  expect([readFileSync(path, 'utf8'), asked.length]).toEqual(['right', 1]);
});

test('a relative data folder is looked for here, then in the parent', () => {
  const [root, before] = [realpathSync(scratchFolder()), process.cwd()];
  vi.stubEnv('CELLCACHE_DATA', '');
  mkdirSync(join(root, 'notebooks'));
  process.chdir(join(root, 'notebooks'));
  onTestFinished(() => process.chdir(before));
  expect(dataFolder()).toBe(join(root, 'notebooks/data/external'));
  for (const folder of ['data/external', 'notebooks/data/external']) {
    mkdirSync(join(root, folder), { recursive: true });
    expect(dataFolder()).toBe(join(root, folder));
  }
});
