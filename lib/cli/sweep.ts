import type { Command } from 'commander';
import { sweep, sweepWork } from '../present/api/sweep.js';
import { commaList, print, varyOption } from './options.js';
import { dispatch, withWorkOptions, type WorkFlags } from './work.js';

interface SweepFlags extends WorkFlags {
  vary?: Record<string, string>;
  schemes?: string[];
  metric?: string;
}

export function addSweep(program: Command): void {
  const command = program
    .command('sweep')
    .description('run schemes over parameter values; with --out, also write figures and all rows')
    .argument('<paper>')
    .addOption(varyOption())
    .option('--schemes <a,b>', 'default: those of the paper’s main figures', commaList)
    .option('--metric <name>', 'the one to print and plot (default: the paper’s objective)');
  withWorkOptions(command).action((paper: string, { vary, schemes, metric, ...flags }: SweepFlags) =>
    dispatch(
      flags,
      (options) => sweepWork(paper, { ...options, vary, schemes, metric }),
      async (options) => {
        const result = await sweep(paper, { ...options, vary, schemes, metric, out: flags.out });
        print(flags, result);
        return [result];
      },
    ),
  );
}
