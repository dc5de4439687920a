import { join } from 'node:path';
import type { Command } from 'commander';
import { claims } from '../present/api/claims.js';
import { prepareOut, print, runOptions, withOptions, type Flags } from './options.js';

export function addClaims(program: Command): void {
  withOptions(program.command('claims'))
    .description('judge the papers’ claims; with --out, also write them as CSV')
    .argument('[name...]', 'a paper, such as jcap, or one claim, such as jcap-8 (default: all)')
    .action(async (names: string[], flags: Flags) => {
      prepareOut(flags.out);
      const result = await claims(names, runOptions(flags));
      print(flags, result);
      if (flags.out === undefined) return;
      await result.save(join(flags.out, 'claims'));
      await result.parts().save(join(flags.out, 'claim-parts'));
    });
}
