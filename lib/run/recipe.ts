import { resolve } from 'node:path';
import { INPUT_KINDS } from '../network/source.js';
import { ambientOptions, checkOptions, type RunOptions } from './options.js';

export const COMMANDS = ['sweep', 'figures', 'claims', 'compare', 'run'] as const;

/** A command as data: all that decides its results, and nothing of where or how fast it runs. */
export interface Recipe {
  command: (typeof COMMANDS)[number];
  names: string[];
  /** As the library takes them, with absolute paths. */
  options: Record<string, unknown>;
  /** What was given as an object or a function, and so cannot be written down. */
  inMemory: string[];
}

export const FILE_OPTIONS: readonly string[] = [...INPUT_KINDS, 'timings'];
const OF_THE_MACHINE = ['workers', 'store', 'fresh', 'slurm', 'out', 'signal'];

export function recipeOf(command: Recipe['command'], names: readonly string[], given: RunOptions): Recipe {
  const defined = (options: object): [string, unknown][] =>
    Object.entries(options).filter(([, value]) => value !== undefined);
  const { preset, seed, trials } = checkOptions({ preset: given.preset, seed: given.seed, trials: given.trials });
  const set = { ...ambientOptions().set, ...given.set };
  const merged = new Map([ambientOptions(), given, { preset, seed, trials, set }].flatMap(defined));
  const recipe: Recipe = { command, names: [...names], options: {}, inMemory: [] };
  for (const [name, value] of [...merged].sort(([a], [b]) => (a < b ? -1 : 1))) {
    if (OF_THE_MACHINE.includes(name)) continue;
    if (name === 'plugins') {
      const plugins = [value].flat();
      if (plugins.some((plugin) => typeof plugin !== 'string')) recipe.inMemory.push('a scheme');
      recipe.options.plugins = plugins.flatMap((plugin) => (typeof plugin === 'string' ? [resolve(plugin)] : []));
    } else if (!FILE_OPTIONS.includes(name) && name !== 'district') recipe.options[name] = value;
    else if (typeof value === 'string') recipe.options[name] = resolve(value);
    else recipe.inMemory.push(name);
  }
  return recipe;
}

/** @param file the kind of file that a reading option is for, if it is not for all. */
function flagsOf(name: string, value: unknown, file?: string): string[] {
  const flag = name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
  if (value === undefined) return [];
  if (name === 'plugins') return (value as string[]).map((path) => `--plugin=${path}`);
  if (typeof value === 'boolean') return value ? [`--${flag}`] : name === 'header' ? ['--no-header'] : [];
  const text = (entry: unknown): string => [(entry ?? 'none') as string].flat().join();
  if (typeof value !== 'object' || Array.isArray(value)) return [`--${flag}=${file ? `${file}=` : ''}${text(value)}`];
  return Object.entries(value ?? {}).flatMap(([key, entry]) => {
    if (name === 'read') return flagsOf(key, entry);
    return FILE_OPTIONS.includes(name)
      ? flagsOf(key, entry, name)
      : [`--${flag}=${file ? `${file}.` : ''}${key}=${text(entry)}`];
  });
}

/** The recipe as arguments of `cellcache`. Each option has a flag of its own name. */
export function argumentsOf({ command, names, options }: Recipe): string[] {
  return [command, ...names, ...Object.entries(options).flatMap(([name, value]) => flagsOf(name, value))];
}

/** One word for a POSIX shell. */
export function quoted(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}
