import { setImmediate } from 'node:timers/promises';
import { Piscina } from 'piscina';
import { InputError } from '../math/errors.js';
import { PAPERS } from '../papers/index.js';
import type { Inputs, Paper } from '../study/paper.js';
import { runTrial, type Trial, type TrialResult } from '../study/trial.js';
import { builtFile } from './package.js';
import { shareInputs } from './shared-inputs.js';
import type { Reply, Task } from './worker.js';

const pools = new Map<number, Piscina<Task, Reply>>();

/** Threads outlive a sweep, so that the next finds their code compiled. Idle ones do not keep the process alive. */
function poolOf(workers: number): Piscina<Task, Reply> {
  const pool =
    pools.get(workers) ??
    new Piscina<Task, Reply>({
      filename: builtFile('run/worker.js'),
      minThreads: workers,
      maxThreads: workers,
      execArgv: [],
    });
  pools.set(workers, pool);
  return pool;
}

/** Runs some trials on one thread. Aborting ends that thread at once, even in the middle of a solve. */
export async function runOnThread(
  paper: Paper,
  trials: Trial[],
  inputs: Inputs,
  { workers, signal }: { workers: number; signal: AbortSignal },
): Promise<TrialResult[]> {
  if (PAPERS.includes(paper)) {
    const reply = await poolOf(workers).run({ paperId: paper.id, trials, inputs: shareInputs(inputs) }, { signal });
    if ('refusal' in reply) throw new InputError(reply.refusal);
    return reply.results;
  }
  // A paper that was made in a cell exists on this thread only.
  const results: TrialResult[] = [];
  for (const trial of trials) results.push(await runTrial(paper, trial, inputs));
  await setImmediate();
  return results;
}
