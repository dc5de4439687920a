import type { Command } from 'commander';
import { rerun } from '../present/api/rerun.js';
import { runOptions, withOptions, type Flags } from './options.js';

export function addRerun(program: Command): void {
  withOptions(program.command('rerun'), [
    'out',
    'workers',
    'store',
    'fresh',
    'sites',
    'users',
    'requests',
    'tracks',
    'plugin',
    'timings',
  ])
    .description('make an output folder again from its record.json: in place, or in --out')
    .argument('<dir>', 'the folder, or its record')
    .action(async (folder: string, flags: Flags) => {
      console.log(`Wrote ${await rerun(folder, { ...runOptions(flags), out: flags.out })}.`);
    });
}
