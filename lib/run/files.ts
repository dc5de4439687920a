import { randomUUID } from 'node:crypto';
import { accessSync, constants, existsSync, mkdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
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

/** Replaces a file whole or not at all, and creates its folder. */
export function writeWhole(path: string, content: string | Uint8Array): void {
  const partial = join(dirname(path), `.${randomUUID()}.partial`);
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(partial, content);
    renameSync(partial, path);
  } catch (error) {
    if (existsSync(partial)) rmSync(partial);
    throw new InputError(`Cannot write ${path}: ${messageOf(error)}`, { cause: error });
  }
}
