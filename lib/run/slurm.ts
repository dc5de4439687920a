import { spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { unique } from '../math/arrays.js';
import { InputError } from '../math/errors.js';
import { counted } from '../math/format.js';
import { requireWritable } from './files.js';
import type { Ledger } from './jobs.js';
import type { StartProgress } from './progress.js';
import { arraySizeOf, batchScript, type ArrayJob } from './slurm-script.js';

/** Every look costs the cluster's controller a request, so they get rarer. */
const [FIRST_POLL_MS, LAST_POLL_MS] = [500, 15_000];
const MAX_FRUITLESS_ROUNDS = 2;
const MAX_FAILED_POLLS = 40;
const LOG_TAIL = 600;

function call(
  program: string,
  words: string[],
  options: { input?: string; cwd?: string } = {},
): { ok: boolean; text: string } {
  // SQUEUE_STATES and its kin would hide our tasks.
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(SQUEUE|SCANCEL)_/.test(name)));
  const { status, stdout, stderr, error } = spawnSync(program, words, { ...options, env, encoding: 'utf8' });
  return { ok: status === 0, text: (status === 0 ? stdout : (error?.message ?? stderr)).trim() };
}

function requireSbatch(): void {
  if ((process.env.PATH ?? '').split(delimiter).some((folder) => existsSync(join(folder, 'sbatch')))) return;
  throw new InputError(
    '--slurm needs sbatch, which is not on the PATH. Run this on a cluster’s login node, leave out --slurm to run ' +
      'here, or add --print-script to see the job script.',
  );
}

/** Indices must stay below the cluster's MaxArraySize. */
function arrayLimit(): number {
  const [, limit] = /^MaxArraySize\s*=\s*(\d+)/m.exec(call('scontrol', ['show', 'config']).text) ?? [];
  if (limit === '0')
    throw new InputError('This cluster has job arrays turned off. Run --shard commands as single jobs.');
  return Number(limit ?? Infinity);
}

/** "0-2,5": short enough for a command line, also with thousands of tasks. */
function indexList(tasks: number[]): string {
  const ranges: number[][] = [];
  for (const task of tasks) {
    if (ranges.at(-1)?.[1] === task - 1) ranges.at(-1)![1] = task;
    else ranges.push([task, task]);
  }
  return ranges.map((ends) => unique(ends).join('-')).join();
}

/** Returns when no task of this name is pending or running. Exit codes are not used: the store says what is done. */
async function waitForArray(name: string, signal: AbortSignal, onPoll: () => void): Promise<void> {
  for (let waitMs = FIRST_POLL_MS, failed = 0; ; waitMs = Math.min(LAST_POLL_MS, 1.15 * waitMs)) {
    await setTimeout(waitMs, undefined, { signal });
    const queue = call('squeue', ['--noheader', '--all', `--name=${name}`, '--format=%i']);
    onPoll();
    if (queue.ok && queue.text === '') return;
    failed = queue.ok ? 0 : failed + 1;
    if (failed > MAX_FAILED_POLLS) throw new InputError(`squeue keeps failing: ${queue.text}`);
  }
}

/** Has the ledger's missing trials computed by a job array, and submits again whatever a lost task left undone. */
export function onSlurm(
  job: ArrayJob,
  startProgress: StartProgress,
): (ledger: Ledger, signal: AbortSignal) => Promise<void> {
  batchScript(job);
  requireSbatch();
  requireWritable(job.store.folder!);
  return async (ledger, signal) => {
    let missing = ledger.missing('workers');
    if (missing.length === 0) return;
    const tasks = Math.min(arraySizeOf(job.slurm), arrayLimit());
    const name = `cellcache-${randomUUID().slice(0, 8)}`;
    const logs = join(job.store.folder!, 'slurm-logs');
    mkdirSync(logs, { recursive: true });
    const progress = startProgress(missing.length, 'trials');
    const look = (): void => {
      const before = missing.length;
      ledger.refresh();
      missing = ledger.missing('workers');
      progress.advance(before - missing.length);
    };
    const openTasks = (): number[] => unique(missing.map(({ unit }) => unit.serial % tasks)).sort((a, b) => a - b);
    const cancel = (): void => void call('scancel', [`--name=${name}`]);
    process.on('exit', cancel);
    try {
      for (let fruitless = 0; missing.length > 0;) {
        const [before, list] = [missing.length, indexList(openTasks())];
        const flags = ['--parsable', `--job-name=${name}`, `--array=${list}`];
        const submitted = call('sbatch', flags, { input: batchScript(job, tasks), cwd: logs });
        if (!submitted.ok) throw new InputError(`Slurm refused the job. ${submitted.text}`);
        const [id] = submitted.text.split(';');
        console.error(`Slurm job ${id}: tasks ${list} of ${tasks}, for ${counted(before, 'trial')}.`);
        await waitForArray(name, signal, look);
        fruitless = missing.length < before ? 0 : fruitless + 1;
        if (fruitless < MAX_FRUITLESS_ROUNDS) continue;
        const log = join(logs, `slurm-${id}_${openTasks()[0]}.out`);
        const said = existsSync(log) ? `${log} ends:\n${readFileSync(log, 'utf8').slice(-LOG_TAIL).trim()}` : '';
        throw new InputError(
          `${counted(missing.length, 'trial')} did not come back from Slurm; the others are stored. ` +
            (said || `There is no log in ${logs}: can the nodes reach the store?`),
        );
      }
    } catch (error) {
      cancel();
      throw error;
    } finally {
      progress.stop();
      process.off('exit', cancel);
    }
  };
}
