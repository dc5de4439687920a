import { createHash, randomUUID } from 'node:crypto';
import { mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { InputError, messageOf } from '../math/errors.js';

const TIMEOUT_MS = 60_000;
const MAX_BYTES = 10_000_000;

function sha256Of(bytes: Buffer): string {
  return createHash('sha256').update(bytes).digest('hex');
}

async function fetchBytes(url: string): Promise<Buffer> {
  try {
    const response = await fetch(url, { signal: AbortSignal.timeout(TIMEOUT_MS) });
    if (!response.ok) {
      await response.body?.cancel();
      throw new Error(`the server answered ${response.status}`);
    }
    const pieces: Uint8Array[] = [];
    let length = 0;
    for await (const piece of (response.body ?? []) as AsyncIterable<Uint8Array>) {
      if ((length += piece.length) > MAX_BYTES) throw new Error('the answer is far larger than the file');
      pieces.push(piece);
    }
    return Buffer.concat(pieces);
  } catch (error) {
    const reason = messageOf((error as Error).cause ?? error) || messageOf(error);
    throw new InputError(`Could not download ${url}: ${reason}.`, { cause: error });
  }
}

/** Makes `path` hold the small file with this checksum. One that is right is kept; another is replaced whole or not at all. */
export async function downloadVerified(url: string, path: string, sha256: string): Promise<void> {
  const present = await readFile(path).catch(() => undefined);
  if (present && sha256Of(present) === sha256) return;
  const bytes = await fetchBytes(url);
  if (sha256Of(bytes) !== sha256) {
    throw new InputError(`${url} has the SHA-256 checksum ${sha256Of(bytes)}, not ${sha256}. It was not saved.`);
  }
  const draft = `${path}.${randomUUID()}.part`;
  try {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(draft, bytes, { flush: true });
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => {});
    throw new InputError(`Could not write ${path}: ${messageOf(error)}.`, { cause: error });
  }
}
