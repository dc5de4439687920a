import { unique } from '../../math/arrays.js';
import { InputError, requireKnown } from '../../math/errors.js';
import { paperById, PAPERS } from '../../papers/index.js';
import type { RunOptions } from '../../run/options.js';
import { Result } from '../results/result.js';
import { runExperiments } from './experiments.js';

/** Expands "jcap" to all its figures, and checks "jcap/fig-2a". */
export function figureIds(names: readonly string[]): string[] {
  const wanted = names.length > 0 ? names : PAPERS.map((paper) => paper.id);
  return unique(
    wanted.flatMap((name) => {
      const [paperId, ...rest] = name.split('/');
      const known = paperById(paperId).figures.map((spec) => spec.id);
      const own = rest.join('/');
      if (own) requireKnown(`${paperId} figure`, own, known);
      return (own ? [own] : known).map((id) => `${paperId}/${id}`);
    }),
  );
}

/** Figures and tables by paper ("jcap") or one by one ("jcap/fig-2a"); without names, all of every paper. */
export async function figures(names: readonly string[] = [], options: RunOptions = {}): Promise<Result[]> {
  const needs = figureIds(names).map((id) => {
    const paper = paperById(id.split('/')[0]);
    const spec = paper.figures.find((candidate) => `${paper.id}/${candidate.id}` === id)!;
    return { id, paper, spec, experiments: spec.experiments };
  });
  const results = await runExperiments(needs, options);
  // A variation must not take the place of the figure itself among a report's files.
  const isVariation = Object.keys(options).some((name) => name !== 'workers' && name !== 'signal');
  return Promise.all(
    needs.map(async ({ id, spec }, at) => new Result(await spec.draw(results[at]), isVariation ? undefined : id)),
  );
}

/**
 * One figure or table, numbered as in its paper.
 * @example await figure('jcap/fig-2a', { preset: 'paper' })
 */
export async function figure(name: string, options: RunOptions = {}): Promise<Result> {
  const ids = figureIds([name]);
  if (ids[0] !== name) throw new InputError(`Name one figure: ${ids.join(', ')}.`);
  return (await figures(ids, options))[0];
}
