import { join } from 'node:path';
import type { Command } from 'commander';
import { optionsFor } from '../inputs/options.js';
import type { InputKind } from '../network/source.js';
import { inspect } from '../present/api/inspect.js';
import { warnAbout } from '../run/inputs.js';
import { prepareOut } from '../present/api/experiments.js';
import { print, withOptions, type Flags } from './options.js';
import { readOptions, withReadOptions } from './read-options.js';

export function addInspect(program: Command): void {
  withReadOptions(withOptions(program.command('inspect'), ['out', 'json']))
    .description('show what is read from a file, and how; with --out, also draw it')
    .argument('<kind>', 'sites, users, requests or tracks')
    .argument('<file>')
    .option('--how', 'add to the JSON how the file is written: format, columns, encoding, checksum')
    .action(async (kind: InputKind, file: string, flags: Flags & { how?: boolean }) => {
      await prepareOut(flags.out);
      const result = await inspect(kind, file, optionsFor(kind, readOptions(flags)));
      print(flags, result, { ...result.toJSON(), ...(flags.how && { how: { ...result.source, file: undefined } }) });
      if (flags.json) warnAbout([result.source]);
      if (flags.out !== undefined) console.error((await result.plot().save(join(flags.out, kind))).join('\n'));
    });
}
