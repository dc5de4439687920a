import { unique } from '../../math/arrays.js';
import { requireKnown } from '../../math/errors.js';
import { PAPERS } from '../../papers/index.js';
import { checkOptions, type RunOptions } from '../../run/options.js';
import { verdictOf } from '../../study/verdict.js';
import { ClaimsResult, type Claim } from '../results/claims.js';
import { runExperiments } from './experiments.js';

/**
 * Runs the experiments behind claims and computes the verdicts: by paper ("jcap"), one by one ("jcap-8"), or all.
 * @example (await claims('jcap')).parts('jcap-8')
 */
export async function claims(names: string | readonly string[] = [], options: RunOptions = {}): Promise<ClaimsResult> {
  const all = PAPERS.flatMap((paper) => paper.claims.map((spec) => ({ paper, spec, experiments: spec.experiments })));
  const wanted = [names].flat();
  for (const name of wanted) {
    if (/\d$/.test(name))
      requireKnown(
        'claim',
        name,
        all.map(({ spec }) => spec.id),
      );
    else
      requireKnown(
        'paper',
        name,
        PAPERS.map((paper) => paper.id),
      );
  }
  const needs = all.filter(
    ({ paper, spec }) => wanted.length === 0 || wanted.includes(paper.id) || wanted.includes(spec.id),
  );
  const results = await runExperiments(needs, options);
  const judged: Claim[] = [];
  for (const [at, { spec }] of needs.entries()) {
    const { measured, parts } = await spec.judge(results[at]);
    const { id, where, statement, paper } = spec;
    judged.push({ id, where, statement, paper, measured, verdict: verdictOf(parts), parts });
  }
  const { preset, seed } = checkOptions(options);
  const counts = unique(results.flat().map(({ plan }) => plan.trials)).sort((a, b) => a - b);
  const trials = counts.length > 0 ? `, ${unique([counts[0], counts.at(-1)]).join(' to ')} trials a point` : '';
  return new ClaimsResult(judged, `Preset ${preset}, seed ${seed}${trials}. Brackets hold 95 % intervals.`);
}
