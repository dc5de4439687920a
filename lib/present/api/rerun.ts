import { dirname } from 'node:path';
import { InputError, requireKnown } from '../../math/errors.js';
import { codeChecksum } from '../../run/code.js';
import type { RunOptions } from '../../run/options.js';
import { packageVersion } from '../../run/package.js';
import { FILE_OPTIONS } from '../../run/recipe.js';
import { inputsOf, readRecord, usesExampleDistrict, type RecordedRun } from '../../run/record.js';
import { claims } from './claims.js';
import { compare } from './compare.js';
import type { OutOption } from './experiments.js';
import { figures } from './figures.js';
import { runNotebooks } from './run.js';
import { sweep } from './sweep.js';

const CALLS: Record<string, (names: string[], options: object) => Promise<unknown>> = {
  sweep: ([paper], options) => sweep(paper, options),
  compare: (_, options) => compare(options),
  figures,
  claims,
  run: runNotebooks,
};

async function requireSameInputs(run: RecordedRun): Promise<void> {
  if (run.inMemory.length > 0) {
    throw new InputError(
      `This ${run.command} used ${run.inMemory.join(' and ')} from a notebook cell. Run that notebook.`,
    );
  }
  const now = await inputsOf(run, usesExampleDistrict(run, Object.keys(run.code)));
  const lacking = (inputs: typeof now, others: typeof now): (typeof now)[number] | undefined =>
    inputs.find(({ role, sha256 }) => !others.some((other) => other.role === role && other.sha256 === sha256));
  const [lost, added] = [lacking(run.inputs, now), lacking(now, run.inputs)];
  if (lost?.role.startsWith('example')) {
    throw new InputError('The record was made with the Melbourne files. Fetch them with "cellcache data eua".');
  }
  if (added?.role.startsWith('example')) {
    throw new InputError('The record was made without the Melbourne files. Point CELLCACHE_DATA at an empty folder.');
  }
  const changed = added ?? lost;
  if (changed) throw new InputError(`${changed.file} (${changed.role}) is not the file that the record was made with.`);
}

/**
 * Makes an output folder again from its record.json: in place, or in `out`. Gives that folder.
 * Input files that have moved can be named anew; their checksums must match.
 */
export async function rerun(
  folder: string,
  options: Omit<RunOptions, 'preset' | 'set' | 'seed' | 'trials' | 'district' | 'read'> & OutOption = {},
): Promise<string> {
  const known = [...FILE_OPTIONS, 'plugins', 'out', 'workers', 'store', 'fresh', 'slurm', 'signal'];
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  for (const [name] of given) requireKnown('option of rerun', name, known);
  const record = await readRecord(folder);
  const out = options.out ?? dirname(record.file);
  const runs = record.runs.map((run) => {
    const applies = ([name]: [string, unknown]): boolean =>
      name in run.options || ![...FILE_OPTIONS, 'plugins'].includes(name);
    return { ...run, options: { ...run.options, ...Object.fromEntries(given.filter(applies)), out } };
  });
  for (const run of runs) await requireSameInputs(run);
  const other = runs.find(({ code }) => Object.entries(code).some(([id, checksum]) => checksum !== codeChecksum(id)));
  if (other) {
    console.warn(
      `The record was made by other code (cellcache ${other.cellcache}; this is ${packageVersion()}). Numbers may differ.`,
    );
  }
  for (const { command, names, options: all } of runs) await CALLS[command](names, all);
  return out;
}
