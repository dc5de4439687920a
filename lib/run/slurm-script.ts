import { dataFolder } from '../inputs/eua.js';
import { InputError, requireKnown } from '../math/errors.js';
import { describe, wholeNumber } from '../math/validate.js';
import { builtFile } from './package.js';
import { argumentsOf, quoted, type Recipe } from './recipe.js';
import type { Store } from './store.js';

export interface SlurmOptions {
  partition?: string;
  account?: string;
  /** The limit per task, as sbatch takes it: "30", "2:00:00", "1-12". */
  time?: string;
  /** The number of array tasks; default 16. */
  arraySize?: number;
}

/** All that decides what the array's tasks run. */
export interface ArrayJob {
  recipe: Recipe;
  store: Store;
  /** Threads per task. */
  workers: number;
  slurm: SlurmOptions;
}

const DEFAULT_ARRAY_SIZE = 16;
/** Slurm's MaxArraySize cannot be set higher. */
const MAX_ARRAY_SIZE = 4_000_001;
/** No shell reads an #SBATCH line, so what could not stand there as one word is refused. */
const DIRECTIVES = {
  partition: /^[\w.,+-]+$/,
  account: /^[\w.@:+-]+$/,
  time: /^(\d+-)?\d+(:\d+){0,2}$|^(UNLIMITED|infinite)$/i,
};

/** Checks the options, and gives the number of tasks that they ask for. */
export function arraySizeOf(slurm: SlurmOptions): number {
  for (const name of Object.keys(slurm)) requireKnown('Slurm option', name, [...Object.keys(DIRECTIVES), 'arraySize']);
  for (const [name, pattern] of Object.entries(DIRECTIVES)) {
    const value = slurm[name as keyof typeof DIRECTIVES];
    if (value === undefined || pattern.test(value)) continue;
    const example = name === 'time' ? ' Write minutes, hours:minutes:seconds or days-hours.' : '';
    throw new InputError(`${describe(value)} is not a Slurm ${name}.${example}`);
  }
  return wholeNumber(slurm.arraySize ?? DEFAULT_ARRAY_SIZE, 'The array size', 1, MAX_ARRAY_SIZE);
}

/** A batch script whose every task is one plain `--shard` command. A task that starts again skips what is stored. */
export function batchScript({ recipe, store, workers, slurm }: ArrayJob, tasks = arraySizeOf(slurm)): string {
  if (!store.folder) throw new InputError('Slurm tasks hand back their trials through the store, so it cannot be off.');
  const data = recipe.inMemory.find((name) => name !== 'a scheme');
  if (data) throw new InputError(`Slurm tasks cannot see "${data}" in memory. Give it as a file.`);
  const directives = Object.keys(DIRECTIVES).flatMap((name) => {
    const value = slurm[name as keyof typeof DIRECTIVES];
    return value === undefined ? [] : [`#SBATCH --${name}=${value}`];
  });
  const command = [
    process.execPath,
    builtFile('cli/main.js'),
    ...argumentsOf(recipe),
    `--store=${store.folder}`,
    `--workers=${workers}`,
    ...(store.fresh ? ['--fresh'] : []),
  ];
  return [
    '#!/bin/sh',
    '#SBATCH --job-name=cellcache',
    `#SBATCH --array=0-${tasks - 1}`,
    `#SBATCH --cpus-per-task=${workers}`,
    '#SBATCH --requeue',
    ...directives,
    'unset CELLCACHE_OPTIONS',
    `export CELLCACHE_DATA=${quoted(dataFolder())}`,
    `exec ${command.map(quoted).join(' ')} --shard "$SLURM_ARRAY_TASK_ID/${tasks}"`,
    '',
  ].join('\n');
}
