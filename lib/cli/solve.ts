import type { Command } from 'commander';
import { solve } from '../present/api/solve.js';
import { print, withOptions, type Flags } from './options.js';

export function addSolve(program: Command): void {
  withOptions(program.command('solve'), ['set', 'seed', 'json'])
    .description('solve one jcap instance')
    .argument('<file>', 'JSON, in the form of data/jcap/tiny.json')
    .option('--scheme <name>', 'iterative, decoupled, greedy, exact, ilp or improved', 'improved')
    // This runs on the main thread, so Ctrl-C is left to end the process by itself.
    .action(async (file: string, flags: Flags & { scheme: string }) => {
      const { scheme, seed, set } = flags;
      print(flags, await solve(file, { scheme, seed, set }));
    });
}
