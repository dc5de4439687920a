import { join } from 'node:path';
import type { Command } from 'commander';
import { figureIds, figures } from '../present/api/figures.js';
import { DEFAULT_OUT } from '../present/committed.js';
import { prepareOut, print, runOptions, withOptions, type Flags } from './options.js';

export function addFigures(program: Command): void {
  withOptions(program.command('figures'))
    .description('write figures as SVG, PDF, PNG and CSV (default: figures/preview)')
    .argument('[name...]', 'a paper, such as jcap, or one figure, such as jcap/fig-2a (default: all)')
    .action(async (names: string[], flags: Flags) => {
      const ids = figureIds(names);
      const out = flags.out ?? DEFAULT_OUT;
      prepareOut(out);
      const paths: string[] = [];
      for (const [at, figure] of (await figures(ids, runOptions(flags))).entries()) {
        paths.push(...(await figure.save(join(out, ids[at]))));
      }
      print(flags, paths.join('\n'), paths);
    });
}
