import { join } from 'node:path';
import type { Command } from 'commander';
import { bench, BenchResult, checkBench } from '../present/api/bench.js';
import { prepareOut } from '../present/api/experiments.js';
import { DEFAULT_OUT } from '../present/committed.js';
import type { Result } from '../present/results/result.js';
import { BENCHMARKS } from '../run/bench.js';
import { SPEED_CHECKS } from '../run/speed/index.js';
import { print, runOptions, withOptions, type Flags } from './options.js';

export function addBench(program: Command): void {
  const usual = SPEED_CHECKS.map(({ name }) => name);
  const list = [...SPEED_CHECKS, ...BENCHMARKS].map(({ name, description }) => `  ${name.padEnd(8)} ${description}`);
  withOptions(program.command('bench'), ['preset', 'set', 'seed', 'trials', 'out', 'json'])
    .description('measure run times; a paper’s benchmark also writes OUT/<name>/timings.json for --timings')
    .argument('[name...]', `benchmarks (default: ${usual.join(', ')})`)
    .addHelpText('after', `\nBenchmarks:\n${list.join('\n')}`)
    .action(async (given: string[], flags: Flags) => {
      const { out = DEFAULT_OUT } = flags;
      const [names, options] = [given.length > 0 ? given : usual, runOptions(flags)];
      for (const name of names) checkBench(name, options);
      if (flags.out !== undefined || names.some((name) => !usual.includes(name))) await prepareOut(out);
      const results: Result[] = [];
      for (const name of names) {
        const result: Result = await bench(name, options);
        if (result instanceof BenchResult) console.error(`Wrote ${result.write(out)}`);
        else if (flags.out !== undefined) await result.save(join(out, 'bench', name));
        results.push(result);
      }
      print(flags, results.join('\n\n'), results);
    });
}
