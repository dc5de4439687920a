import { join } from 'node:path';
import type { Command } from 'commander';
import { requireKnown } from '../math/errors.js';
import { paperById } from '../papers/index.js';
import { sweep } from '../present/api/sweep.js';
import { writeWhole } from '../run/files.js';
import { assignments, commaList, prepareOut, print, runOptions, withOptions, type Flags } from './options.js';

interface SweepFlags extends Flags {
  vary?: Record<string, string[]>;
  schemes?: string[];
  metric?: string;
}

export function addSweep(program: Command): void {
  withOptions(program.command('sweep'))
    .description('run schemes over parameter values; with --out, also write a figure and all rows')
    .argument('<paper>')
    .option(
      '--vary <name=a,b,c>',
      'values of one parameter; repeatable',
      assignments('--vary', 'name=a,b,c', commaList),
    )
    .option('--schemes <a,b>', 'default: those of the paper’s main figures', commaList)
    .option('--metric <name>', 'the one to print and plot (default: the paper’s objective)')
    .action(async (paper: string, flags: SweepFlags) => {
      const { vary, schemes, metric, out } = flags;
      const { metrics } = paperById(paper);
      if (metric !== undefined) requireKnown('metric', metric, Object.keys(metrics));
      prepareOut(out);
      const result = await sweep(paper, { ...runOptions(flags), vary, schemes });
      print(flags, metric && metrics[metric].per ? result.plot(metric) : result.table(metric), result);
      if (out === undefined) return;
      await result.plot(metric).save(join(out, paper, 'sweep'));
      writeWhole(join(out, paper, 'sweep-rows.csv'), result.toCsv());
    });
}
