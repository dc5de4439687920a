import { existsSync, realpathSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { InputError } from '../math/errors.js';
import { STUDIES } from '../run/studies.js';

export const DEFAULT_OUT = 'figures/preview';
export const COMMITTED_FOLDER = 'figures';
export const CLAIMS_FILE = 'claims.json';
export const SENSITIVITY_FILE = 'sensitivity.json';
export const COMMITTED_VERSION = 1;
/** The notebook that sums up the others. It runs last, and is the report's index. */
export const FRONT_PAGE = 'claims';

/** Refuses a folder that holds committed figures: one with their claims file, or a paper's folder in it. */
export function requireUncommitted(out: string): void {
  const folder = existsSync(out) ? realpathSync(out) : resolve(out);
  const committed = [folder, resolve(folder, '..')].find(
    (root) => existsSync(join(root, CLAIMS_FILE)) && existsSync(join(root, '../lib/papers')),
  );
  if (!committed) return;
  const [first] = relative(committed, folder).split(sep);
  if (first === '' || STUDIES.some(({ id }) => id === first)) {
    throw new InputError(
      `${out} holds the committed figures, which only "npm run reproduce" rewrites. Choose another folder.`,
    );
  }
}
