import { InputError } from '../../math/errors.js';
import { describe } from '../../math/validate.js';
import { runShardOf } from '../../run/execute.js';
import { batchScript } from '../../run/slurm-script.js';
import { arrayJobOf, executionOf, planWork, type Work } from './experiments.js';

/** Computes and stores part "i/n" of the work, and gives how many trials were new. Parts count from 0 or from 1. */
export async function runShard(work: Work, shard: string): Promise<number> {
  const [index, count] = /^(\d{1,9})\/(\d{1,9})$/.exec(shard)?.slice(1).map(Number) ?? [];
  if (!(count >= 1 && index <= count)) {
    throw new InputError(`--shard takes i/n with i at most n, such as 2/8; got ${describe(shard)}.`);
  }
  return runShardOf((await planWork(work)).flat(), { index, count }, executionOf(work.options));
}

/** The script that `slurm` would submit. The work is checked first. */
export async function slurmScript(work: Work): Promise<string> {
  await planWork(work);
  return batchScript(arrayJobOf(work, executionOf(work.options).store));
}
