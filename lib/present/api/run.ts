import { resolve } from 'node:path';
import { checkOptions, type RunOptions } from '../../run/options.js';
import { recipeOf } from '../../run/recipe.js';
import { writeRecord } from '../../run/record.js';
import { DEFAULT_OUT } from '../committed.js';
import { executeNotebooks, requireSuccess } from '../notebook/execute.js';
import { findNotebooks } from '../notebook/workspace.js';
import { prepareOut } from './experiments.js';

/**
 * Executes notebooks, by path or name (default: all), and writes their figures and an HTML report to `out`.
 * Gives the path of the report's index.
 * @throws NotebookError that names each failing cell, after the report is written.
 */
export async function runNotebooks(
  names: readonly string[] = [],
  options: RunOptions & { out?: string } = {},
): Promise<string> {
  const { preset, seed, trials } = checkOptions(options, ['out']);
  const { out = DEFAULT_OUT, ...shared } = options;
  await prepareOut(out);
  const paths = findNotebooks(names);
  const executed = await executeNotebooks(paths, { out, committed: false }, shared);
  const changes = Object.entries({ ...(trials && { trials }), ...options.set }).map(
    ([name, value]) => `, ${name} = ${value}`,
  );
  const { writeReport } = await import('../report/write.js');
  const index = resolve(writeReport(executed, out, `Preset ${preset}, seed ${seed}${changes.join('')}.`));
  await writeRecord(out, recipeOf('run', paths, shared), [], [index]);
  requireSuccess(executed, `The report so far: ${index}`);
  return index;
}
