import { unique } from '../../math/arrays.js';
import { paperById } from '../../papers/index.js';
import { runSweeps } from '../../run/execute.js';
import { checkOptions, knownTo, requireKnownToSome, settingsFor, type RunOptions } from '../../run/options.js';
import type { Experiment, Paper } from '../../study/paper.js';
import type { SweepData } from '../../study/sweep-data.js';
import { planSweep, type SweepPlan } from '../../study/sweep-plan.js';
import { startProgress } from '../display.js';

/** One of our papers by its id, or a paper of your own. */
export type PaperRef = string | Paper;

export function paperOf(paper: PaperRef): Paper {
  return typeof paper === 'string' ? paperById(paper) : paper;
}

/** A figure, a claim or a sweep: whatever needs experiments of one paper. */
export interface Need {
  paper: Paper;
  experiments: readonly Experiment[];
}

/** Checks all the experiments, and only then runs them together. Gives each need its own results. */
export async function runExperiments(needs: readonly Need[], options: RunOptions): Promise<SweepData[][]> {
  const { workers } = checkOptions(options);
  const papers = unique(needs.map((need) => need.paper));
  requireKnownToSome(papers, options.set);
  const plansByNeed = new Map<Need, SweepPlan[]>();
  for (const paper of papers) {
    const settings = await settingsFor(paper, { ...options, set: knownTo(paper, options.set) });
    for (const need of needs.filter((candidate) => candidate.paper === paper)) {
      plansByNeed.set(
        need,
        need.experiments.map((experiment) => planSweep(paper, experiment, settings)),
      );
    }
  }
  const plans = needs.flatMap((need) => plansByNeed.get(need)!);
  for (const name of Object.keys(options.set ?? {})) {
    if (plans.some(({ axes }) => Object.hasOwn(axes, name)))
      console.warn(`Where ${name} is varied, the value set for it is not used.`);
  }
  const results = await runSweeps(plans, { workers, startProgress, signal: options.signal });
  return needs.map((need) => results.splice(0, need.experiments.length));
}
