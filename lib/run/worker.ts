import { InputError } from '../math/errors.js';
import { runTrial, type Trial, type TrialResult } from '../study/trial.js';
import { codeChecksum } from './code.js';
import { loadBundle, withOwnSchemes, type Bundle } from './plugins.js';
import { openInputs, type SharedInputs } from './shared-inputs.js';
import { STUDIES } from './studies.js';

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
// Taken now, while the files still match what this thread has loaded.
codeChecksum('');

export default async function runTask({ paperId, code, bundles, trials, inputs }: Task): Promise<Reply> {
  if (code !== codeChecksum(paperId))
    return { refusal: 'cellcache was rebuilt meanwhile. Restart the kernel or command.' };
  const results: TrialResult[] = [];
  try {
    const base = STUDIES.find(({ id }) => id === paperId)!;
    const paper = withOwnSchemes(base, await Promise.all(bundles.map(loadBundle)));
    for (const trial of trials) results.push(await runTrial(paper, trial, openInputs(inputs)));
  } catch (error) {
    if (error instanceof InputError) return { refusal: error.message };
    throw error;
  }
  return { results };
}
