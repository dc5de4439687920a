import type { Command } from 'commander';
import { initWorkspace } from '../present/notebook/workspace.js';

export function addInit(program: Command): void {
  program
    .command('init')
    .description('copy the notebooks and the example data into a new workspace')
    .argument('<dir>')
    .action((folder: string) => {
      console.log(
        `The notebooks are in ${initWorkspace(folder)}. In ${folder}, run "cellcache lab" or "cellcache run".`,
      );
    });
}
