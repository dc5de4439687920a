import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { dataFolder, readEua } from '../inputs/eua.js';
import { InputError } from '../math/errors.js';
import { PAPERS } from '../papers/index.js';
import { writeWhole } from '../run/files.js';
import type { RunOptions } from '../run/options.js';
import { CLAIMS_FILE } from './committed.js';
import { executeNotebooks, requireSuccess } from './notebook/execute.js';
import { notebookText } from './notebook/ipynb.js';
import { findNotebooks } from './notebook/workspace.js';
import type { Claim } from './results/claims.js';

const FOLDER = 'figures';
const CLAIMS_VERSION = 1;

/** The file is a list like `claims --json`, so each entry carries the format's version. Other papers' entries stay. */
function writeClaims(fresh: readonly Claim[]): void {
  const path = join(FOLDER, CLAIMS_FILE);
  const earlier = existsSync(path) ? (JSON.parse(readFileSync(path, 'utf8')) as Claim[]) : [];
  const byId = new Map([...earlier, ...fresh].map((claim) => [claim.id, { version: CLAIMS_VERSION, ...claim }]));
  const ordered = PAPERS.flatMap((paper) => paper.claims.flatMap(({ id }) => byId.get(id) ?? []));
  writeWhole(path, `${JSON.stringify(ordered, null, 1)}\n`);
}

/** Runs notebooks at the `paper` preset, and rewrites their outputs and their papers' files in figures/. */
export async function reproduce(
  names: readonly string[],
  options: Pick<RunOptions, 'workers' | 'signal' | 'store' | 'fresh'>,
): Promise<string[]> {
  if (!existsSync('notebooks'))
    throw new InputError('There is no notebooks folder here. Run this in a checkout, or after "cellcache init .".');
  if (!(await readEua())) {
    throw new InputError(
      `The committed figures use the Melbourne files, which are not in ${dataFolder()}. Fetch them with "cellcache data eua".`,
    );
  }
  const paths = findNotebooks(names);
  const executed = await executeNotebooks(paths, { out: FOLDER, committed: true }, { ...options, preset: 'paper' });
  executed.forEach(({ notebook, failure }, at) => {
    if (!failure) writeWhole(paths[at], notebookText(notebook));
  });
  writeClaims(executed.flatMap(({ claims }) => claims));
  requireSuccess(executed);
  return paths;
}
