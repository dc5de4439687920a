import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { dataFolder, readEua } from '../inputs/eua.js';
import { InputError } from '../math/errors.js';
import { PAPERS } from '../papers/index.js';
import { writeWhole } from '../run/files.js';
import type { RunOptions } from '../run/options.js';
import { claims } from './api/claims.js';
import { readCommitted } from './api/published.js';
import { sensitivity } from './api/sensitivity.js';
import { CLAIMS_FILE, COMMITTED_FOLDER, COMMITTED_VERSION, FRONT_PAGE, SENSITIVITY_FILE } from './committed.js';
import { executeNotebooks, requireSuccess } from './notebook/execute.js';
import { notebookText } from './notebook/ipynb.js';
import { findNotebooks, notebookName } from './notebook/workspace.js';

/** Replaces the entries of the claims that were judged anew. The others stay, and all are in the papers' order. */
function updateList<Entry>(file: string, fresh: readonly Entry[], idOf: (entry: Entry) => string): void {
  const path = join(COMMITTED_FOLDER, file);
  const earlier = readCommitted<Entry>(path);
  const entries = PAPERS.flatMap((paper) => paper.claims).flatMap(({ id }) =>
    (fresh.some((entry) => idOf(entry) === id) ? fresh : earlier).filter((entry) => idOf(entry) === id),
  );
  const versioned = entries.map((entry) => ({ version: COMMITTED_VERSION, ...entry }));
  writeWhole(path, `${JSON.stringify(versioned, null, 1)}\n`);
}

async function rewrite(paths: string[], options: RunOptions): Promise<void> {
  const executed = await executeNotebooks(paths, { out: COMMITTED_FOLDER, committed: true }, options);
  executed.forEach(({ notebook, failure }, at) => {
    if (!failure) writeWhole(paths[at], notebookText(notebook));
  });
  requireSuccess(executed);
}

/** Runs notebooks at the `paper` preset, and rewrites their outputs and their papers' files in figures/. */
export async function reproduce(
  names: readonly string[],
  given: Pick<RunOptions, 'workers' | 'signal' | 'store' | 'fresh'>,
): Promise<string[]> {
  if (!existsSync('notebooks')) {
    throw new InputError('There is no notebooks folder here. Run this in a checkout, or after "cellcache init .".');
  }
  if (!(await readEua())) {
    throw new InputError(
      `The committed figures use the Melbourne files, which are not in ${dataFolder()}. Fetch them with "cellcache data eua".`,
    );
  }
  const paths = findNotebooks(names);
  const options = { ...given, preset: 'paper' } as const;
  // What the notebooks have just computed is fresh already.
  const afterwards = { ...options, fresh: false };
  const front = paths.filter((path) => notebookName(path) === FRONT_PAGE);
  await rewrite(
    paths.filter((path) => !front.includes(path)),
    options,
  );
  const papers = PAPERS.map(({ id }) => id).filter((id) => front.length > 0 || paths.map(notebookName).includes(id));
  if (papers.length > 0) updateList(CLAIMS_FILE, (await claims(papers, afterwards)).claims, ({ id }) => id);
  if (front.length > 0) {
    updateList(SENSITIVITY_FILE, (await sensitivity([], options)).variations, ({ claim }) => claim);
    await rewrite(front, afterwards);
  }
  return paths;
}
