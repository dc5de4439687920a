import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { InputError, requireKnown } from '../math/errors.js';
import { wholeNumber } from '../math/validate.js';
import type { Paper, Preset } from '../study/paper.js';
import type { Params } from '../study/parameters.js';
import { inOwnUnits } from '../study/quantities.js';
import type { Settings } from '../study/sweep-plan.js';
import { DATA_OPTION_NAMES, inputsFor, portableData, type DataOptions } from './inputs.js';
import { loadPlugins, type Plugin } from './plugins.js';
import type { SlurmOptions } from './slurm-script.js';
import { defaultStore } from './store.js';
import { readTimings, timingsFor } from './timings.js';

/** What every library call that runs trials accepts; the command line's shared options have the same names. */
export interface RunOptions extends DataOptions {
  /** 'quick' (default) has the paper's models and sizes with fewer trials than 'paper'. */
  preset?: Preset;
  /** Parameter values in place of the defaults. Text may carry a unit: '20 Mbit/s'. */
  set?: Params;
  /** Default 1. */
  seed?: number;
  /** Trials a point, in place of the preset's. */
  trials?: number;
  /** Worker threads; default one per core. No result depends on it. */
  workers?: number;
  /** Schemes of your own, to run beside the paper's: functions, or paths of files. */
  plugins?: readonly Plugin[];
  /** The folder in which finished trials are kept; default data/runs. False keeps none. */
  store?: string | false;
  /** Computes every trial again, whatever is stored. */
  fresh?: boolean;
  /** Computes the trials as a Slurm job array. The nodes must share the store. */
  slurm?: boolean | SlurmOptions;
  /** A file that `cellcache bench` wrote, in place of the run times that come with the package. */
  timings?: string;
  /** Stops the workers. */
  signal?: AbortSignal;
}

const OPTION_NAMES = [
  'preset',
  'set',
  'seed',
  'trials',
  'workers',
  'plugins',
  'store',
  'fresh',
  'slurm',
  'timings',
  'signal',
  ...DATA_OPTION_NAMES,
];
const MAX_WORKERS = 1024;

/** How `cellcache run` hands its options, as JSON, to the library calls in a notebook. */
export const AMBIENT_VARIABLE = 'CELLCACHE_OPTIONS';

export function ambientOptions(): RunOptions {
  return JSON.parse(process.env[AMBIENT_VARIABLE] ?? '{}') as RunOptions;
}

/** Checks the options, and fills in those of the surrounding `cellcache run`, except for parameters and data. */
export function checkOptions(
  options: RunOptions,
  ownNames: readonly string[] = [],
): Omit<Settings, 'inputs' | 'set'> & { workers: number } {
  for (const name of Object.keys(options)) requireKnown('option', name, [...ownNames, ...OPTION_NAMES]);
  const ambient = ambientOptions();
  const preset = options.preset ?? ambient.preset ?? 'quick';
  requireKnown('preset', preset, ['quick', 'paper']);
  const trials = options.trials ?? ambient.trials;
  return {
    preset,
    seed: wholeNumber(options.seed ?? ambient.seed ?? 1, 'seed', 0, Number.MAX_SAFE_INTEGER),
    trials: trials === undefined ? undefined : wholeNumber(trials, 'trials', 1, 1e6),
    workers: wholeNumber(options.workers ?? ambient.workers ?? availableParallelism(), 'workers', 1, MAX_WORKERS),
  };
}

/** Those of the values that are parameters of this paper. */
export function knownTo(paper: Paper, set: Params = {}): Params {
  return Object.fromEntries(Object.entries(set).filter(([name]) => Object.hasOwn(paper.parameters.shape, name)));
}

/** Refuses a name that none of the papers has. */
export function requireKnownToSome(papers: readonly Paper[], set: Params = {}): void {
  const known = new Set(papers.flatMap((paper) => Object.keys(paper.parameters.shape)));
  for (const name of Object.keys(set)) requireKnown('parameter', name, [...known]);
}

/** All that the options decide about one paper's experiments, with the user's files read. */
export async function settingsFor(paper: Paper, options: RunOptions, ownNames?: readonly string[]): Promise<Settings> {
  const { preset, seed, trials } = checkOptions(options, ownNames);
  const set = await inOwnUnits(paper.parameters, { ...knownTo(paper, ambientOptions().set), ...options.set });
  const inputs = await inputsFor(paper, options, ambientOptions());
  const timings = timingsFor(paper, options.timings ?? ambientOptions().timings);
  return { preset, seed, trials, set, inputs: timings ? { ...inputs, timings } : inputs };
}

/** The options for another process, which may have another working directory. Their files are read once, as a check. */
export async function optionsAsJson(options: RunOptions): Promise<string> {
  if (options.slurm)
    throw new InputError('Slurm runs figures, claims and sweeps; notebooks then find them in the store.');
  const plugins = (await loadPlugins(options.plugins)).map(({ name, paper, bundle }) => {
    if (bundle && paper) return resolve(bundle.path);
    throw new InputError(
      `To join the notebooks, ${name} must be a file that names its paper: export const paper = 'jcap'.`,
    );
  });
  const store = options.store === false ? false : resolve(options.store ?? defaultStore());
  const timings = options.timings && resolve(options.timings);
  if (timings) readTimings(timings);
  return JSON.stringify({ ...options, ...(await portableData(options)), plugins, store, timings, signal: undefined });
}
