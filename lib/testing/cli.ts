import { spawn } from 'node:child_process';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { DATA, ROOT } from './data.js';

export const MAIN = join(ROOT, 'dist/cli/main.js');

/** Starts a program. The promise has the process as `child`, and gives its exit code and output. */
export function start(program, words, { env = {}, ...options } = {}) {
  const child = spawn(program, words, { ...options, env: { ...process.env, CELLCACHE_DATA: DATA, ...env } });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].on('data', (chunk) => (output[name] += chunk));
  const ended = new Promise((done, fail) => {
    child.on('error', fail);
    child.on('close', (code, signal) => done({ code, signal, ...output }));
  });
  return Object.assign(ended, { child, output });
}

/** The built command, in `cwd`. Words come as a list, or as one text that is split at spaces. */
export function cellcache(cwd, words, env = {}) {
  return start(process.execPath, [MAIN, ...(Array.isArray(words) ? words : words.split(' '))], { cwd, env });
}

export function filesUnder(folder) {
  const paths = statSync(folder, { throwIfNoEntry: false }) ? readdirSync(folder, { recursive: true }) : [];
  return paths.filter((path) => statSync(join(folder, path), { throwIfNoEntry: false })?.isFile()).sort();
}

/** Every file of a folder by its relative path, to compare two folders byte for byte. */
export function contentsOf(folder) {
  return Object.fromEntries(filesUnder(folder).map((path) => [path, readFileSync(join(folder, path), 'latin1')]));
}

/** The lines of a store: one per scheme and trial that was computed. */
export function storedLines(store) {
  const logs = filesUnder(store).filter((path) => path.endsWith('.log'));
  return logs.flatMap((path) => readFileSync(join(store, path), 'utf8').split('\n').filter(Boolean));
}

export async function until(condition) {
  for (let waitedMs = 0; !(await condition()); waitedMs += 20) {
    if (waitedMs > 120_000) throw new Error(`Gave up waiting for ${condition}`);
    await setTimeout(20);
  }
}

/** A jcap world that takes about a millisecond. */
export const SMALL = { users: 12, stations: 3, contents: 30 };
export const SMALL_FLAGS = Object.entries(SMALL)
  .map(([name, value]) => `--set ${name}=${value}`)
  .join(' ');

/** A plugin that leaves every user on the macro cell; `before` runs first, with `world` in scope. */
export function idlePlugin(before = '') {
  return `import * as fs from 'node:fs';
import type { jcap } from 'cellcache';
export const paper = 'jcap';
export default async function (world: jcap.World): Promise<jcap.Plan> {
  ${before}
  return { association: Array.from(world.tastes, () => null), placement: Array.from(world.cacheCapacity, () => []) };
}`;
}
