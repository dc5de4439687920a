import type { Command } from 'commander';
import { downloadEua } from '../inputs/eua.js';
import { requireKnown } from '../math/errors.js';

export function addData(program: Command): void {
  program
    .command('data')
    .description('download a data set into CELLCACHE_DATA (default: data/external), and verify its checksums')
    .argument('<name>', 'eua: the sites and users of central Melbourne')
    .option('--from <url>', 'a mirror of the data set’s repository')
    .action(async (name: string, { from }: { from?: string }) => {
      requireKnown('data set', name, ['eua']);
      console.log((await downloadEua({ baseUrl: from })).join('\n'));
    });
}
