import type { Command } from 'commander';
import { requireKnown } from '../math/errors.js';
import { bench, type BenchResult } from '../present/api/bench.js';
import { DEFAULT_OUT } from '../present/committed.js';
import { prepareOut } from '../present/api/experiments.js';
import { BENCHMARKS } from '../run/bench.js';
import { print, runOptions, withOptions, type Flags } from './options.js';

export function addBench(program: Command): void {
  const known = BENCHMARKS.map(({ name }) => name);
  const list = BENCHMARKS.map(({ name, description }) => `  ${name}  ${description}`).join('\n');
  withOptions(program.command('bench'), ['preset', 'set', 'seed', 'trials', 'out', 'json'])
    .description('measure run times, and write OUT/<name>/timings.json for --timings')
    .argument('[name...]', 'benchmarks (default: all)')
    .addHelpText('after', `\nBenchmarks:\n${list}`)
    .action(async (names: string[], flags: Flags) => {
      const { out = DEFAULT_OUT } = flags;
      for (const name of names) requireKnown('benchmark', name, known);
      await prepareOut(out);
      const results: BenchResult[] = [];
      for (const name of names.length > 0 ? names : known) {
        results.push(await bench(name, runOptions(flags)));
        console.error(`Wrote ${results.at(-1)!.write(out)}`);
      }
      print(flags, results.join('\n\n'), results);
    });
}
