import type { Command } from 'commander';
import { params } from '../present/api/params.js';
import { print, withOptions, type Flags } from './options.js';

export function addParams(program: Command): void {
  withOptions(program.command('params'), ['format', 'json'])
    .description('list a paper’s parameters, schemes and metrics')
    .argument('<paper>')
    .action((paper: string, flags: Flags) => {
      const table = params(paper);
      print(flags, table, table.rows);
    });
}
