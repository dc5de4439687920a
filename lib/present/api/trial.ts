import { requireKnown } from '../../math/errors.js';
import { randomStreams, schemeStreams } from '../../math/random.js';
import { wholeNumber } from '../../math/validate.js';
import { checkOptions, settingsFor, type RunOptions } from '../../run/options.js';
import type { Measures, Paper } from '../../study/paper.js';
import type { Params } from '../../study/parameters.js';
import { resolvePoint } from '../../study/sweep-plan.js';

/** One world, open for inspection. */
export interface DrawnTrial<P, World, Plan> {
  params: P;
  world: World;
  /** A caption's sentence on where the data come from. */
  credit: string;
  /** The plan that a sweep gets from this scheme in this trial. */
  solve(scheme: string): Promise<Plan>;
  /** Checks every constraint of a plan, ours or yours, and scores it. */
  evaluate(plan: Plan): Measures;
}

/**
 * The world of one trial of a sweep (by default the first, number 0), to step through by hand.
 * @example const { solve, evaluate } = await drawTrial(jcap.paper); evaluate(await solve('greedy'))
 */
export async function drawTrial<P extends Params, World, Plan>(
  paper: Paper<P, World, Plan>,
  options: RunOptions & { trial?: number } = {},
): Promise<DrawnTrial<P, World, Plan>> {
  checkOptions(options, ['trial']);
  const { trial = 0, ...shared } = options;
  const { seed, set = {}, inputs } = await settingsFor(paper, shared);
  const params = resolvePoint(paper, set, inputs);
  const streams = randomStreams(seed, wholeNumber(trial, 'trial', 0, Number.MAX_SAFE_INTEGER));
  const world = paper.drawWorld(params, streams, inputs);
  return {
    params,
    world,
    credit: paper.describeData(inputs),
    solve: async (scheme) => {
      requireKnown(`${paper.id} scheme`, scheme, Object.keys(paper.schemes));
      return paper.schemes[scheme].solve(world, params, schemeStreams(streams, scheme));
    },
    evaluate: (plan) => paper.evaluate(world, plan, params),
  };
}
