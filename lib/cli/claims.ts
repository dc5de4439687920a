import type { Command } from 'commander';
import { claims, claimsWork } from '../present/api/claims.js';
import { print } from './options.js';
import { dispatch, withWorkOptions, type WorkFlags } from './work.js';

export function addClaims(program: Command): void {
  withWorkOptions(program.command('claims'))
    .description('judge the papers’ claims; with --out, also write them as CSV')
    .argument('[name...]', 'a paper, such as jcap, or one claim, such as jcap-8 (default: all)')
    .action((names: string[], flags: WorkFlags) =>
      dispatch(
        flags,
        (options) => claimsWork(names, options),
        async (options) => {
          const result = await claims(names, { ...options, out: flags.out });
          print(flags, result);
          return [result];
        },
      ),
    );
}
