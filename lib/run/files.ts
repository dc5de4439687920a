import {
  accessSync,
  constants,
  existsSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { hostname } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { InputError, messageOf } from '../math/errors.js';

/** Refuses a folder that could not be made or filled, without making it. */
export function requireWritable(folder: string): void {
  let existing = resolve(folder);
  while (!existsSync(existing)) existing = dirname(existing);
  try {
    if (!statSync(existing).isDirectory()) throw new Error(`${existing} is a file.`);
    accessSync(existing, constants.W_OK);
  } catch (error) {
    throw new InputError(`Cannot write to the folder ${folder}: ${messageOf(error)}`, { cause: error });
  }
}

const PARTIAL_PREFIX = `.cellcache-${hostname()}-`;

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Removes what a process on this machine left when it was killed in the middle of a write. */
function removeAbandoned(folder: string): void {
  for (const name of readdirSync(folder).filter((entry) => entry.startsWith(PARTIAL_PREFIX))) {
    const [, pid] = /^(\d+)\.partial$/.exec(name.slice(PARTIAL_PREFIX.length)) ?? [];
    if (pid && !isRunning(Number(pid))) rmSync(join(folder, name), { force: true });
  }
}

/** Replaces a file whole or not at all, and creates its folder. */
export function writeWhole(path: string, content: string | Uint8Array): void {
  const partial = join(dirname(path), `${PARTIAL_PREFIX}${process.pid}.partial`);
  try {
    mkdirSync(dirname(path), { recursive: true });
    removeAbandoned(dirname(path));
    writeFileSync(partial, content);
    renameSync(partial, path);
  } catch (error) {
    if (existsSync(partial)) rmSync(partial);
    throw new InputError(`Cannot write ${path}: ${messageOf(error)}`, { cause: error });
  }
}
