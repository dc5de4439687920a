import { setMaxListeners } from 'node:events';
import { indices, unique } from '../math/arrays.js';
import type { Paper } from '../study/paper.js';
import { SweepData } from '../study/sweep-data.js';
import type { SweepPlan } from '../study/sweep-plan.js';
import { trialOf, withRelativeMetrics, type Trial, type TrialResult } from '../study/trial.js';
import type { StartProgress } from './progress.js';
import { shareInputs } from './shared-inputs.js';
import { runOnThread } from './threads.js';

export interface Execution {
  workers: number;
  startProgress: StartProgress;
  signal?: AbortSignal;
}

/** A trial with the schemes that are still missing from `result`. */
interface Job {
  plan: SweepPlan;
  trial: Trial;
  result: TrialResult;
}

const MAX_REMEMBERED_TRIALS = 300_000;
/** Long enough to hide the cost of a message, short enough to keep the threads level. No result depends on it. */
const TARGET_BATCH_MS = 100;

/** Figures and claims share many trials, so each is computed once per process. */
const remembered = new WeakMap<Paper, Map<string, TrialResult>>();

function resultFor({ paper, inputs }: SweepPlan, { params, seed, draw, skipRefusals }: Trial): TrialResult {
  const known = remembered.get(paper) ?? new Map<string, TrialResult>();
  remembered.set(paper, known);
  if (known.size > MAX_REMEMBERED_TRIALS) known.clear();
  const key = JSON.stringify([shareInputs(inputs).fingerprint, Object.values(params), seed, draw, skipRefusals]);
  const result = known.get(key) ?? {};
  known.set(key, result);
  return result;
}

async function runJobs(jobs: Job[], { workers, startProgress, signal: outer }: Execution): Promise<void> {
  const controller = new AbortController();
  const { signal } = controller;
  setMaxListeners(0, signal);
  const stop = (): void => controller.abort(outer?.reason ?? new Error('Interrupted.'));
  outer?.addEventListener('abort', stop);
  // A kernel survives Ctrl-C, and its workers would go on. Any other process dies of it, unless we listen.
  if (process.listenerCount('SIGINT') > 0) process.on('SIGINT', stop);
  const progress = startProgress(jobs.length, 'trials');

  let next = 0;
  const feedOneThread = async (): Promise<void> => {
    for (let size = 1; next < jobs.length; signal.throwIfAborted()) {
      const { plan } = jobs[next];
      const fairShare = Math.ceil((jobs.length - next) / (2 * workers));
      const batch = jobs.slice(next, next + Math.min(size, fairShare)).filter((job) => job.plan === plan);
      next += batch.length;
      const startMs = performance.now();
      const results = await runOnThread(
        plan.paper,
        batch.map((job) => job.trial),
        plan.inputs,
        { workers, signal },
      );
      batch.forEach((job, index) => Object.assign(job.result, results[index]));
      progress.advance(batch.length);
      const fitting = Math.ceil((batch.length * TARGET_BATCH_MS) / (performance.now() - startMs));
      size = jobs[next]?.plan === plan ? Math.min(2 * size, fitting) : 1;
    }
  };
  try {
    await Promise.all(indices(workers).map(feedOneThread));
  } catch (error) {
    controller.abort(error);
    throw signal.reason;
  } finally {
    progress.stop();
    process.off('SIGINT', stop);
    outer?.removeEventListener('abort', stop);
  }
}

/** Runs every trial of the plans that this process has not seen yet. */
export async function runSweeps(plans: SweepPlan[], execution: Execution): Promise<SweepData[]> {
  execution.signal?.throwIfAborted();
  const jobs = new Map<TrialResult, Job>();
  // [plan][trial][point]: the points of one trial run back to back, so a paper can share work between them.
  const results = plans.map((plan) =>
    indices(plan.trials).map((index) =>
      plan.points.map((params) => {
        const trial = trialOf(plan, params, index);
        const result = resultFor(plan, trial);
        const queued = jobs.get(result);
        const schemes = unique([...(queued?.trial.schemes ?? []), ...trial.schemes]).filter(
          (scheme) => !result[scheme],
        );
        if (schemes.length > 0) jobs.set(result, { plan: queued?.plan ?? plan, trial: { ...trial, schemes }, result });
        return result;
      }),
    ),
  );
  if (jobs.size > 0) await runJobs([...jobs.values()], execution);
  return plans.map((plan, at) => {
    const byPoint = plan.points.map((params, point) =>
      results[at].map((trial) => withRelativeMetrics(plan.paper, params, trial[point])),
    );
    return new SweepData(plan, byPoint);
  });
}
