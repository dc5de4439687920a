import { fork } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve, sep } from 'node:path';
import { dataFolder } from '../../inputs/eua.js';
import { indices, sum } from '../../math/arrays.js';
import { InputError } from '../../math/errors.js';
import { STUDIES } from '../../run/studies.js';
import { requireWritable } from '../../run/files.js';
import {
  AMBIENT_VARIABLE,
  checkOptions,
  optionsAsJson,
  requireKnownToSome,
  type RunOptions,
} from '../../run/options.js';
import { builtFile } from '../../run/package.js';
import { parseParameter } from '../../study/parameters.js';
import { inOwnUnit } from '../../study/quantities.js';
import { startProgress } from '../display.js';
import { readNotebook, type Notebook } from './ipynb.js';
import { findsThisLibrary, mirrorWithLibrary, notebookName } from './workspace.js';

/** Where the results that the cells show are saved. Committed figures are only SVG and CSV. */
export interface Destination {
  out: string;
  committed: boolean;
}

export interface Job extends Destination {
  name: string;
  notebook: Notebook;
  workingFolder: string;
}

export interface Executed {
  name: string;
  notebook: Notebook;
  /** The cell, counted from 0 over all cells, at which the notebook stopped. */
  failure?: { cell: number; message: string };
}

export type ChildMessage = { starting: number } | { executed: Executed } | { error: string; isRefusal: boolean };

/** A notebook's cells run on one thread and its sweeps on all, so a second notebook fills the gaps. */
const MAX_AT_ONCE = 2;

function runInChild(job: Job, ambient: string, signal: AbortSignal, onCell: () => void): Promise<Executed> {
  const scratch = findsThisLibrary(job.workingFolder) ? undefined : mkdtempSync(join(tmpdir(), 'cellcache-'));
  if (scratch) mirrorWithLibrary(job.workingFolder, scratch);
  const child = fork(builtFile('present/notebook/child.js'), {
    cwd: scratch ?? job.workingFolder,
    env: { ...process.env, CELLCACHE_DATA: dataFolder(), [AMBIENT_VARIABLE]: ambient },
    // The type checker makes much short-lived garbage.
    execArgv: ['--max-semi-space-size=64'],
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  });
  const cleanUp = (): void => {
    child.kill('SIGKILL');
    if (scratch) rmSync(scratch, { recursive: true, force: true });
    signal.removeEventListener('abort', cleanUp);
    process.off('exit', cleanUp);
  };
  signal.addEventListener('abort', cleanUp);
  process.on('exit', cleanUp);
  let [cell, lastWords] = [0, ''];
  child.stderr!.on('data', (chunk) => (lastWords = `${lastWords}${chunk}`.slice(-2000)));
  return new Promise<Executed>((done, fail) => {
    child.on('error', fail);
    child.on('close', (code, killer) => {
      const message = `The notebook's process ended (${killer ?? `exit code ${code}`}).\n${lastWords}`.trim();
      done({ name: job.name, notebook: job.notebook, failure: { cell, message } });
    });
    child.on('message', (message: ChildMessage) => {
      if ('executed' in message) return done(message.executed);
      if ('error' in message)
        return fail(new (message.isRefusal ? InputError : Error)(`${job.name}: ${message.error}`));
      cell = message.starting;
      onCell();
    });
    child.send(job);
  }).finally(cleanUp);
}

async function jobsFor(paths: readonly string[], { out, committed }: Destination): Promise<Job[]> {
  const names = paths.map(notebookName);
  const twice = names.find((name, at) => names.indexOf(name) !== at);
  if (twice) throw new InputError(`Two notebooks are named ${twice}, and would share one page. Rename one.`);
  return Promise.all(
    paths.map(async (path, at) => ({
      name: names[at],
      notebook: await readNotebook(path),
      // Nothing is ever written into an installed package.
      workingFolder: path.split(sep).includes('node_modules') ? process.cwd() : dirname(path),
      out: resolve(out),
      committed,
    })),
  );
}

/** Executes notebooks through tslab, each in a process of its own. One that fails does not stop the others. */
export async function executeNotebooks(
  paths: readonly string[],
  destination: Destination,
  options: RunOptions,
): Promise<Executed[]> {
  const { workers } = checkOptions(options);
  requireKnownToSome(STUDIES, options.set);
  for (const [name, value] of Object.entries(options.set ?? {})) {
    for (const { parameters } of STUDIES.filter((paper) => name in paper.parameters.shape)) {
      parseParameter(parameters, name, await inOwnUnit(parameters, name, value));
    }
  }
  const ambient = await optionsAsJson(options);
  const jobs = await jobsFor(paths, destination);
  requireWritable(destination.out);

  const controller = new AbortController();
  const stop = (): void => controller.abort();
  options.signal?.addEventListener('abort', stop);
  const codeCells = sum(jobs.map(({ notebook }) => notebook.cells.filter((cell) => cell.cell_type === 'code').length));
  const progress = startProgress(codeCells, 'cells');
  const executed: Executed[] = [];
  let next = 0;
  const runInTurn = async (): Promise<void> => {
    for (let at = next++; at < jobs.length && !controller.signal.aborted; at = next++) {
      options.signal?.throwIfAborted();
      executed[at] = await runInChild(jobs[at], ambient, controller.signal, () => progress.advance(1));
    }
  };
  try {
    await Promise.all(indices(Math.min(workers, MAX_AT_ONCE)).map(runInTurn));
  } finally {
    stop();
    progress.stop();
    options.signal?.removeEventListener('abort', stop);
  }
  options.signal?.throwIfAborted();
  return executed;
}

/** A notebook stopped at one of its cells. The message names both. */
export class NotebookError extends Error {
  override name = 'NotebookError';
}

export function requireSuccess(executed: readonly Executed[], advice = ''): void {
  const failures = executed.flatMap(({ name, notebook, failure }) => {
    if (!failure) return [];
    const [firstLine] = notebook.cells[failure.cell].source.trim().split('\n');
    const message = failure.message.replace(/\n\s+at .*/g, '').replace(/^/gm, '  ');
    // The cell passed the type check, so the name exists: tslab loses it in a shorthand property.
    const [, lost] = /ReferenceError: (\w+) is not defined/.exec(message) ?? [];
    const hint = lost
      ? `\n  If ${lost} is from an earlier cell, tslab needs { ${lost}: ${lost} } in place of { ${lost} }.`
      : '';
    return [`${name}.ipynb failed at cell ${failure.cell + 1} (${firstLine.slice(0, 70)}):\n${message}${hint}`];
  });
  if (failures.length > 0) throw new NotebookError([...failures, advice].filter(Boolean).join('\n'));
}
