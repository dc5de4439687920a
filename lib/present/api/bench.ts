import { requireKnown } from '../../math/errors.js';
import { estimate } from '../../math/statistics.js';
import { BENCHMARKS, runBenchmark, type BenchOptions } from '../../run/bench.js';
import { writeTimings } from '../../run/timings.js';
import type { Timings } from '../../study/timings.js';
import { requireUncommitted } from '../committed.js';
import { startProgress } from '../display.js';
import { Result } from '../results/result.js';

/** The mean run times of a benchmark, as a table. */
export class BenchResult extends Result {
  constructor(readonly timings: Timings) {
    super({
      title: `${timings.benchmark}: CPU time (ms)`,
      caption: `Means with 95 % intervals; seed ${timings.seed}. ${timings.machine}.`,
      rows: timings.cases.map(({ name, at, cpuMs }) => ({ ...at, name, ...estimate(cpuMs) })),
    });
  }

  /** Writes `<folder>/<benchmark>/timings.json`, and gives that path: a value for the option `timings`. */
  write(folder: string): string {
    requireUncommitted(folder);
    return writeTimings(folder, this.timings);
  }

  toJSON(): Timings {
    return this.timings;
  }
}

/**
 * Measures run times on this machine, on the calling thread.
 * @example await figure('ofdma/fig-7d', { timings: (await bench('ofdma')).write('figures/preview') })
 */
export async function bench(name: string, options: BenchOptions = {}): Promise<BenchResult> {
  const names = BENCHMARKS.map((benchmark) => benchmark.name);
  requireKnown('benchmark', name, names);
  return new BenchResult(await runBenchmark(BENCHMARKS[names.indexOf(name)], options, startProgress));
}
