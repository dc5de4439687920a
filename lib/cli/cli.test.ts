import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cellcache, contentsOf, filesUnder, idlePlugin, SMALL_FLAGS, start, storedLines } from '../testing/cli.js';
import { dataTest, ROOT } from '../testing/data.js';
import { scratchFolder } from '../testing/files.js';

const TINY = readFileSync(join(ROOT, 'data/jcap/tiny.json'), 'utf8');
const tinyWith = (changes) => JSON.stringify({ ...JSON.parse(TINY), ...changes });
const BAD_FILES = {
  'broken.json': '{\n "itemSizes": [1,, 2]}',
  'ragged.json': tinyWith({
    demand: [
      [1, 0, 0],
      [1, 0],
      [1, 0, 0],
    ],
  }),
  'negative.json': tinyWith({ itemSizes: [1, -1, 2] }),
  'syntax.ts': 'export default function ( {',
  'nothing.ts': 'export const one = 1;',
};

test.each([
  ['sweep jcpa', /Did you mean "jcap"/],
  ['sweep jcap --set user=3', /Did you mean "users"/],
  ['sweep jcap --schemes greedi', /Did you mean "greedy"/],
  ['sweep jcap --set radiusM=-1', /radiusM must be .* \(in m\)/],
  ['sweep jcap --set radiusM=3kg', /radiusM is in m,/],
  ['sweep jcap --vary users', /--vary takes name=a,b,c/],
  ['sweep jcap --schemes exact', /"improved"/],
  ['sweep jcap --shard 4/3', /--shard takes i\/n/],
  ['sweep jcap --partition main', /need --slurm/],
  ['sweep jcap --print-script --time 1h', /not a Slurm time/],
  ['sweep jcap --plugin syntax.ts', /does not compile[^]*syntax.ts:1:/],
  ['sweep jcap --plugin nothing.ts', /default export of nothing.ts must be a function/],
  ['sweep jcap --out ragged.json/out', /ragged.json is a file/],
  ['figures jcap/fig-2x', /Did you mean "fig-2[ab]"/],
  ['claims jcap-99', /Unknown claim/],
  ['run jacp', /Did you mean "jcap"/],
  ['rerun ragged.json', /not a cellcache record/],
  ['solve missing.json', /missing.json/],
  ['solve broken.json', /line 2/],
  ['solve ragged.json', /demand\[1\] has 2 entries/],
  ['solve negative.json', /itemSizes\[1\] is negative/],
])('%s exits 2 with a short message, and writes nothing', async (command, message) => {
  const folder = scratchFolder();
  for (const [name, text] of Object.entries(BAD_FILES)) writeFileSync(join(folder, name), text);
  const { code, stdout, stderr } = await cellcache(folder, command);
  expect([code, stdout, stderr]).toEqual([2, '', expect.stringMatching(message)]);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(filesUnder(folder)).toEqual(Object.keys(BAD_FILES).sort());
});

test.each([
  ['lab', /pipx install jupyterlab/],
  ['sweep jcap --slurm', /needs sbatch/],
])('%s says which program is missing', async (command, message) => {
  const folder = scratchFolder();
  expect(await cellcache(folder, command, { PATH: folder })).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(message),
  });
});

test('only reproduce writes over the committed figures, and it needs the Melbourne files', async () => {
  expect((await cellcache(ROOT, 'figures jcap/fig-2a --out figures')).stderr).toMatch(/npm run reproduce/);
  expect((await cellcache(ROOT, 'reproduce', { CELLCACHE_DATA: scratchFolder() })).stderr).toMatch(
    /cellcache data eua/,
  );
});

test('JSON output has the documented fields', async () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'tiny.json'), TINY);
  const json = async (command) => JSON.parse((await cellcache(folder, `${command} --json`)).stdout);
  expect(await json('solve tiny.json --scheme exact')).toMatchObject({
    hitRatio: expect.closeTo(1.9 / 3),
    association: [0, 0, 1],
    placement: [[0, 1], [2]],
  });
  const [row] = await json(`sweep jcap ${SMALL_FLAGS} --vary radiusM=0.3km`);
  expect(Object.keys(row)).toEqual(['params', 'scheme', 'metric', 'mean', 'ciLow', 'ciHigh', 'trials']);
  expect(row).toMatchObject({ params: { radiusM: 300, users: 12 }, scheme: 'iterative', metric: 'hitRatio' });
  const [claim] = await json('claims jcap-12 --trials 2 --set contents=30');
  expect(Object.keys(claim)).toEqual(expect.arrayContaining(['id', 'statement', 'paper', 'measured', 'verdict']));
});

