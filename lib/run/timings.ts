import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError, messageOf } from '../math/errors.js';
import type { Paper } from '../study/paper.js';
import { TIMINGS_VERSION, timingsSchema, type Timings } from '../study/timings.js';
import { writeWhole } from './files.js';
import { PACKAGE_ROOT } from './package.js';

function timingsPath(folder: string, benchmark: string): string {
  return join(folder, benchmark, 'timings.json');
}

/** Writes one case a line, and gives the path. */
export function writeTimings(folder: string, { cases, ...head }: Timings): string {
  const path = timingsPath(folder, head.benchmark);
  const lines = cases.map((entry) => JSON.stringify(entry)).join(',\n');
  writeWhole(path, `${JSON.stringify(head).slice(0, -1)},"cases":[\n${lines}\n]}\n`);
  return path;
}

export function readTimings(path: string): Timings {
  let content: unknown;
  try {
    content = JSON.parse(readFileSync(path, 'utf8'));
  } catch (error) {
    throw new InputError(`Cannot read run times from ${path}: ${messageOf(error)}`, { cause: error });
  }
  const { data, error } = timingsSchema.safeParse(content);
  if (data) return data;
  const [{ path: place, message }] = error.issues;
  throw new InputError(
    `${path} is not a timings file of version ${TIMINGS_VERSION} (${place.join('.') || 'top level'}: ${message}). ` +
      '"cellcache bench" writes one.',
  );
}

/** The run times that a paper's figures read: those of the given file, else those that come with the package. */
export function timingsFor(paper: Paper, given?: string): Timings | undefined {
  if (!paper.timed) return undefined;
  const path = given ?? timingsPath(join(PACKAGE_ROOT, 'figures'), paper.id);
  if (given === undefined && !existsSync(path)) return undefined;
  const timings = readTimings(path);
  if (timings.benchmark === paper.id) return timings;
  throw new InputError(`${path} holds the benchmark "${timings.benchmark}", but "${paper.id}" is needed.`);
}
