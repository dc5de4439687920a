import { unique } from '../math/arrays.js';
import { InputError, messageOf, TooHardError } from '../math/errors.js';
import { randomStreams } from '../math/random.js';
import type { Inputs, Measures, Paper } from './paper.js';
import type { Params } from './parameters.js';
import type { SweepPlan } from './sweep-plan.js';

/** One world and the schemes to run on it. With the inputs, it decides every number of the trial. */
export interface Trial {
  params: Params;
  seed: number;
  /** The trial's number; with the point's values in front where points are independent. */
  draw: string;
  schemes: string[];
  skipRefusals: boolean;
}

/** Per scheme, its measures. */
export type TrialResult = Record<string, Measures>;

export function trialOf(plan: SweepPlan, params: Params, trial: number): Trial {
  const place = plan.independentPoints
    ? Object.keys(plan.axes)
        .sort()
        .map((name) => `${name}=${params[name]}`)
    : [];
  return {
    params,
    seed: plan.seed,
    draw: [...place, trial].join(','),
    schemes: unique([...plan.schemes, ...(plan.paper.relative?.references ?? [])]),
    skipRefusals: plan.skipRefusals,
  };
}

/** No NaN gets past this point. */
export function requireFinite(measures: Measures): Measures {
  for (const [name, measure] of Object.entries(measures)) {
    const values = typeof measure === 'number' ? [measure] : 'undefinedBecause' in measure ? [] : measure;
    if (!values.every(Number.isFinite)) throw new Error(`metric ${name} is not finite`);
  }
  return measures;
}

/** world -> scheme -> plan -> evaluate, for each scheme of one trial. */
export async function runTrial(paper: Paper, trial: Trial, inputs: Inputs): Promise<TrialResult> {
  const { params } = trial;
  const streams = randomStreams(trial.seed, trial.draw);
  const world = paper.drawWorld(params, streams, inputs);
  const result: TrialResult = {};
  for (const scheme of trial.schemes) {
    try {
      const plan = await paper.schemes[scheme].solve(world, params, (purpose) => streams(`${scheme}/${purpose}`));
      result[scheme] = requireFinite(paper.evaluate(world, plan, params));
    } catch (error) {
      if (error instanceof TooHardError && trial.skipRefusals) {
        result[scheme] = {
          [Object.keys(paper.metrics)[0]]: { undefinedBecause: 'the scheme refused them as too hard' },
        };
        continue;
      }
      const Failure = error instanceof InputError ? InputError : Error;
      throw new Failure(`Scheme ${scheme}, trial ${trial.draw}: ${messageOf(error)}`, { cause: error });
    }
  }
  return result;
}

/** Adds the metrics that are normalised across schemes. */
export function withRelativeMetrics(paper: Paper, params: Params, result: TrialResult): TrialResult {
  const { relative } = paper;
  if (!relative) return result;
  const references = relative.references.map((scheme) => result[scheme]);
  return Object.fromEntries(
    Object.entries(result).map(([scheme, own]) => [
      scheme,
      { ...own, ...requireFinite(relative.derive(own, references, params)) },
    ]),
  );
}
