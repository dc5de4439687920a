import type { Command } from 'commander';
import { drawFigures, figuresWork } from '../present/api/figures.js';
import { DEFAULT_OUT } from '../present/committed.js';
import { print } from './options.js';
import { dispatch, withWorkOptions, type WorkFlags } from './work.js';

export function addFigures(program: Command): void {
  withWorkOptions(program.command('figures'))
    .description('write figures as SVG, PDF, PNG and CSV (default: figures/preview)')
    .argument('[name...]', 'a paper, such as jcap, or one figure, such as jcap/fig-2a (default: all)')
    .action((names: string[], flags: WorkFlags) =>
      dispatch(
        flags,
        (options) => figuresWork(names, options),
        async (options) => {
          const { results, paths } = await drawFigures(figuresWork(names, options), flags.out ?? DEFAULT_OUT);
          print(flags, paths.join('\n'), paths);
          return results;
        },
      ),
    );
}
