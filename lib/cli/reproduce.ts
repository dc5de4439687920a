import type { Command } from 'commander';
import { counted } from '../math/format.js';
import { reproduce } from '../present/reproduce.js';
import { runOptions, withOptions, type Flags } from './options.js';

export function addReproduce(program: Command): void {
  withOptions(program.command('reproduce'), ['workers', 'store', 'fresh'])
    .description('rewrite figures/ and the notebooks’ outputs at the paper preset')
    .argument('[notebook...]', 'names or paths (default: all)')
    .action(async (names: string[], flags: Flags) => {
      const paths = await reproduce(names, runOptions(flags));
      console.log(`Rewrote ${counted(paths.length, 'notebook')} and their files in figures/.`);
    });
}
