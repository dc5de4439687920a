import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { figure } from '../present/api/figures.js';
import { cellcache } from '../testing/cli.js';
import { ROOT } from '../testing/data.js';
import { scratchFile, scratchFolder } from '../testing/files.js';
import { shareInputs } from './shared-inputs.js';
import { readTimings } from './timings.js';

const PACKAGED = join(ROOT, 'figures/ofdma/timings.json');
const meanOf = (values) => values.reduce((total, value) => total + value) / values.length;

it('writes a timings file that Fig. 7d plots in place of the packaged one', async () => {
  const folder = scratchFolder();
  const small = '--set stations=2 --set macroUsers=0 --set contents=20 --set accessSubcarriers=128 --set fadingDraws=1';
  const { code, stdout } = await cellcache(
    folder,
    `bench ofdma --trials 2 --out out --json ${small} --set minRateMbps=0`,
  );
  expect(code).toBe(0);
  const path = join(folder, 'out/ofdma/timings.json');
  const timings = readTimings(path);
  expect(JSON.parse(stdout)).toEqual([timings]);
  expect(timings).toMatchObject({ version: 1, benchmark: 'ofdma', set: { stations: 2 } });
  expect(timings.cases.map(({ cpuMs }) => cpuMs.length)).toEqual(Array(30).fill(2));
  const { rows, exhibit } = await figure('ofdma/fig-7d', { timings: path, workers: 1, store: false });
  expect(rows[0].y).toBeCloseTo(meanOf(timings.cases[0].cpuMs), 9);
  expect(exhibit.caption).toContain('stations = 2');
});

it('plots the packaged times by default, and packs them', async () => {
  const { rows } = await figure('ofdma/fig-7d', { workers: 1, store: false });
  expect(rows[0].y).toBeCloseTo(meanOf(readTimings(PACKAGED).cases[0].cpuMs), 9);
  expect(JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).files).toContain('figures/*/timings.json');
});

it('keeps stored trials valid when run times change', () => {
  expect(shareInputs({ timings: readTimings(PACKAGED) }).fingerprint).toBe(shareInputs({}).fingerprint);
});

it.each([
  ['another version', (timings) => JSON.stringify({ ...timings, version: 2 }), /not a timings file of version 1/],
  ['another benchmark', (timings) => JSON.stringify({ ...timings, benchmark: 'x' }), /"ofdma" is needed/],
  ['missing cases', (timings) => JSON.stringify({ ...timings, cases: [timings.cases[0]] }), /no case of ftacps-mmf/],
  ['broken JSON', () => '{', /Cannot read run times/],
])('refuses a timings file with %s', async (_, spoil, message) => {
  const timings = scratchFile(spoil(readTimings(PACKAGED)), 'timings.json');
  await expect(figure('ofdma/fig-7d', { timings, workers: 1, store: false })).rejects.toThrow(message);
});

it('names the benchmarks when asked for an unknown one', async () => {
  const { code, stderr } = await cellcache(scratchFolder(), 'bench ofmda');
  expect([code, stderr]).toEqual([2, expect.stringContaining('Did you mean "ofdma"')]);
});
