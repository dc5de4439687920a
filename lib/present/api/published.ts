import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../math/errors.js';
import { PACKAGE_ROOT } from '../../run/package.js';
import { CLAIMS_FILE, COMMITTED_FOLDER, COMMITTED_VERSION, SENSITIVITY_FILE } from '../committed.js';
import { ClaimsResult, type Claim } from '../results/claims.js';
import { SensitivityResult, type Variation } from '../results/sensitivity.js';

/** The entries of a list in figures/. Each carries the format's version. */
export function readCommitted<Entry>(path: string): Entry[] {
  const entries = (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : []) as (Entry & { version: number })[];
  if (entries.every(({ version }) => version === COMMITTED_VERSION)) return entries;
  throw new InputError(`${path} is not of version ${COMMITTED_VERSION}, which this release reads.`);
}

/** The verdicts that come with cellcache, as `npm run reproduce` computed them. Nothing is run. */
export function published(): { claims: ClaimsResult; sensitivity: SensitivityResult } {
  const folder = join(PACKAGE_ROOT, COMMITTED_FOLDER);
  const caption = 'As published with cellcache: preset paper, seed 1. Brackets hold 95 % intervals.';
  return {
    claims: new ClaimsResult(readCommitted<Claim>(join(folder, CLAIMS_FILE)), caption),
    sensitivity: new SensitivityResult(readCommitted<Variation>(join(folder, SENSITIVITY_FILE))),
  };
}
