import { unique } from '../math/arrays.js';
import { deepCopy } from '../math/copy.js';
import { InputError, messageOf, TooHardError } from '../math/errors.js';
import { randomStreams, schemeStreams } from '../math/random.js';
import { describe } from '../math/validate.js';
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

const FAILED = 'Failed: ';

/** Why a user's scheme has no measures in a trial, if it threw or its plan was rejected. */
export function failureOf(measures: Measures): string | undefined {
  const [first] = Object.values(measures);
  const reason = typeof first === 'object' && 'undefinedBecause' in first ? first.undefinedBecause : '';
  return reason.startsWith(FAILED) ? reason : undefined;
}

async function solveAndScore(
  paper: Paper,
  name: string,
  world: unknown,
  { params, seed, draw }: Trial,
): Promise<Measures> {
  const scheme = paper.schemes[name];
  const streams = schemeStreams(randomStreams(seed, draw), name);
  if (!scheme.foreign) return paper.evaluate(world, await scheme.solve(world, params, streams), params);
  const plan = await scheme.solve(deepCopy(world), { ...params }, streams);
  if (typeof plan !== 'object' || plan === null) throw new InputError(`It gave ${describe(plan)} in place of a plan.`);
  return paper.evaluate(world, deepCopy(plan), params);
}

/** world -> scheme -> plan -> evaluate, for each scheme of one trial. */
export async function runTrial(paper: Paper, trial: Trial, inputs: Inputs): Promise<TrialResult> {
  const world = paper.drawWorld(trial.params, randomStreams(trial.seed, trial.draw), inputs);
  const result: TrialResult = {};
  for (const scheme of trial.schemes) {
    try {
      result[scheme] = requireFinite(await solveAndScore(paper, scheme, world, trial));
    } catch (error) {
      if (paper.schemes[scheme].foreign) {
        const reason = { undefinedBecause: `${FAILED}scheme ${scheme}, trial ${trial.draw}: ${messageOf(error)}` };
        result[scheme] = Object.fromEntries(Object.keys(paper.metrics).map((metric) => [metric, reason]));
        continue;
      }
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
      failureOf(own) ? own : { ...own, ...requireFinite(relative.derive(own, references, params)) },
    ]),
  );
}