dataTest('eua', 'a sweep takes all the Melbourne sites and users', async (eua) => {
  const files = ['--sites', join(eua, 'site-optus-melbCBD.csv'), '--users', join(eua, 'users-melbcbd-generated.csv')];
  const { stdout } = await cellcache(scratchFolder(), [
    'sweep',
    'jcap',
    ...files,
    ...'--set radiusM=150 --trials 1 --json'.split(' '),
  ]);
  const served = JSON.parse(stdout).find(
    ({ scheme, metric }) => scheme === 'decoupled' && metric === 'associatedShare',
  );
  expect(served).toMatchObject({ params: { stations: 125, users: 816 }, mean: expect.closeTo(807 / 816) });
});

test('a plugin that breaks a limit is named with it, the exit code says so, and the others are printed', async () => {
  const folder = scratchFolder();
  const everything =
    'return { association: Array.from(world.tastes, () => null), placement: [[...world.itemSizes.keys()], [], []] };';
  writeFileSync(join(folder, 'hoarder.ts'), idlePlugin(everything));
  const { code, stdout, stderr } = await cellcache(folder, `sweep jcap ${SMALL_FLAGS} --plugin hoarder.ts --json`);
  expect([code, stderr]).toEqual([2, expect.stringMatching(/scheme hoarder, trial 0: .*storage/)]);
  expect(JSON.parse(stdout).find(({ scheme }) => scheme === 'greedy').mean).toBeGreaterThan(0);
});

test('one command makes a folder again from its record, unless an input has changed', async () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'sites.csv'), 'x,y\n0,0\n100,0\n0,100\n');
  writeFileSync(join(folder, 'mine.ts'), idlePlugin());
  await cellcache(
    folder,
    `sweep jcap ${SMALL_FLAGS} --seed 5 --vary zipf=0:1 --vary cellCapacity=9,30 --sites sites.csv --plugin mine.ts --out first`,
  );
  await cellcache(folder, 'figures jcap/fig-3a --trials 2 --set contents=30 --out first');
  const { version, runs } = JSON.parse(readFileSync(join(folder, 'first/record.json'), 'utf8'));
  expect([version, runs.length, runs[0].options.seed, runs[0].sweeps[0].parameters.radiusM]).toEqual([1, 2, 5, 250]);
  expect(runs[0].files).toContain('jcap/sweep-gain.svg');
  mkdirSync(join(folder, 'elsewhere'));
  expect((await cellcache(join(folder, 'elsewhere'), 'rerun ../first --out second')).code).toBe(0);
  expect(contentsOf(join(folder, 'elsewhere/second'))).toEqual(contentsOf(join(folder, 'first')));

  renameSync(join(folder, 'sites.csv'), join(folder, 'moved.csv'));
  expect((await cellcache(folder, 'rerun first --sites moved.csv')).code).toBe(0);
  writeFileSync(join(folder, 'moved.csv'), 'x,y\n0,0\n100,0\n0,101\n');
  expect((await cellcache(folder, 'rerun first')).stderr).toMatch(/moved.csv \(sites\) is not the file/);
});

test('a printed job script runs as it stands, whatever its paths hold', async () => {
  const folder = scratchFolder();
  const [store, plugin] = ["it's a $(touch x) `store`", 'my "own" scheme.ts'];
  writeFileSync(join(folder, plugin), idlePlugin());
  const words = [
    ...`sweep jcap ${SMALL_FLAGS} --trials 3`.split(' '),
    '--vary',
    'radiusM=0.2, 0.3 km',
    '--store',
    store,
    '--plugin',
    plugin,
  ];
  const { stdout: script } = await cellcache(folder, [
    ...words,
    ...'--print-script --array-size 2 --partition main --time 1:30:00'.split(' '),
  ]);
  expect(script).toMatch(/--array=0-1\n[^]*--partition=main\n#SBATCH --time=1:30:00\n/);
  for (const task of ['0', '1']) await start('sh', ['-c', script], { cwd: folder, env: { SLURM_ARRAY_TASK_ID: task } });
  expect(storedLines(join(folder, store))).toHaveLength(24);
  expect((await cellcache(folder, words)).code).toBe(0);
  expect(storedLines(join(folder, store))).toHaveLength(24);
  expect(filesUnder(folder)).not.toContain('x');
});
