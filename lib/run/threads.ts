import { setImmediate } from 'node:timers/promises';
import type { Piscina } from 'piscina';
import { indices } from '../math/arrays.js';
import { InputError } from '../math/errors.js';
import type { SweepPlan } from '../study/sweep-plan.js';
import { runTrial, type Trial, type TrialResult } from '../study/trial.js';
import { codeChecksum } from './code.js';
import type { Job } from './jobs.js';
import { builtFile } from './package.js';
import { splitPaper } from './plugins.js';
import { shareInputs } from './shared-inputs.js';
import type { Reply, Task } from './worker.js';

/** Long enough to hide the cost of a message, short enough to keep the threads level. No result depends on it. */
const TARGET_BATCH_MS = 100;

const pools = new Map<number, Promise<Piscina<Task, Reply>>>();

/** Threads outlive a sweep, so that the next finds their code compiled. Idle ones do not keep the process alive. */
function poolOf(workers: number): Promise<Piscina<Task, Reply>> {
  const options = { filename: builtFile('run/worker.js'), minThreads: workers, maxThreads: workers, execArgv: [] };
  if (!pools.has(workers)) {
    pools.set(
      workers,
      import('piscina').then(({ Piscina }) => new Piscina<Task, Reply>(options)),
    );
  }
  return pools.get(workers)!;
}

/** Runs some trials of one plan. */
export type Runner = (plan: SweepPlan, trials: Trial[]) => Promise<TrialResult[]>;

/** Aborting ends a thread at once, even in the middle of a solve. */
export function onWorkers(workers: number, signal: AbortSignal): Runner {
  return async ({ paper, inputs }, trials) => {
    const bundles = splitPaper(paper).own.flatMap(({ bundle }) => bundle ?? []);
    const task = { paperId: paper.id, code: codeChecksum(paper.id), bundles, trials, inputs: shareInputs(inputs) };
    const reply = await (await poolOf(workers)).run(task, { signal });
    if ('refusal' in reply) throw new InputError(reply.refusal);
    return reply.results;
  };
}

/** For what was written in a cell, and so exists on this thread only. */
export const inKernel: Runner = async ({ paper, inputs }, trials) => {
  const results: TrialResult[] = [];
  for (const trial of trials) results.push(await runTrial(paper, trial, inputs));
  await setImmediate();
  return results;
};

/** Keeps `lanes` batches of jobs running until all are done. */
export async function runInBatches(
  jobs: Job[],
  run: Runner,
  { lanes, signal }: { lanes: number; signal: AbortSignal },
  onDone: (batch: Job[], results: TrialResult[]) => void,
): Promise<void> {
  let next = 0;
  const feedOneLane = async (): Promise<void> => {
    let lastPlan: SweepPlan | undefined;
    for (let size = 1; next < jobs.length; signal.throwIfAborted()) {
      const { plan } = jobs[next].unit;
      const fairShare = Math.ceil((jobs.length - next) / (2 * lanes));
      const count = plan === lastPlan ? Math.min(size, fairShare) : 1;
      const batch = jobs.slice(next, next + count).filter((job) => job.unit.plan === plan);
      next += batch.length;
      const startMs = performance.now();
      const trials = batch.map((job) => job.trial);
      onDone(batch, await run(plan, trials));
      size = Math.min(2 * count, Math.ceil((batch.length * TARGET_BATCH_MS) / (performance.now() - startMs)));
      lastPlan = plan;
    }
  };
  await Promise.all(indices(lanes).map(feedOneLane));
}
