import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { requireKnown } from '../math/errors.js';
import { PACKAGE_ROOT } from './package.js';

const FOLDERS = ['data/examples', 'data/jcap'];

/**
 * The path of one of the small synthetic files that come with cellcache, from any working directory.
 * @example await readRequests(exampleFile('requests.csv'))
 */
export function exampleFile(name: string): string {
  const paths = new Map(
    FOLDERS.flatMap((folder) =>
      readdirSync(join(PACKAGE_ROOT, folder)).map((file) => [file, join(PACKAGE_ROOT, folder, file)] as const),
    ),
  );
  requireKnown('example file', name, [...paths.keys()].sort());
  return paths.get(name)!;
}
