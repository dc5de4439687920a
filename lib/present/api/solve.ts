import { readInstanceFile } from '../../inputs/instance.js';
import { InputError, requireKnown } from '../../math/errors.js';
import { formatNumber } from '../../math/format.js';
import { randomStreams, schemeStreams } from '../../math/random.js';
import { evaluate, type Score } from '../../papers/jcap/evaluate.js';
import { parseInstance, type InstanceData, type Plan } from '../../papers/jcap/instance.js';
import { parameters } from '../../papers/jcap/parameters.js';
import { schemes } from '../../papers/jcap/schemes.js';
import { checkOptions, type RunOptions } from '../../run/options.js';
import { resolveParameters } from '../../study/parameters.js';
import { Result } from '../results/result.js';

export interface SolveOptions extends Pick<RunOptions, 'seed' | 'set'> {
  /** Default 'improved', which works at any size. */
  scheme?: string;
}

/** The other parameters describe random worlds, which a given instance replaces. */
const SOLVER_PARAMETERS = ['assignmentStep', 'stopRule', 'maxNodes'];

/** A plan for one jcap instance, checked and scored. It shows as one row per cell. */
export class Solution extends Result {
  readonly hitRatio: number;
  /** No plan has a higher hit ratio. */
  readonly upperBound: number;
  /** Whether the bound proves this plan optimal. */
  readonly optimal: boolean;
  /** Per user a cell index from 0, or null for the macro cell. */
  readonly association: (number | null)[];
  /** Per cell its item indices, ascending. */
  readonly placement: number[][];
  /** For `iterative`: the hit ratio at its infeasible start, and after each half-step. */
  readonly trace?: { start: number; steps: number[] };

  /** @internal */
  constructor(scheme: string, plan: Plan, { hitRatio, upperBound, startValue, progress }: Score) {
    const placement = plan.placement.map((items) => items.toSorted((a, b) => a - b));
    const usersOf = (cell: number | null): string =>
      plan.association.flatMap((own, user) => (own === cell ? [user] : [])).join(' ');
    const rows = placement.map((items, cell) => ({ cell: String(cell), users: usersOf(cell), items: items.join(' ') }));
    if (plan.association.includes(null)) rows.push({ cell: 'macro', users: usersOf(null), items: '' });
    const optimal = plan.proof?.optimal ?? upperBound === hitRatio;
    const standing = optimal ? 'proven optimal' : `upper bound ${formatNumber(upperBound)}`;
    const cutShort = plan.proof?.optimal === false ? ' (the search was cut short at maxNodes)' : '';
    super({ title: `${scheme}: hit ratio ${formatNumber(hitRatio)}, ${standing}${cutShort}`, rows });
    this.hitRatio = hitRatio;
    this.upperBound = upperBound;
    this.optimal = optimal;
    this.association = plan.association;
    this.placement = placement;
    if (startValue !== undefined && progress) this.trace = { start: startValue, steps: progress };
  }

  /** The output of `cellcache solve --json`. */
  toJSON(): Pick<Solution, 'hitRatio' | 'upperBound' | 'optimal' | 'association' | 'placement'> {
    const { hitRatio, upperBound, optimal, association, placement } = this;
    return { hitRatio, upperBound, optimal, association, placement };
  }
}

/**
 * Solves one jcap instance, given as data or as the path of a JSON file.
 * @example (await solve('data/jcap/tiny.json', { scheme: 'exact' })).hitRatio // 0.6333…
 */
export async function solve(instance: InstanceData | string, options: SolveOptions = {}): Promise<Solution> {
  for (const name of Object.keys(options)) requireKnown('option', name, ['scheme', 'seed', 'set']);
  const { scheme = 'improved', set = {} } = options;
  requireKnown('jcap scheme', scheme, Object.keys(schemes));
  const params = resolveParameters(parameters, set);
  const unused = Object.keys(set).find((name) => !SOLVER_PARAMETERS.includes(name));
  if (unused)
    throw new InputError(`${unused} has no effect on a given instance; only ${SOLVER_PARAMETERS.join(', ')} do.`);
  const streams = randomStreams(checkOptions({ seed: options.seed }).seed, 0);
  const parsed = parseInstance(typeof instance === 'string' ? await readInstanceFile(instance) : instance);
  const plan = await schemes[scheme].solve(parsed, params, schemeStreams(streams, scheme));
  return new Solution(scheme, plan, evaluate(parsed, plan));
}
