import { join } from 'node:path';
import { requireKnown } from '../../math/errors.js';
import { writeWhole } from '../../run/files.js';
import { checkOptions, type RunOptions } from '../../run/options.js';
import { recipeOf } from '../../run/recipe.js';
import { writeRecord } from '../../run/record.js';
import type { Value } from '../../study/parameters.js';
import { axisValues } from '../../study/quantities.js';
import type { SweepData } from '../../study/sweep-data.js';
import { SweepResult } from '../results/sweep.js';
import { paperOf, prepareOut, runWork, type OutOption, type PaperRef, type Work } from './experiments.js';

export interface SweepOptions extends RunOptions, OutOption {
  /**
   * Per parameter a list of values, or a range "from:to:step"; every combination is one point.
   * Default: the default point alone.
   */
  vary?: Record<string, string | readonly Value[]>;
  /** Default: those of the paper's main figures. Your own `plugins` are added. */
  schemes?: readonly string[];
  /** The metric that the result shows and plots. Default: the paper's objective. */
  metric?: string;
}

export async function sweepWork(paperRef: PaperRef, options: SweepOptions): Promise<Work> {
  checkOptions(options, ['vary', 'schemes', 'metric']);
  const paper = paperOf(paperRef);
  const { vary: given = {}, schemes = paper.mainSchemes, metric, ...shared } = options;
  if (metric !== undefined) requireKnown('metric', metric, Object.keys(paper.metrics));
  const vary: Record<string, Value[]> = {};
  for (const [name, values] of Object.entries(given)) vary[name] = await axisValues(paper.parameters, name, values);
  const recipe = recipeOf('sweep', [paper.id], options);
  if (typeof paperRef !== 'string') recipe.inMemory.push('a paper');
  return { needs: [{ paper, experiments: [{ schemes, vary }] }], options: shared, recipe };
}

async function saveSweep(result: SweepResult, { plan }: SweepData, stem: string, metric?: string): Promise<string[]> {
  const paths = [...(await result.plot().save(stem)), `${stem}-rows.csv`];
  writeWhole(`${stem}-rows.csv`, result.toCsv());
  const { paper, schemes, axes } = plan;
  if (schemes.length < 2 || Object.keys(axes).length === 0 || (metric && paper.metrics[metric].per)) return paths;
  const scheme = schemes.find((name) => paper.schemes[name].foreign) ?? schemes[0];
  const reference = schemes.find((name) => name !== scheme)!;
  return [...paths, ...(await result.plotGain(scheme, reference).save(`${stem}-gain`))];
}

/**
 * Runs schemes on the same random worlds, on worker threads.
 * @example (await sweep('jcap', { vary: { users: '100:600:100' } })).plot()
 */
export async function sweep(paperRef: PaperRef, { out, ...options }: SweepOptions = {}): Promise<SweepResult> {
  const work = await sweepWork(paperRef, options);
  await prepareOut(out);
  const [[data]] = await runWork(work);
  const result = new SweepResult(data, options.metric);
  if (out !== undefined) {
    const paths = await saveSweep(result, data, join(out, data.plan.paper.id, 'sweep'), options.metric);
    await writeRecord(out, work.recipe, [data.plan], paths);
  }
  return result;
}
