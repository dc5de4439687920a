import type { Command } from 'commander';
import { openJupyter } from '../present/notebook/jupyter.js';

export function addLab(program: Command): void {
  program
    .command('lab')
    .description('open Jupyter with the TypeScript kernel in place')
    .argument('[jupyter-option...]', 'passed on to Jupyter')
    .allowUnknownOption()
    .action(async (jupyterArguments: string[]) => {
      process.exitCode = await openJupyter(jupyterArguments);
    });
}
