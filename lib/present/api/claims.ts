import { join } from 'node:path';
import { unique } from '../../math/arrays.js';
import { requireKnown } from '../../math/errors.js';
import { counted } from '../../math/format.js';
import { PAPERS } from '../../papers/index.js';
import { checkOptions, type RunOptions } from '../../run/options.js';
import { recipeOf } from '../../run/recipe.js';
import { writeRecord } from '../../run/record.js';
import type { ClaimSpec } from '../../study/paper.js';
import { verdictOf } from '../../study/verdict.js';
import { ClaimsResult, type Claim } from '../results/claims.js';
import { prepareOut, runWork, type Need, type OutOption, type Work } from './experiments.js';

export function claimsWork(names: readonly string[], options: RunOptions): Work<Need & { spec: ClaimSpec }> {
  checkOptions(options);
  const all = PAPERS.flatMap((paper) => paper.claims.map((spec) => ({ paper, spec, experiments: spec.experiments })));
  const known = { claim: all.map(({ spec }) => spec.id), paper: PAPERS.map(({ id }) => id) };
  for (const name of names) {
    const kind = /\d$/.test(name) ? 'claim' : 'paper';
    requireKnown(kind, name, known[kind]);
  }
  const needs = all.filter(
    ({ paper, spec }) => names.length === 0 || names.includes(paper.id) || names.includes(spec.id),
  );
  return { needs, options, recipe: recipeOf('claims', names, options) };
}

/**
 * Runs the experiments behind claims and computes the verdicts: by paper ("jcap"), one by one ("jcap-8"), or all.
 * @example (await claims('jcap')).parts('jcap-8')
 */
export async function claims(
  names: string | readonly string[] = [],
  { out, ...options }: RunOptions & OutOption = {},
): Promise<ClaimsResult> {
  const work = claimsWork([names].flat(), options);
  await prepareOut(out);
  const results = await runWork(work);
  const judged: Claim[] = [];
  for (const [at, { spec }] of work.needs.entries()) {
    const { measured, parts } = await spec.judge(results[at]);
    const { id, where, statement, paper } = spec;
    judged.push({ id, where, statement, paper, measured, verdict: verdictOf(parts), parts });
  }
  const { preset, seed } = checkOptions(options);
  const plans = results.flat().map(({ plan }) => plan);
  const counts = unique(plans.map(({ trials }) => trials)).sort((a, b) => a - b);
  const fewest = counts.length > 1 ? `${counts[0]} to ` : '';
  const trials = counts.length > 0 ? `, ${fewest}${counted(counts.at(-1)!, 'trial')} a point` : '';
  const result = new ClaimsResult(judged, `Preset ${preset}, seed ${seed}${trials}. Brackets hold 95 % intervals.`);
  if (out !== undefined) {
    const paths = [await result.save(join(out, 'claims')), await result.parts().save(join(out, 'claim-parts'))];
    await writeRecord(out, work.recipe, plans, paths.flat());
  }
  return result;
}
