import { join } from 'node:path';
import { unique } from '../../math/arrays.js';
import { InputError, requireKnown } from '../../math/errors.js';
import { PAPERS } from '../../papers/index.js';
import { checkOptions, type RunOptions } from '../../run/options.js';
import { splitPaper } from '../../run/plugins.js';
import { recipeOf } from '../../run/recipe.js';
import { writeRecord } from '../../run/record.js';
import type { Exhibit } from '../../study/exhibit.js';
import type { FigureSpec } from '../../study/paper.js';
import type { SweepData } from '../../study/sweep-data.js';
import { rowsOf } from '../export.js';
import { Result } from '../results/result.js';
import { failuresOf, paperOf, prepareOut, runWork, type Need, type OutOption, type Work } from './experiments.js';

/** Options that change no number. A figure with any other must not take the figure's own place among a report's files. */
const NEUTRAL_OPTIONS = ['workers', 'signal', 'store', 'fresh', 'slurm'];

/** Expands "jcap" to all its figures, and checks "jcap/fig-2a". */
function figureIds(names: readonly string[]): string[] {
  const wanted = names.length > 0 ? names : PAPERS.map((paper) => paper.id);
  return unique(
    wanted.flatMap((name) => {
      const [paperId, ...rest] = name.split('/');
      const known = paperOf(paperId).figures.map((spec) => spec.id);
      const own = rest.join('/');
      if (own) requireKnown(`${paperId} figure`, own, known);
      return (own ? [own] : known).map((id) => `${paperId}/${id}`);
    }),
  );
}

export function figuresWork(
  names: readonly string[],
  options: RunOptions,
): Work<Need & { id: string; spec: FigureSpec }> {
  checkOptions(options);
  const needs = figureIds(names).map((id) => {
    const paper = paperOf(id.split('/')[0]);
    const spec = paper.figures.find((candidate) => `${paper.id}/${candidate.id}` === id)!;
    return { id, paper, spec, experiments: spec.experiments };
  });
  return { needs, options, recipe: recipeOf('figures', names, options) };
}

function warnOfUnshownSchemes(id: string, exhibit: Exhibit, data: SweepData[]): void {
  const own = unique(data.flatMap(({ plan }) => splitPaper(plan.paper).own.map(({ name }) => name)));
  const drawn =
    'series' in exhibit ? exhibit.series.filter(({ points }) => points.some(({ y }) => y !== null)) : rowsOf(exhibit);
  const unshown = own.filter((name) => !JSON.stringify(drawn).includes(JSON.stringify(name).slice(1, -1)));
  if (unshown.length > 0) console.warn(`${id} has no value to show for ${unshown.join(', ')}.`);
}

/** Draws the figures of some work, and with `out` saves them as `<out>/<paper>/<figure>.*`. */
export async function drawFigures(
  work: ReturnType<typeof figuresWork>,
  out?: string,
): Promise<{ results: Result[]; paths: string[] }> {
  await prepareOut(out);
  const data = await runWork(work);
  const isVariation = Object.keys(work.options).some((name) => !NEUTRAL_OPTIONS.includes(name));
  const [results, paths]: [Result[], string[]] = [[], []];
  for (const [at, { id, spec }] of work.needs.entries()) {
    const exhibit = await spec.draw(data[at]);
    warnOfUnshownSchemes(id, exhibit, data[at]);
    results.push(new Result(exhibit, isVariation ? undefined : id, failuresOf(data[at])));
    if (out !== undefined) paths.push(...(await results[at].save(join(out, id))));
  }
  const plans = data.flat().map(({ plan }) => plan);
  if (out !== undefined) await writeRecord(out, work.recipe, plans, paths);
  return { results, paths };
}

/** Figures and tables by paper ("jcap") or one by one ("jcap/fig-2a"); without names, all of every paper. */
export async function figures(
  names: string | readonly string[] = [],
  { out, ...options }: RunOptions & OutOption = {},
): Promise<Result[]> {
  return (await drawFigures(figuresWork([names].flat(), options), out)).results;
}

/**
 * One figure or table, numbered as in its paper.
 * @example await figure('jcap/fig-2a', { preset: 'paper' })
 */
export async function figure(name: string, options: RunOptions & OutOption = {}): Promise<Result> {
  const ids = figureIds([name]);
  if (ids[0] !== name) throw new InputError(`Name one figure: ${ids.join(', ')}.`);
  return (await figures(ids, options))[0];
}
