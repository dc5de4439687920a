import { resolve } from 'node:path';
import { ambientOptions, checkOptions, FILE_OPTIONS, type RunOptions } from './options.js';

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

/** The recipe as arguments of `cellcache`. Each option has a flag of its own name. */
export function argumentsOf({ command, names, options }: Recipe): string[] {
  const flags = Object.entries(options).flatMap(([name, value]) => {
    const flag = `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
    if (name === 'plugins') return (value as string[]).map((path) => `--plugin=${path}`);
    if (typeof value === 'boolean') return value ? [flag] : [];
    if (typeof value !== 'object' || Array.isArray(value)) return [`${flag}=${String(value)}`];
    return Object.entries(value ?? {}).map(([key, entry]) => `${flag}=${key}=${String(entry)}`);
  });
  return [command, ...names, ...flags];
}

/** One word for a POSIX shell. */
export function quoted(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}
