import type { Command } from 'commander';
import { compare, compareWork } from '../present/api/compare.js';
import { commaList, print, varyOption } from './options.js';
import { dispatch, withWorkOptions, type WorkFlags } from './work.js';

interface CompareFlags extends WorkFlags {
  vary?: Record<string, string>;
  schemes?: string[];
  cross?: boolean;
}

export function addCompare(program: Command): void {
  const command = program
    .command('compare')
    .description('score all papers’ methods on one network; with --out, also write figures and all rows')
    .addOption(varyOption())
    .option('--schemes <a,b>', 'methods, or placement+association (default: the ten methods)', commaList)
    .option('--cross', 'add every placement with every association');
  withWorkOptions(command).action(({ vary, schemes, cross, ...flags }: CompareFlags) =>
    dispatch(
      flags,
      (options) => compareWork({ ...options, vary, schemes, cross }),
      async (options) => {
        const result = await compare({ ...options, vary, schemes, cross, out: flags.out });
        print(flags, result);
        return [result];
      },
    ),
  );
}
