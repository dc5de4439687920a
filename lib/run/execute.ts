import { setMaxListeners } from 'node:events';
import { InputError } from '../math/errors.js';
import type { SweepData } from '../study/sweep-data.js';
import type { SweepPlan } from '../study/sweep-plan.js';
import { failureOf, type TrialResult } from '../study/trial.js';
import { Ledger, type Job } from './jobs.js';
import type { StartProgress } from './progress.js';
import type { Store } from './store.js';
import { inKernel, onWorkers, runInBatches } from './threads.js';

export interface Execution {
  workers: number;
  store: Store;
  startProgress: StartProgress;
  signal?: AbortSignal;
  /** Has the missing trials computed into the store by other machines. */
  elsewhere?: (ledger: Ledger, signal: AbortSignal) => Promise<void>;
}

/** Gives `work` a signal that aborts with the caller's, on Ctrl-C, and when any part of the work fails. */
async function interruptibly(
  outer: AbortSignal | undefined,
  work: (signal: AbortSignal) => Promise<void>,
): Promise<void> {
  outer?.throwIfAborted();
  const controller = new AbortController();
  setMaxListeners(0, controller.signal);
  const stop = (): void => controller.abort(outer?.reason ?? new Error('Interrupted.'));
  outer?.addEventListener('abort', stop);
  // A kernel survives Ctrl-C, and its workers would go on. Any other process dies of it, unless we listen.
  if (process.listenerCount('SIGINT') > 0) process.on('SIGINT', stop);
  try {
    await work(controller.signal);
  } catch (error) {
    controller.abort(error);
    throw controller.signal.reason;
  } finally {
    process.off('SIGINT', stop);
    outer?.removeEventListener('abort', stop);
  }
}

async function compute(
  ledger: Ledger,
  jobs: { workers: Job[]; kernel: Job[] },
  { workers, store, startProgress, signal: outer }: Execution,
  onStoreFailure: (message: string) => void,
): Promise<void> {
  const total = jobs.workers.length + jobs.kernel.length;
  if (total === 0) return;
  if (jobs.workers.some(({ unit }) => unit.stored.damagedLines > 0)) {
    console.warn(`Some stored trials in ${store.folder} are cut or damaged. They are computed again.`);
  }
  const progress = startProgress(total, 'trials');
  const onDone = (batch: Job[], results: TrialResult[]): void => {
    const reason = ledger.record(batch, results);
    if (reason) onStoreFailure(`Cannot store trials in ${store.folder}: ${reason}.`);
    progress.advance(batch.length);
  };
  await interruptibly(outer, async (signal) => {
    await runInBatches(jobs.workers, onWorkers(workers, signal), { lanes: workers, signal }, onDone);
    await runInBatches(jobs.kernel, inKernel, { lanes: 1, signal }, onDone);
  }).finally(() => progress.stop());
}

/** Runs every trial of the plans that is not stored yet. */
export async function runSweeps(plans: SweepPlan[], execution: Execution): Promise<SweepData[]> {
  const { signal, elsewhere } = execution;
  signal?.throwIfAborted();
  const ledger = new Ledger(plans, execution.store);
  if (elsewhere) await interruptibly(signal, (inner) => elsewhere(ledger, inner));
  let warned = false;
  await compute(
    ledger,
    { workers: ledger.missing('workers'), kernel: ledger.missing('kernel') },
    execution,
    (message) => {
      if (!warned) console.warn(`${message} The run goes on, but the next one will compute them again.`);
      warned = true;
    },
  );
  return ledger.results();
}

/** Computes and stores one of `count` parts of the plans' trials, and gives how many trials were new. */
export async function runShardOf(
  plans: SweepPlan[],
  { index, count }: { index: number; count: number },
  execution: Execution,
): Promise<number> {
  const ledger = new Ledger(plans, execution.store);
  const jobs = ledger.missing('workers').filter(({ unit }) => unit.serial % count === index % count);
  await compute(ledger, { workers: jobs, kernel: [] }, execution, (message) => {
    throw new InputError(message);
  });
  const failures = [...ledger.failures().values()].map(failureOf);
  if (failures.length > 0) throw new InputError(failures.join('\n'));
  return jobs.length;
}
