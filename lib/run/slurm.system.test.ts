import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { cellcache, contentsOf, idlePlugin, SMALL_FLAGS, storedLines, until } from '../testing/cli.js';
import { scratchFolder } from '../testing/files.js';
import { startSlurm } from '../testing/slurm.js';

let slurm;
beforeAll(async () => (slurm = await startSlurm(3)));
afterAll(() => slurm?.stop());

const SWEEP = `sweep jcap ${SMALL_FLAGS} --vary zipf=0.5,1 --trials 15 --plugin mine.ts --json`.split(' ');

/** A folder whose plugin stalls task 1 in its sixth trial, for as long as the file "hold" exists. */
function stallingFolder() {
  const folder = scratchFolder();
  const [hold, held] = ['hold', 'held'].map((name) => JSON.stringify(join(folder, name)));
  const stall = `if (++calls === 6 && process.env.SLURM_ARRAY_TASK_ID === '1' && fs.existsSync(${hold})) {
    fs.writeFileSync(${held}, process.env.SLURM_ARRAY_JOB_ID + '_1');
    await new Promise((done) => setTimeout(done, 1e6));
  }`;
  writeFileSync(join(folder, 'mine.ts'), `let calls = 0;\n${idlePlugin(stall)}`);
  writeFileSync(join(folder, 'hold'), '');
  const stalled = async () => {
    await until(() => existsSync(join(folder, 'held')) && readFileSync(join(folder, 'held'), 'utf8') !== '');
    rmSync(join(folder, 'hold'));
    return readFileSync(join(folder, 'held'), 'utf8');
  };
  return { folder, stalled };
}

test('a task that is cancelled midway is submitted again, and the bytes are those of a local run', async () => {
  const { folder, stalled } = stallingFolder();
  const local = await cellcache(folder, [...SWEEP, '--out', 'local']);
  const store = "it's 100%j a $tore";
  const running = cellcache(
    folder,
    [...SWEEP, ...'--out cluster --slurm --partition main --time 5 --store'.split(' '), store],
    slurm.env,
  );
  slurm.call('scancel', await stalled());
  const { code, stdout, stderr } = await running;
  expect([code, stderr]).toEqual([
    0,
    expect.stringMatching(/tasks 0-2 of 3, for 30 trials[^]*tasks 1 of 3, for \d trials/),
  ]);
  expect(stdout).toBe(local.stdout);
  expect(contentsOf(join(folder, 'cluster'))).toEqual(contentsOf(join(folder, 'local')));
  expect(storedLines(join(folder, store))).toHaveLength(30 * 4);
});

test('Ctrl-C cancels the array', async () => {
  const { folder, stalled } = stallingFolder();
  const running = cellcache(folder, [...SWEEP, '--slurm'], slurm.env);
  await stalled();
  running.child.kill('SIGINT');
  expect((await running).code).toBe(130);
  expect(slurm.call('squeue', '--noheader', '--states=RUNNING,PENDING')).toBe('');
});

test('figures and claims run as arrays too', async () => {
  const folder = scratchFolder();
  for (const what of ['figures jcap/fig-3a', 'claims jcap-11']) {
    const command = `${what} --set contents=30 --trials 2`;
    await cellcache(folder, `${command} --out local --store own`);
    const { code, stderr } = await cellcache(folder, `${command} --out cluster --slurm --array-size 2`, slurm.env);
    expect([code, stderr]).toEqual([0, expect.stringContaining('tasks 0-1 of 2')]);
  }
  expect(contentsOf(join(folder, 'cluster'))).toEqual(contentsOf(join(folder, 'local')));
});

test('a refused job, and tasks that keep failing, end with the reason', async () => {
  const folder = scratchFolder();
  const refused = await cellcache(folder, 'sweep jcap --slurm --partition none', slurm.env);
  expect([refused.code, refused.stderr]).toEqual([2, expect.stringMatching(/Slurm refused.*invalid partition/i)]);
  const failing = await cellcache(folder, 'sweep jcap --schemes exact --slurm --array-size 1', slurm.env);
  expect([failing.code, failing.stderr]).toEqual([2, expect.stringMatching(/did not come back[^]*"improved"/)]);
});
