import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { test } from 'vitest';

export const ROOT = resolve(import.meta.dirname, '../..');
export const DATA = resolve(process.env.CELLCACHE_DATA ?? join(ROOT, 'data/external'));

/** A test that reads a third-party data set. Without it the test skips and says why; in CI it fails. */
export function dataTest(folder, name, body) {
  test(name, (context) => {
    const path = join(DATA, folder);
    if (existsSync(path)) return body(path);
    const reason = `needs the folder ${folder}/ under CELLCACHE_DATA`;
    if (process.env.CELLCACHE_NO_SKIPS) throw new Error(reason);
    console.warn(`Skipped "${name}": ${reason}.`);
    context.skip(reason);
  });
}
