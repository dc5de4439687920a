import {
  appendFileSync,
  cpSync,
  existsSync,
  readFileSync,
  rmSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  cellcache,
  contentsOf,
  filesUnder,
  idlePlugin,
  MAIN,
  SMALL_FLAGS,
  start,
  storedLines,
  until,
} from '../testing/cli.js';
import { ROOT } from '../testing/data.js';
import { scratchFolder } from '../testing/files.js';
import { Store } from './store.js';

const SWEEP = `sweep jcap ${SMALL_FLAGS} --workers 1 --json`;
const linesIn = (folder) => storedLines(join(folder, 'data/runs')).length;

test('a second run, more trials and one more scheme compute only what is new', async () => {
  const folder = scratchFolder();
  const counts = [];
  for (const more of [
    'greedy --trials 4',
    'greedy --trials 4',
    'greedy --trials 6',
    'greedy,decoupled --trials 6',
    'greedy --trials 4 --seed 2',
    'greedy --trials 4 --fresh',
  ]) {
    expect((await cellcache(folder, `${SWEEP} --schemes ${more}`)).code).toBe(0);
    counts.push(linesIn(folder));
  }
  expect(counts).toEqual([4, 4, 6, 12, 16, 20]);
});

test('an edited input, plugin or helper of a plugin never gets stale results', async () => {
  const folder = scratchFolder();
  const write = (name, text) => writeFileSync(join(folder, name), text);
  write('sites.csv', 'x,y\n0,0\n100,0\n0,100\n');
  write('helper.ts', 'export const word = "one";');
  write('mine.ts', `import { word } from './helper.js';\n${idlePlugin('console.log(word);')}`);
  const run = () => cellcache(folder, `${SWEEP} --schemes greedy --trials 2 --plugin mine.ts --sites sites.csv`);
  expect(JSON.parse((await run()).stdout).map(({ scheme }) => scheme)).toContain('mine');
  await run();
  expect(linesIn(folder)).toBe(4);
  write('helper.ts', 'export const word = "two";');
  await run();
  expect(linesIn(folder)).toBe(6);
  write('sites.csv', 'x,y\n0,0\n100,0\n0,101\n');
  await run();
  expect(linesIn(folder)).toBe(10);
});

test('an edited algorithm never gets stale results', async () => {
  const folder = scratchFolder();
  for (const name of ['dist', 'package.json']) cpSync(join(ROOT, name), join(folder, name), { recursive: true });
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'));
  const counts = [];
  for (const file of ['cli/main.js', 'cli/main.js', 'papers/jcap/greedy.js', 'solvers/knapsack.js']) {
    appendFileSync(join(folder, 'dist', file), '// edited\n');
    await start(process.execPath, ['dist/cli/main.js', ...`${SWEEP} --schemes greedy --trials 1`.split(' ')], {
      cwd: folder,
    });
    counts.push(linesIn(folder));
  }
  expect(counts).toEqual([1, 1, 2, 3]);
});

test('a cut or damaged file is noticed, and only its lost trials are computed again', async () => {
  const folder = scratchFolder();
  const command = `${SWEEP} --schemes greedy --trials 6`;
  const whole = await cellcache(folder, command);
  const log = join(folder, 'data/runs', filesUnder(join(folder, 'data/runs'))[0]);
  writeFileSync(log, readFileSync(log, 'utf8').replace('"hitRatio":0.', '"hitRatio":9.'));
  truncateSync(log, readFileSync(log).length - 9);
  const mended = await cellcache(folder, command);
  expect(mended.stdout).toBe(whole.stdout);
  expect(mended.stderr).toMatch(/cut or damaged/);
  expect(linesIn(folder)).toBe(8);
  expect((await cellcache(folder, command)).stderr).toBe('');
});

test('a line of format 1 is read', () => {
  const folder = scratchFolder();
  new Store(folder, false).point('toy', ['a point']).add([['0 greedy', { hitRatio: 0.5, series: [1, 2] }]]);
  const [path] = filesUnder(folder);
  expect(path).toMatch(/^trials-v1\/toy\/[0-9a-f]{32}\/[0-9a-f-]{36}\.log$/);
  expect(storedLines(folder)[0]).toMatch(/^[0-9a-f]{16} \["0 greedy",\{"hitRatio":0.5,"series":\[1,2\]\}\]$/);
  const point = new Store(folder, false).point('toy', ['a point']);
  point.refresh();
  expect([...point.records]).toEqual([['0 greedy', { hitRatio: 0.5, series: [1, 2] }]]);
});

test.each([
  ['SIGINT', 130],
  ['SIGKILL', null],
])('after %s in the middle of a solve, the same command ends with the same bytes', async (signal, code) => {
  const folder = scratchFolder();
  // While the file "hold" exists, the tenth trial never ends.
  const hold = `if (++calls === 10 && fs.existsSync('hold')) for (fs.writeFileSync('held', ''); ; );`;
  writeFileSync(join(folder, 'mine.ts'), `let calls = 0;\n${idlePlugin(hold)}`);
  const command = `${SWEEP} --schemes greedy --trials 20 --plugin mine.ts`;
  const undisturbed = await cellcache(folder, `${command} --store other --out expected`);
  writeFileSync(join(folder, 'hold'), '');
  const running = cellcache(folder, `${command} --out out`);
  await until(() => existsSync(join(folder, 'held')));
  running.child.kill(signal);
  expect((await running).code).toBe(code);
  expect(linesIn(folder)).toBeGreaterThan(0);
  rmSync(join(folder, 'hold'));
  expect((await cellcache(folder, `${command} --out out`)).stdout).toBe(undisturbed.stdout);
  expect(linesIn(folder)).toBe(40);
  expect(contentsOf(join(folder, 'out'))).toEqual(contentsOf(join(folder, 'expected')));
});

test('when writes fail midway, earlier figures stay whole and the same command goes on', async () => {
  const folder = scratchFolder();
  const command = `${SWEEP} --trials 30 --out out`;
  await cellcache(folder, `${command} --store other`);
  const expected = contentsOf(join(folder, 'out'));
  // The kernel cuts every file at a few kilobytes.
  const limited = await start(
    'sh',
    ['-c', 'ulimit -f 4; exec "$@"', 'sh', process.execPath, MAIN, ...command.split(' ')],
    { cwd: folder },
  );
  expect([limited.code, limited.stderr]).toEqual([2, expect.stringMatching(/Cannot store trials[^]*Cannot write/)]);
  expect(contentsOf(join(folder, 'out'))).toEqual(expected);
  expect((await cellcache(folder, command)).code).toBe(0);
  expect(contentsOf(join(folder, 'out'))).toEqual(expected);
});

test('shards and whole runs may share a store at the same time', async () => {
  const folder = scratchFolder();
  const command = `${SWEEP} --vary zipf=0.5,1 --trials 10`;
  const alone = await cellcache(folder, `${command} --store other`);
  await Promise.all(['1/3', '2/3', '0/3'].map((shard) => cellcache(folder, `${command} --shard ${shard}`)));
  expect(linesIn(folder)).toBe(60);
  expect((await cellcache(folder, command)).stdout).toBe(alone.stdout);
  expect(linesIn(folder)).toBe(60);
  const together = await Promise.all([1, 2].map(() => cellcache(folder, `${command} --store shared`)));
  expect(together.map(({ stdout }) => stdout)).toEqual([alone.stdout, alone.stdout]);
});
