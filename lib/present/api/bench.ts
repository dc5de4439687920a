import { InputError, requireKnown } from '../../math/errors.js';
import { estimate } from '../../math/statistics.js';
import { BENCHMARKS, machineName, runBenchmark, type BenchOptions } from '../../run/bench.js';
import { SPEED_CHECKS } from '../../run/speed/index.js';
import { writeTimings } from '../../run/timings.js';
import type { Row, Table } from '../../study/exhibit.js';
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

/** The table of one of the workspace's own benchmarks. */
export class SpeedResult extends Result {
  constructor(
    readonly benchmark: string,
    table: Table,
    readonly machine = machineName(),
  ) {
    super({ ...table, caption: `${table.caption} ${machine}.` });
  }

  toJSON(): { benchmark: string; machine: string; rows: Row[] } {
    return { benchmark: this.benchmark, machine: this.machine, rows: this.rows };
  }
}

/** Refuses an unknown benchmark, and options that would have no effect on it. */
export function checkBench(name: string, options: BenchOptions): void {
  requireKnown(
    'benchmark',
    name,
    [...SPEED_CHECKS, ...BENCHMARKS].map((known) => known.name),
  );
  const unused = (['preset', 'set', 'seed', 'trials'] as const).find((option) => options[option] !== undefined);
  if (unused && SPEED_CHECKS.some((check) => check.name === name)) {
    throw new InputError(`The benchmark ${name} runs fixed problems, so ${unused} has no effect on it.`);
  }
}

/**
 * Measures run times on this machine: of the workspace ('solvers', 'threads', 'growth'), or for a paper's figure.
 * @example await bench('solvers')
 * @example await figure('ofdma/fig-7d', { timings: (await bench('ofdma')).write('figures/preview') })
 */
export function bench(
  name: 'solvers' | 'threads' | 'growth',
  options?: Pick<BenchOptions, 'signal'>,
): Promise<SpeedResult>;
export function bench(name: string, options?: BenchOptions): Promise<BenchResult>;
export async function bench(name: string, options: BenchOptions = {}): Promise<SpeedResult | BenchResult> {
  checkBench(name, options);
  const check = SPEED_CHECKS.find((known) => known.name === name);
  if (check) return new SpeedResult(name, await check.measure(startProgress, options.signal));
  return new BenchResult(
    await runBenchmark(
      BENCHMARKS.find((known) => known.name === name)!,
      options,
      startProgress,
    ),
  );
}
