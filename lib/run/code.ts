import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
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

/** A thread loads these folders with its first paper, and keeps them for the others. */
let shared: string[] | undefined;

/**
 * A checksum of all built code that can decide a trial of this paper, with the pinned versions of our dependencies.
 * Editing one paper leaves the others' alone; the comparison uses them all.
 */
function readChecksum(paperId: string): string {
  const manifest = JSON.parse(readFileSync(join(PACKAGE_ROOT, 'package.json'), 'utf8')) as { dependencies: object };
  const own = paperId === 'compare' ? ['papers', 'compare'] : [`papers/${paperId}`];
  shared ??= ['math', 'solvers', 'network', 'study'].map(folderChecksum);
  return sha256(JSON.stringify(manifest.dependencies), ...shared, ...own.map(folderChecksum));
}

const checksums = new Map<string, string>();

/** Taken once per thread, like the code itself. */
export function codeChecksum(paperId: string): string {
  if (!checksums.has(paperId)) checksums.set(paperId, readChecksum(paperId));
  return checksums.get(paperId)!;
}
