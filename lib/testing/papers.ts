import { randomStreams, schemeStreams } from '../math/random.js';
import type { District } from '../network/layout.js';
import type { Inputs, Measures, Paper } from '../study/paper.js';
import type { Params } from '../study/parameters.js';
import { resolvePoint } from '../study/sweep-plan.js';
import { requireFinite } from '../study/trial.js';

export interface OpenTrial<P, World, Plan> {
  params: P;
  world: World;
  solve(scheme: string): Plan;
  /** Runs a scheme through the evaluator, and refuses a NaN as a sweep does. */
  score(scheme: string): Measures;
}

const ON_A_LINE = [0, 0, 40].map((xM) => ({ xM, yM: 0 }));
/** Sites, users and both, where two positions coincide. */
export const AWKWARD_DISTRICTS: District[] = [
  { sites: ON_A_LINE, credit: '' },
  { users: ON_A_LINE, credit: '' },
  { sites: ON_A_LINE, users: ON_A_LINE, credit: '' },
];

/** One trial of a paper whose schemes are synchronous. */
export function openTrial<P extends Params, World, Plan>(
  paper: Paper<P, World, Plan>,
  set: Params = {},
  trial = 0,
  inputs: Inputs = {},
): OpenTrial<P, World, Plan> {
  const params = resolvePoint(paper, set, inputs);
  const streams = randomStreams(1, trial);
  const world = paper.drawWorld(params, streams, inputs);
  const solve = (scheme: string): Plan =>
    paper.schemes[scheme].solve(world, params, schemeStreams(streams, scheme)) as Plan;
  return { params, world, solve, score: (scheme) => requireFinite(paper.evaluate(world, solve(scheme), params)) };
}
