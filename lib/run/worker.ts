import { InputError } from '../math/errors.js';
import type { Paper } from '../study/paper.js';
import { runTrial, type Trial, type TrialResult } from '../study/trial.js';
import { codeChecksum } from './code.js';
import type { Bundle } from './plugins.js';
import { openInputs, type SharedInputs } from './shared-inputs.js';

export interface Task {
  paperId: string;
  /** The checksum under which the results will be stored. */
  code: string;
  bundles: Bundle[];
  trials: Trial[];
  inputs: SharedInputs;
}

/** An error loses its class between threads, so a refusal travels as a value. */
export type Reply = { results: TrialResult[] } | { refusal: string };

// What a plugin prints must not end up among the results on stdout.
console.log = console.info = console.error;

/** A thread starts sooner with one paper than with all, so it loads each from its folder when it is asked for. */
async function loadPaper(id: string, bundles: Bundle[]): Promise<Paper> {
  const exported = (await import(id === 'compare' ? '../compare/index.js' : `../papers/${id}/index.js`)) as object;
  const paper = (Object.values(exported) as Paper[]).find((value) => value.id === id)!;
  if (bundles.length === 0) return paper;
  const { loadBundle, withOwnSchemes } = await import('./plugins.js');
  return withOwnSchemes(paper, await Promise.all(bundles.map(loadBundle)));
}

export default async function runTask({ paperId, code, bundles, trials, inputs }: Task): Promise<Reply> {
  if (code !== codeChecksum(paperId))
    return { refusal: 'cellcache was rebuilt meanwhile. Restart the kernel or command.' };
  const results: TrialResult[] = [];
  try {
    const paper = await loadPaper(paperId, bundles);
    for (const trial of trials) results.push(await runTrial(paper, trial, openInputs(inputs)));
  } catch (error) {
    if (error instanceof InputError) return { refusal: error.message };
    throw error;
  }
  return { results };
}
