import { Option, type Command } from 'commander';
import { InputError } from '../math/errors.js';
import { requireUncommitted } from '../present/committed.js';
import { requireWritable } from '../run/files.js';
import type { RunOptions } from '../run/options.js';
import { readOptions, withReadOptions, type ReadFlags } from './read-options.js';

export interface Flags extends Omit<RunOptions, 'district' | 'read' | 'signal'>, ReadFlags {
  out?: string;
  store?: string;
  fresh?: boolean;
  json?: boolean;
}

/** Collects repeated `--flag name=value` options. */
export function assignments<T>(flag: string, example: string, read: (text: string) => T) {
  return (text: string, earlier: Record<string, T> = {}): Record<string, T> => {
    const [, name, value] = /^\s*([^=\s]+)\s*=(.*)$/s.exec(text) ?? [];
    if (!name) throw new InputError(`${flag} takes ${example}, got "${text}".`);
    if (Object.hasOwn(earlier, name)) throw new InputError(`${flag} names ${name} twice.`);
    return { ...earlier, [name]: read(value.trim()) };
  };
}

export function commaList(text: string): string[] {
  return text.split(',').map((entry) => entry.trim());
}

function wholeOption(flags: string, description: string): Option {
  return new Option(flags, description).argParser((text) => {
    if (!/^\d+$/.test(text)) throw new InputError(`${flags.split(' ')[0]} takes a whole number, got "${text}".`);
    return Number(text);
  });
}

const OPTIONS = {
  preset: () => new Option('--preset <name>', 'quick (default), or paper for the papers’ own trial counts'),
  set: () =>
    new Option('--set <name=value>', 'change a parameter; repeatable').argParser(
      assignments('--set', 'name=value', String),
    ),
  seed: () => wholeOption('--seed <n>', 'seed of all random draws (default: 1)'),
  trials: () => wholeOption('--trials <n>', 'trials a point, in place of the preset’s'),
  workers: () => wholeOption('--workers <n>', 'worker threads (default: one per core)'),
  sites: () => new Option('--sites <file>', 'positions of the cells'),
  users: () => new Option('--users <file>', 'positions of the users'),
  requests: () => new Option('--requests <file>', 'a log of requests, in place of the random demand'),
  tracks: () => new Option('--tracks <file>', 'recorded movement, in place of the random walks'),
  out: () => new Option('--out <dir>', 'folder for the files that are written'),
  store: () => new Option('--store <dir>', 'reserved: trials are not yet stored between runs'),
  fresh: () => new Option('--fresh', 'reserved: every run computes its trials afresh'),
  json: () => new Option('--json', 'print JSON'),
};

/** Adds the named shared options, or all of them. */
export function withOptions(command: Command, names = Object.keys(OPTIONS) as (keyof typeof OPTIONS)[]): Command {
  for (const name of names) command.addOption(OPTIONS[name]());
  return names.includes('sites') ? withReadOptions(command) : command;
}

/** The library's options for these flags. From here on, Ctrl-C ends the process and its workers with code 130. */
export function runOptions(flags: Flags): RunOptions {
  const { preset, set, seed, trials, workers, sites, users, requests, tracks } = flags;
  process.once('SIGINT', () => {
    console.error('\nInterrupted.');
    process.exit(130);
  });
  return { preset, set, seed, trials, workers, sites, users, requests, tracks, read: readOptions(flags) };
}

export function print({ json }: Flags, result: { toString(): string }, asJson: unknown = result): void {
  console.log(json ? JSON.stringify(asJson, null, 2) : result.toString());
}

/** Refuses, before any work, an output folder that cannot or must not be written. It is made with its first file. */
export function prepareOut(out: string | undefined): void {
  if (out === undefined) return;
  requireUncommitted(out);
  requireWritable(out);
}
