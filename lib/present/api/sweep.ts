import { checkOptions, type RunOptions } from '../../run/options.js';
import type { Value } from '../../study/parameters.js';
import { SweepResult } from '../results/sweep.js';
import { paperOf, runExperiments, type PaperRef } from './experiments.js';

export interface SweepOptions extends RunOptions {
  /** Per parameter its values; every combination is one point. Default: the default point alone. */
  vary?: Record<string, readonly Value[]>;
  /** Default: those of the paper's main figures. */
  schemes?: readonly string[];
}

/**
 * Runs schemes on the same random worlds, on worker threads.
 * @example (await sweep('jcap', { vary: { users: [100, 200] } })).plot()
 */
export async function sweep(paperRef: PaperRef, options: SweepOptions = {}): Promise<SweepResult> {
  checkOptions(options, ['vary', 'schemes']);
  const paper = paperOf(paperRef);
  const { vary, schemes = paper.mainSchemes, ...shared } = options;
  const [[data]] = await runExperiments([{ paper, experiments: [{ schemes, vary }] }], shared);
  return new SweepResult(data);
}
