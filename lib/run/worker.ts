import { InputError } from '../math/errors.js';
import { paperById } from '../papers/index.js';
import { runTrial, type Trial, type TrialResult } from '../study/trial.js';
import { openInputs, type SharedInputs } from './shared-inputs.js';

export interface Task {
  paperId: string;
  trials: Trial[];
  inputs: SharedInputs;
}

/** An error loses its class between threads, so a refusal travels as a value. */
export type Reply = { results: TrialResult[] } | { refusal: string };

export default async function runTask({ paperId, trials, inputs }: Task): Promise<Reply> {
  const results: TrialResult[] = [];
  try {
    for (const trial of trials) results.push(await runTrial(paperById(paperId), trial, openInputs(inputs)));
  } catch (error) {
    if (error instanceof InputError) return { refusal: error.message };
    throw error;
  }
  return { results };
}
