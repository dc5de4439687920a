import { cpus } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { randomStreams, schemeStreams } from '../math/random.js';
import { PAPERS } from '../papers/index.js';
import type { Paper } from '../study/paper.js';
import { pick, planSweep } from '../study/sweep-plan.js';
import { TIMINGS_VERSION, type Timings } from '../study/timings.js';
import { settingsFor, type RunOptions } from './options.js';
import type { StartProgress } from './progress.js';
import { cpuMsSoFar } from './speed/measure.js';

export type BenchOptions = Pick<RunOptions, 'preset' | 'set' | 'seed' | 'trials' | 'signal'>;

export interface Benchmark {
  name: string;
  description: string;
  measure(options: BenchOptions, startProgress: StartProgress): Promise<Pick<Timings, 'seed' | 'set' | 'cases'>>;
}

/** Rounds that are run and not counted, so that the compiler has done its work. */
const WARM_UP_TRIALS = 3;

function cpuMsOf(work: () => unknown): number {
  const startMs = cpuMsSoFar();
  work();
  return cpuMsSoFar() - startMs;
}

/** Times every scheme at every point of a paper's timed experiment, trial by trial, so that drift hits all alike. */
function solveTimes(paper: Paper, timed: NonNullable<Paper['timed']>): Benchmark {
  return {
    name: paper.id,
    description: `CPU time of single solves of ${paper.id}, for its run-time figure`,
    async measure(options, startProgress) {
      const settings = await settingsFor(paper, options);
      const { points, schemes, axes, trials, seed, inputs } = planSweep(paper, timed.experiment, settings);
      const cases = points.map((params) =>
        schemes.map((name) => ({ name, at: pick(params, Object.keys(axes)), cpuMs: [] as number[] })),
      );
      const progress = startProgress(WARM_UP_TRIALS + trials, 'rounds');
      try {
        for (let trial = -WARM_UP_TRIALS; trial < trials; trial++) {
          const streams = randomStreams(seed, trial);
          for (const [point, params] of points.entries()) {
            const world = paper.drawWorld(params, streams, inputs);
            for (const { name, cpuMs } of cases[point]) {
              const spentMs = cpuMsOf(timed.prepare(world, params, name, schemeStreams(streams, name)));
              if (trial >= 0) cpuMs.push(spentMs);
            }
            await setImmediate();
            options.signal?.throwIfAborted();
          }
          progress.advance(1);
        }
      } finally {
        progress.stop();
      }
      return {
        seed,
        set: pick(
          points[0],
          Object.keys(settings.set ?? {}).filter((name) => !(name in axes)),
        ),
        cases: cases.flat(),
      };
    },
  };
}

export const BENCHMARKS: readonly Benchmark[] = PAPERS.flatMap((paper) =>
  paper.timed ? [solveTimes(paper, paper.timed)] : [],
);

export function machineName(): string {
  return `${cpus()[0]?.model.trim() ?? process.arch}, Node ${process.versions.node}`;
}

export async function runBenchmark(
  benchmark: Benchmark,
  options: BenchOptions,
  startProgress: StartProgress,
): Promise<Timings> {
  const measured = await benchmark.measure(options, startProgress);
  return { version: TIMINGS_VERSION, benchmark: benchmark.name, machine: machineName(), ...measured };
}
