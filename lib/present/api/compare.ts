import { join } from 'node:path';
import { compareStudy } from '../../compare/index.js';
import { crossMap, differences, paretoFront, trendChart } from '../../compare/pictures.js';
import { CROSSES, METHODS } from '../../compare/schemes.js';
import { InputError } from '../../math/errors.js';
import { describe } from '../../math/validate.js';
import { writeWhole } from '../../run/files.js';
import { checkOptions } from '../../run/options.js';
import { recipeOf } from '../../run/recipe.js';
import { writeRecord } from '../../run/record.js';
import { metricChart } from '../../study/curves.js';
import type { Exhibit } from '../../study/exhibit.js';
import type { SweepData } from '../../study/sweep-data.js';
import { saveExhibit } from '../export.js';
import { ComparisonResult } from '../results/comparison.js';
import { prepareOut, runWork, type Work } from './experiments.js';
import { sweepWork, type SweepOptions } from './sweep.js';

export interface CompareOptions extends Omit<SweepOptions, 'metric' | 'schemes'> {
  /** Methods, or crosses such as "lru+ofdma". Default: the ten methods. Your own `plugins` are added. */
  schemes?: readonly string[];
  /** Adds every placement with every association. */
  cross?: boolean;
}

export async function compareWork(options: CompareOptions): Promise<Work> {
  checkOptions(options, ['vary', 'schemes', 'cross']);
  const { cross = false, schemes = METHODS, ...shared } = options;
  if (typeof cross !== 'boolean') throw new InputError(`cross is true or false, got ${describe(cross)}.`);
  const work = await sweepWork(compareStudy.id, { ...shared, schemes: cross ? [...schemes, ...CROSSES] : schemes });
  return { ...work, recipe: recipeOf('compare', [], options) };
}

/** By file name. Pictures of one point show the first. */
function picturesOf(data: SweepData): Record<string, Exhibit> {
  const { schemes, axes } = data.plan;
  const pictures: Record<string, Exhibit> = { pareto: paretoFront(data, 'Hit ratio against latency') };
  if (CROSSES.every((scheme) => schemes.includes(scheme))) {
    return {
      ...pictures,
      'cross-hit-ratio': crossMap(data, 'Hit ratio of any placement with any association', 'hitRatio'),
      'cross-latency': crossMap(data, 'Latency of any placement with any association', 'totalLatencyS'),
    };
  }
  if (schemes.length > 1) pictures.differences = differences(data, 'What each method changes');
  const varied = Object.keys(axes);
  if (varied.length === 1) pictures.trend = trendChart(data, `The methods against ${varied[0]}`);
  if (varied.length > 1) {
    pictures['trend-hit-ratio'] = metricChart(data, 'Hit ratio', 'hitRatio');
    pictures['trend-latency'] = metricChart(data, 'Total latency', 'totalLatencyS');
  }
  return pictures;
}

/**
 * Runs the five papers' methods, today's practice and ours on the same networks, and scores each on every measure.
 * @example await compare({ set: { backhaulMbps: 5 }, schemes: ['lfu', 'delay-aware', 'femtocaching+delay-aware'] })
 */
export async function compare({ out, ...options }: CompareOptions = {}): Promise<ComparisonResult> {
  const work = await compareWork(options);
  await prepareOut(out);
  const [[data]] = await runWork(work);
  const result = new ComparisonResult(data);
  if (out === undefined) return result;
  const paths = [join(out, compareStudy.id, 'rows.csv')];
  writeWhole(paths[0], result.toCsv());
  for (const [name, exhibit] of Object.entries({ matrix: result.exhibit, ...picturesOf(data) })) {
    paths.push(...(await saveExhibit(exhibit, join(out, compareStudy.id, name))));
  }
  await writeRecord(out, work.recipe, [data.plan], paths);
  return result;
}
