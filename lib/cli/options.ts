import { Option, type Command } from 'commander';
import { InputError } from '../math/errors.js';
import type { Result } from '../present/results/result.js';
import type { RunOptions } from '../run/options.js';
import { readOptions, withReadOptions, type ReadFlags } from './read-options.js';

export interface Flags extends Omit<RunOptions, 'district' | 'read' | 'signal' | 'plugins' | 'slurm'>, ReadFlags {
  plugin?: string[];
  out?: string;
  format?: 'text' | 'markdown' | 'latex' | 'csv';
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

export function wholeOption(flags: string, description: string): Option {
  return new Option(flags, description).argParser((text) => {
    if (!/^\d+$/.test(text)) throw new InputError(`${flags.split(' ')[0]} takes a whole number, got "${text}".`);
    return Number(text);
  });
}

export function varyOption(): Option {
  return new Option('--vary <name=a,b,c>', 'values of one parameter, or a range from:to:step; repeatable').argParser(
    assignments('--vary', 'name=a,b,c', String),
  );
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
  plugin: () =>
    new Option('--plugin <file>', 'a scheme of your own, in TypeScript; repeatable').argParser(
      (path: string, earlier: string[] = []) => [...earlier, path],
    ),
  timings: () => new Option('--timings <file>', 'run times from “cellcache bench”, in place of the packaged ones'),
  out: () => new Option('--out <dir>', 'folder for the files that are written'),
  store: () => new Option('--store <dir>', 'where finished trials are kept (default: data/runs)'),
  fresh: () => new Option('--fresh', 'compute every trial again, whatever is stored'),
  format: () =>
    new Option('--format <name>', 'how a table is printed')
      .choices(['text', 'markdown', 'latex', 'csv'])
      .conflicts('json'),
  json: () => new Option('--json', 'print JSON'),
};

/** Adds the named shared options, or all of them. */
export function withOptions(command: Command, names = Object.keys(OPTIONS) as (keyof typeof OPTIONS)[]): Command {
  for (const name of names) command.addOption(OPTIONS[name]());
  return names.includes('preset') && names.includes('sites') ? withReadOptions(command) : command;
}

/** The library's options for these flags. From here on, Ctrl-C ends the process and its workers with code 130. */
export function runOptions(flags: Flags): RunOptions {
  for (const [signal, code] of [
    ['SIGINT', 130],
    ['SIGTERM', 143],
  ] as const) {
    process.once(signal, () => {
      console.error('\nInterrupted. The same command goes on from the trials that are stored.');
      process.exit(code);
    });
  }
  const { preset, set, seed, trials, workers, sites, users, requests, tracks, plugin: plugins, store, fresh } = flags;
  return {
    preset,
    set,
    seed,
    trials,
    workers,
    sites,
    users,
    requests,
    tracks,
    plugins,
    store,
    fresh,
    timings: flags.timings,
    read: readOptions(flags),
  };
}

export function print({ json, format = 'text' }: Flags, result: Result | string, asJson: unknown = result): void {
  if (json) console.log(JSON.stringify(asJson, null, 2));
  else if (typeof result === 'string' || format === 'text') console.log(result.toString());
  else process.stdout.write(result[({ markdown: 'toMarkdown', latex: 'toLatex', csv: 'toCsv' } as const)[format]]());
}
