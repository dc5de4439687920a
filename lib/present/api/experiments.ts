import { resolve } from 'node:path';
import { unique } from '../../math/arrays.js';
import { InputError } from '../../math/errors.js';
import { paperById } from '../../papers/index.js';
import { runSweeps, type Execution } from '../../run/execute.js';
import { requireWritable } from '../../run/files.js';
import {
  ambientOptions,
  checkOptions,
  knownTo,
  requireKnownToSome,
  settingsFor,
  type RunOptions,
} from '../../run/options.js';
import { loadPlugins, withOwnSchemes, type OwnScheme } from '../../run/plugins.js';
import type { Recipe } from '../../run/recipe.js';
import { runsIn } from '../../run/record.js';
import type { ArrayJob } from '../../run/slurm-script.js';
import { onSlurm } from '../../run/slurm.js';
import { defaultStore, openStore, Store } from '../../run/store.js';
import { STUDIES } from '../../run/studies.js';
import type { Experiment, Paper } from '../../study/paper.js';
import type { SweepData } from '../../study/sweep-data.js';
import { planSweep, type SweepPlan } from '../../study/sweep-plan.js';
import { requireUncommitted } from '../committed.js';
import { startProgress } from '../display.js';

/** One of our papers by its id, or a paper of your own. */
export type PaperRef = string | Paper;

export function paperOf(paper: PaperRef): Paper {
  return typeof paper === 'string' ? paperById(paper, STUDIES) : paper;
}

/** A figure, a claim or a sweep: whatever needs experiments of one paper. */
export interface Need {
  paper: Paper;
  experiments: readonly Experiment[];
}

/** Everything that one command has to compute. */
export interface Work<N extends Need = Need> {
  needs: readonly N[];
  options: RunOptions;
  recipe: Recipe;
}

export interface OutOption {
  /** A folder for the files, with a record from which `rerun` makes them again. */
  out?: string;
}

/** Refuses, before any work, an output folder that cannot or must not be written. It is made with its first file. */
export async function prepareOut(out: string | undefined): Promise<void> {
  if (out === undefined) return;
  requireUncommitted(out);
  requireWritable(out);
  await runsIn(out);
}

/** The user's schemes, each with its paper. Those of a surrounding `cellcache run` join only where they fit. */
async function ownSchemes(papers: Paper[], { options, recipe }: Work): Promise<OwnScheme[]> {
  if (recipe.command === 'claims') {
    if (options.plugins?.length) console.warn('Claims are about the papers’ schemes, so yours are left out.');
    return [];
  }
  if (!options.plugins) return loadPlugins(ambientOptions().plugins);
  const ids = papers.map(({ id }) => id);
  return (await loadPlugins(options.plugins)).map((own) => {
    if (own.paper === undefined ? ids.length === 1 : ids.includes(own.paper))
      return { ...own, paper: own.paper ?? ids[0] };
    throw new InputError(
      own.paper === undefined
        ? `Which paper is ${own.name} for? Name one paper, or add export const paper = '${ids[0]}' to its file.`
        : `${own.name} is a scheme for ${own.paper}, not for ${ids.join(' or ')}.`,
    );
  });
}

/** Checks every experiment and reads the user's files. Gives each need its plans. */
export async function planWork(work: Work): Promise<SweepPlan[][]> {
  const { needs, options } = work;
  const papers = unique(needs.map((need) => need.paper));
  requireKnownToSome(papers, options.set);
  const allOwn = await ownSchemes(papers, work);
  const plans = needs.map((): SweepPlan[] => []);
  for (const base of papers) {
    const settings = await settingsFor(base, { ...options, set: knownTo(base, options.set) });
    const own = allOwn.filter(({ paper }) => paper === base.id);
    const paper = withOwnSchemes(base, own);
    needs.forEach((need, at) => {
      if (need.paper !== base) return;
      plans[at] = need.experiments.map((experiment) =>
        planSweep(paper, { ...experiment, schemes: [...experiment.schemes, ...own.map(({ name }) => name)] }, settings),
      );
    });
  }
  for (const name of Object.keys(options.set ?? {})) {
    if (plans.flat().some(({ axes }) => Object.hasOwn(axes, name))) {
      console.warn(`Where ${name} is varied, the value set for it is not used.`);
    }
  }
  return plans;
}

export function executionOf(options: RunOptions): Execution {
  const ambient = ambientOptions();
  const where = options.store ?? ambient.store ?? defaultStore();
  const folder = where === false ? undefined : resolve(where);
  // Under `cellcache run --fresh`, the cells of a notebook still share what they compute.
  const store = options.fresh ? new Store(folder, true) : openStore(folder, ambient.fresh ?? false);
  return { workers: checkOptions(options).workers, store, startProgress, signal: options.signal };
}

export function arrayJobOf({ options, recipe }: Work, store: Store): ArrayJob {
  return {
    recipe,
    store,
    workers: options.workers ?? 1,
    slurm: typeof options.slurm === 'object' ? options.slurm : {},
  };
}

/** Checks all the experiments, and only then runs them together. Gives each need its own results. */
export async function runWork(work: Work): Promise<SweepData[][]> {
  const execution = executionOf(work.options);
  const plans = await planWork(work);
  const elsewhere = work.options.slurm ? onSlurm(arrayJobOf(work, execution.store), startProgress) : undefined;
  const results = await runSweeps(plans.flat(), { ...execution, elsewhere });
  for (const failure of failuresOf(results)) console.error(failure);
  return plans.map(({ length }) => results.splice(0, length));
}

export function failuresOf(results: readonly SweepData[]): string[] {
  return unique(results.flatMap((data) => data.failures()));
}
