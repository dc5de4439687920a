import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { losses, winners } from '../compare/winners.js';
import { compareStudy } from '../compare/index.js';
import { paretoFront } from '../compare/pictures.js';
import { matrix } from '../compare/matrix.js';
import { compare } from '../present/api/compare.js';
import { SweepData } from '../study/sweep-data.js';
import { planSweep } from '../study/sweep-plan.js';
import { cellcache, contentsOf } from '../testing/cli.js';
import { TINY } from '../testing/compare.js';
import { ROOT } from '../testing/data.js';
import { scratchFolder } from '../testing/files.js';

const FLAGS = [...Object.entries(TINY).map(([name, value]) => `--set=${name}=${value}`), '--trials=2', '--workers=1'];
const example = (name) => join(ROOT, 'data/examples', name);

test('compare --json gives the rows of sweep, on the user’s own files and with the user’s own scheme', async () => {
  const folder = scratchFolder();
  writeFileSync(
    join(folder, 'mine.ts'),
    `import { comparison } from 'cellcache';
export default (world: comparison.World, params: comparison.Params) =>
  comparison.play(world, params, { placement: world.places.map(() => [...world.sizesMbit.keys()]), association: 'strongest' });`,
  );
  const files = ['sites', 'requests', 'tracks'].map((kind) => `--${kind}=${example(`${kind}.csv`)}`);
  const words = [...FLAGS, ...files, '--plugin=mine.ts', '--vary=cacheShare=0.1,1', '--json'];
  const { code, stdout } = await cellcache(folder, ['compare', ...words]);
  expect(code).toBe(0);
  expect(stdout).toBe((await cellcache(folder, ['sweep', 'compare', ...words])).stdout);
  const rows = JSON.parse(stdout);
  expect(Object.keys(rows[0])).toEqual(['params', 'scheme', 'metric', 'mean', 'ciLow', 'ciHigh', 'trials']);
  const means = (scheme, metric) =>
    rows.filter((row) => row.scheme === scheme && row.metric === metric).map(({ mean }) => mean);
  expect(means('mine', 'trimmedShare')).toEqual([1, 0]);
  expect(means('mine', 'hitRatio')[1]).toBe(means('popular', 'hitRatio')[1]);
});

test('compare prints the matrix, and writes a folder that rerun makes again', async () => {
  const folder = scratchFolder();
  const { stdout } = await cellcache(folder, ['compare', ...FLAGS, '--schemes=lru', '--cross', '--out=first']);
  expect(stdout).toMatch(/^lfu\+jcap +[\d.]+ \(\S+ ±\S+\)/m);
  expect((await cellcache(folder, 'rerun first --out second')).code).toBe(0);
  const first = contentsOf(join(folder, 'first/compare'));
  expect(Object.keys(first)).toEqual(expect.arrayContaining(['matrix.csv', 'pareto.svg', 'cross-latency.png']));
  expect(contentsOf(join(folder, 'second/compare'))).toEqual(first);
});

test.each([
  [{ schemes: ['lru+nearest'] }, /lru\+nearest/],
  [{ cross: 'yes' }, /true or false/],
  [{ set: { stations: 126 } }, /only 125 sites/],
  [{ set: { minSizeMbit: 30 } }, /above maxSizeMbit/],
  [{ set: { users: 1e5 } }, /users × stations × slots/],
  [{ set: { slotS: 1000 }, tracks: example('tracks.csv') }, /covers only/],
])('compare refuses %j', (options, message) => expect(compare(options)).rejects.toThrow(message));

test('the matrix, the winners, our losses and the front go by paired trials', () => {
  // Networks differ by far more than methods do. lfu leads lru in every one; jcap leads it in two of three.
  const hits = {
    lru: [0.1, 0.5, 0.8],
    lfu: [0.11, 0.51, 0.812],
    jcap: [0.15, 0.4, 0.85],
    improved: [0.08, 0.48, 0.78],
  };
  const latencies = { lru: 5, lfu: 4, jcap: 3, improved: 2 };
  const experiment = { schemes: Object.keys(hits), vary: { cacheShare: [0.1] } };
  const plan = planSweep(compareStudy, experiment, { preset: 'quick', seed: 1, trials: 3, inputs: {} });
  const ones = Object.fromEntries(Object.keys(compareStudy.metrics).map((metric) => [metric, 1]));
  const trials = [0, 1, 2].map((trial) =>
    Object.fromEntries(
      plan.schemes.map((name) => [name, { ...ones, hitRatio: hits[name][trial], totalLatencyS: latencies[name] }]),
    ),
  );
  const data = new SweepData(plan, [trials]);
  expect(matrix(data).rows[0]).toMatchObject({ hitRatio: '0.467 (-0.011 ±0.0029)', totalLatencyS: '5 (+3 ±0)' });
  expect(winners(data)).toMatchObject([{ value: 0.1, hitRatio: 'lfu, jcap', totalLatencyS: 'jcap' }]);
  expect(losses(data)).toMatchObject([{ metric: 'hitRatio', beatenBy: 'lfu, lru' }]);
  expect(paretoFront(data, '').dots.map(({ onFront }) => onFront)).toEqual([false, true, true, true]);
});
