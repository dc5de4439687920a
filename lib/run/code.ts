import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PAPERS } from '../papers/index.js';
import { builtFile, PACKAGE_ROOT } from './package.js';

export function sha256(...parts: (string | Uint8Array)[]): string {
  return parts.reduce((hash, part) => hash.update(part), createHash('sha256')).digest('hex');
}

function folderChecksum(folder: string): string {
  const root = builtFile(folder);
  const files = existsSync(root) ? readdirSync(root, { recursive: true, encoding: 'utf8' }) : [];
  const code = files.filter((file) => /\.(js|wasm)$/.test(file)).sort();
  return sha256(...code.flatMap((file) => [file, readFileSync(join(root, file))]));
}

function readChecksums(): { shared: string; byPaper: Map<string, string>; compare: string } {
  const manifest = JSON.parse(readFileSync(join(PACKAGE_ROOT, 'package.json'), 'utf8')) as { dependencies: object };
  return {
    shared: sha256(
      JSON.stringify(manifest.dependencies),
      ...['math', 'solvers', 'network', 'study'].map(folderChecksum),
    ),
    byPaper: new Map(PAPERS.map(({ id }) => [id, folderChecksum(`papers/${id}`)])),
    compare: folderChecksum('compare'),
  };
}

let checksums: ReturnType<typeof readChecksums> | undefined;

/**
 * A checksum of all built code that can decide a trial of this paper, with the pinned versions of our dependencies.
 * Editing one paper leaves the others' alone. It is taken once per thread, like the code itself.
 */
export function codeChecksum(paperId: string): string {
  const { shared, byPaper, compare } = (checksums ??= readChecksums());
  return sha256(shared, byPaper.get(paperId) ?? [...byPaper.values(), compare].join());
}
