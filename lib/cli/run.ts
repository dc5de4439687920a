import type { Command } from 'commander';
import { runNotebooks } from '../present/api/run.js';
import { print, runOptions, withOptions, type Flags } from './options.js';

export function addRun(program: Command): void {
  withOptions(program.command('run'))
    .description('execute notebooks, and write their figures and an HTML report (default: figures/preview)')
    .argument('[notebook...]', 'names or paths (default: all)')
    .action(async (names: string[], flags: Flags) => {
      const index = await runNotebooks(names, { ...runOptions(flags), out: flags.out });
      print(flags, `Report: ${index}`, { index });
    });
}
