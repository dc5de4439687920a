import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { InputError } from '../math/errors.js';
import type { District } from '../network/layout.js';
import { readDistrict } from './district.js';
import { downloadVerified } from './download.js';
import { EUA_FILES } from './eua-files.js';

const PINNED_COMMIT = 'https://raw.githubusercontent.com/swinedge/eua-dataset/61238e0/';

/**
 * The folder of external data sets, as an absolute path: CELLCACHE_DATA, or data/external. Notebooks run one folder
 * down, so a relative folder that is not in the working directory is also looked for in its parent.
 */
export function dataFolder(): string {
  const folder = process.env.CELLCACHE_DATA || 'data/external';
  return [resolve(folder), resolve('..', folder)].find((path) => existsSync(path)) ?? resolve(folder);
}

/**
 * The Melbourne sites and users under `dataFolder()`; null unless both files are there.
 * @throws InputError if a file was changed: results on it would pass for results on the published data.
 */
export async function readEua(): Promise<District | null> {
  const folder = join(dataFolder(), 'eua');
  const [sites, users] = [join(folder, EUA_FILES.sites.name), join(folder, EUA_FILES.users.name)];
  if (!existsSync(sites) || !existsSync(users)) return null;
  const district = await readDistrict({ sites, users });
  const changed = district.sources?.find(({ kind, sha256 }) => sha256 !== EUA_FILES[kind as 'sites' | 'users'].sha256);
  if (!changed) return district;
  throw new InputError(`${join(folder, changed.file)} is not the published file. "cellcache data eua" restores it.`);
}

/**
 * Fetches the two Melbourne files and verifies their checksums. Files that are already right are kept.
 * @param options.folder Takes the place of `dataFolder()`: the files go into its subfolder eua/.
 * @returns The paths of the sites and of the users.
 */
export async function downloadEua(options: { baseUrl?: string; folder?: string } = {}): Promise<string[]> {
  const base = (options.baseUrl ?? PINNED_COMMIT).replace(/\/?$/, '/');
  const paths: string[] = [];
  for (const { folder, name, sha256 } of Object.values(EUA_FILES)) {
    const path = resolve(options.folder ?? dataFolder(), 'eua', name);
    await downloadVerified(`${base}${folder}/${name}`, path, sha256);
    paths.push(path);
  }
  return paths;
}
