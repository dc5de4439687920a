// Measures one case of the growth benchmark. Peak memory belongs to a process, so each case gets its own.
import { paperById } from '../../papers/index.js';
import { planSweep } from '../../study/sweep-plan.js';
import { runTrial, trialOf } from '../../study/trial.js';
import { settingsFor } from '../options.js';
import type { GrowthCase } from './growth.js';
import { meanCpuMs } from './measure.js';

const LEAST_MS = 700;
const LONG_MS = 3000;

async function measure({ paperId, set, scheme }: GrowthCase): Promise<void> {
  const paper = paperById(paperId);
  const plan = planSweep(paper, { schemes: [scheme] }, await settingsFor(paper, { set }));
  // A new world every time, since a paper may remember the last.
  let trial = 0;
  const cpuMs = await meanCpuMs(
    () => runTrial(paper, trialOf(plan, plan.points[0], trial++), plan.inputs),
    LEAST_MS,
    LONG_MS,
  );
  console.log(JSON.stringify({ cpuMs, peakMb: Math.round(process.resourceUsage().maxRSS / 1024) }));
}

void measure(JSON.parse(process.argv[2]) as GrowthCase);
