import { InfeasibleError, InputError, requireKnown } from '../math/errors.js';
import { describe, finiteNumber, listOf, nonNegativeNumber, orNull, requireObject } from '../math/validate.js';
import { assignByCkr } from './assignment-ckr.js';
import { assignExactly } from './assignment-exact.js';
import { assignmentGraph, profitOf } from './assignment-graph.js';

export interface AssignmentProblem {
  /** [bin][item]. Negate costs to minimise them. */
  profits: readonly ArrayLike<number>[];
  /** [bin][item]; null where the item may not go. */
  weights: readonly ArrayLike<number | null>[];
  capacities: ArrayLike<number>;
  /** Every item must get a bin. Only the exact method can promise that. Default false. */
  assignAll?: boolean;
  /** 'exact' (default), or 'ckr': Cohen-Katzir-Raz, fast and worth at least half the optimum. */
  method?: 'exact' | 'ckr';
}

export interface AssignmentSolution {
  value: number;
  /** Per item its bin, or null. */
  bins: (number | null)[];
}

const FIELDS = ['profits', 'weights', 'capacities', 'assignAll', 'method'];

/**
 * The generalized assignment problem: put items in bins, within each bin's capacity, for the largest profit.
 * @throws InfeasibleError if `assignAll` cannot be met; InputError for a ragged matrix or a bad number.
 * @example await solveAssignment({ profits: [[3, 2]], weights: [[1, 1]], capacities: [1] }) // { value: 3, bins: [0, null] }
 */
export async function solveAssignment(problem: AssignmentProblem): Promise<AssignmentSolution> {
  requireObject(problem, 'An assignment problem', FIELDS);
  const { assignAll = false, method = 'exact' } = problem;
  // Extra fields are harmless, but a misspelt option would silently change the problem.
  for (const name of Object.keys(problem)) {
    if (/^(assign|method)/i.test(name)) requireKnown('field', name, FIELDS);
  }
  if (typeof assignAll !== 'boolean')
    throw new InputError(`assignAll must be true or false, got ${describe(assignAll)}.`);
  requireKnown('method', method, ['exact', 'ckr']);
  if (assignAll && method !== 'exact') throw new InputError(`Only method "exact" can promise assignAll.`);
  const capacities = Float64Array.from(listOf(nonNegativeNumber)(problem.capacities, 'capacities'));
  const perBin = { length: capacities.length, per: 'bin' };
  const perItem = { length: problem.profits?.[0]?.length ?? 0, per: 'item' };
  const profits = listOf(listOf(finiteNumber, perItem), perBin)(problem.profits, 'profits');
  const weights = listOf(listOf(orNull(nonNegativeNumber), perItem), perBin)(problem.weights, 'weights');

  const options = Array.from({ length: perItem.length }, (_, item) =>
    weights.flatMap(({ [item]: weight }, bin) => (weight === null ? [] : [{ bin, weight }])),
  );
  const graph = assignmentGraph(capacities, options);
  const edgeProfits = Float64Array.from(graph.edges, ({ bin, item }) => profits[bin][item]);
  try {
    const assignment =
      method === 'ckr' ? assignByCkr(graph, edgeProfits) : await assignExactly(graph, edgeProfits, assignAll);
    return { value: profitOf(assignment, edgeProfits), bins: assignment.map((edge) => edge?.bin ?? null) };
  } catch (error) {
    if (!(error instanceof InfeasibleError)) throw error;
    throw new InfeasibleError('The assignment is infeasible: the items do not all fit in the bins.', { cause: error });
  }
}
