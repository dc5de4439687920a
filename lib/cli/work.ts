import { Option, type Command } from 'commander';
import { InputError } from '../math/errors.js';
import { counted } from '../math/format.js';
import { runShard, slurmScript } from '../present/api/cluster.js';
import type { Work } from '../present/api/experiments.js';
import type { Result } from '../present/results/result.js';
import type { RunOptions } from '../run/options.js';
import type { SlurmOptions } from '../run/slurm-script.js';
import { runOptions, wholeOption, withOptions, type Flags } from './options.js';

export interface WorkFlags extends Flags, SlurmOptions {
  slurm?: boolean;
  printScript?: boolean;
  shard?: string;
}

/** The shared options, with those that spread trials over many machines. */
export function withWorkOptions(command: Command): Command {
  return withOptions(command)
    .optionsGroup('On a cluster:')
    .option('--slurm', 'compute the trials as a Slurm job array, over a store that the nodes share')
    .option('--partition <name>', 'Slurm partition')
    .option('--account <name>', 'Slurm account')
    .option('--time <limit>', 'limit per task, such as 30 or 2:00:00')
    .addOption(wholeOption('--array-size <n>', 'number of tasks (default: 16)'))
    .option('--print-script', 'print the job script, and submit nothing')
    .addOption(new Option('--shard <i/n>', 'only compute and store part i of n').conflicts(['slurm', 'printScript']))
    .optionsGroup('Options:');
}

/** Prints the job script or computes one shard, if the flags ask for that; else does the command itself. */
export async function dispatch(
  flags: WorkFlags,
  workOf: (options: RunOptions) => Work | Promise<Work>,
  perform: (options: RunOptions) => Promise<readonly Result[]>,
): Promise<void> {
  const { partition, account, time, arraySize, slurm, printScript, shard, ...shared } = flags;
  const options = runOptions(shared);
  if (slurm || printScript) options.slurm = { partition, account, time, arraySize };
  else if ((partition ?? account ?? time ?? arraySize) !== undefined) {
    throw new InputError('--partition, --account, --time and --array-size need --slurm.');
  }
  if (printScript) process.stdout.write(await slurmScript(await workOf(options)));
  else if (shard !== undefined) {
    console.error(`Shard ${shard}: ${counted(await runShard(await workOf(options), shard), 'new trial')} stored.`);
  } else if ((await perform(options)).some(({ failures }) => failures.length > 0)) process.exitCode = 2;
}
