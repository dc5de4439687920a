import { unique } from '../math/arrays.js';
import { InputError, requireKnown } from '../math/errors.js';
import { counted } from '../math/format.js';
import type { Experiment, Inputs, Paper, Preset } from './paper.js';
import { parseParameter, resolveParameters, type Params, type Value } from './parameters.js';

/** What the user may change about any experiment. */
export interface Settings {
  preset: Preset;
  seed: number;
  trials?: number;
  /** Wins over the experiment's fixed values, but not over its axes. */
  set?: Params;
  inputs: Inputs;
}

/** An experiment with everything decided and checked. */
export interface SweepPlan {
  paper: Paper;
  axes: Record<string, Value[]>;
  /** All parameters of each point. The last axis changes fastest. */
  points: Params[];
  schemes: string[];
  trials: number;
  seed: number;
  inputs: Inputs;
  independentPoints: boolean;
  skipRefusals: boolean;
}

/** Results are held in memory, at some hundred bytes per scheme and trial. */
const MAX_TRIALS_IN_ALL = 2_000_000;

function parseAxis(paper: Paper, name: string, values: readonly Value[]): Value[] {
  if (!Array.isArray(values) || values.length === 0)
    throw new InputError(`Give a list of values to vary ${name} over.`);
  return unique(values.map((value) => parseParameter(paper.parameters, name, value)));
}

/** All parameters of one point, checked. */
export function resolvePoint<P extends Params>(paper: Paper<P>, changes: Params, inputs: Inputs): P {
  const params = resolveParameters(paper.parameters, { ...paper.defaultsFrom?.(inputs), ...changes });
  paper.checkParameters?.(params, inputs);
  return params;
}

/** @throws InputError for an unknown name or a value out of range; no work has started by then. */
export function planSweep(paper: Paper, experiment: Experiment, settings: Settings): SweepPlan {
  const { inputs, seed } = settings;
  const schemes = unique(experiment.schemes);
  if (schemes.length === 0) throw new InputError('Name at least one scheme.');
  for (const scheme of schemes) requireKnown(`${paper.id} scheme`, scheme, Object.keys(paper.schemes));
  const axes = Object.entries({ ...experiment.vary, ...(settings.preset === 'quick' && experiment.quickVary) }).map(
    ([name, values]) => [name, parseAxis(paper, name, values)] as const,
  );
  const trials = settings.trials ?? (experiment.trials ?? paper.trials)[settings.preset];
  const total = axes.reduce((product, [, values]) => product * values.length, trials);
  if (total > MAX_TRIALS_IN_ALL) {
    throw new InputError(
      `This sweep has ${counted(total, 'trial')} in all; the limit is ${counted(MAX_TRIALS_IN_ALL, 'trial')}.`,
    );
  }
  const presetDefaults = settings.preset === 'quick' ? paper.quickDefaults : {};
  let points: Params[] = [{ ...presetDefaults, ...experiment.set, ...settings.set }];
  for (const [name, values] of axes) {
    points = points.flatMap((point) => values.map((value) => ({ ...point, [name]: value })));
  }
  return {
    paper,
    axes: Object.fromEntries(axes),
    points: points.map((point) => resolvePoint(paper, point, inputs)),
    schemes,
    trials,
    seed,
    inputs,
    independentPoints: experiment.independentPoints ?? false,
    skipRefusals: experiment.skipRefusals ?? false,
  };
}

/** The values that a point has on the given axes. */
export function pick(point: Params, names: readonly string[]): Params {
  return Object.fromEntries(names.map((name) => [name, point[name]]));
}
