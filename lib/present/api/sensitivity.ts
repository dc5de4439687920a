import { unique } from '../../math/arrays.js';
import type { RunOptions } from '../../run/options.js';
import type { Experiment, Paper } from '../../study/paper.js';
import { parameterInfo } from '../../study/parameters.js';
import { verdictOf } from '../../study/verdict.js';
import { SensitivityResult, type Variation } from '../results/sensitivity.js';
import { claimsWork } from './claims.js';
import { runWork } from './experiments.js';

/** Each value reruns whole experiments, so the paper preset has this share of its trials, and no fewer than quick. */
const TRIAL_SHARE = 0.2;
const MAX_TRIALS = 40;

function shortened(paper: Paper, experiment: Experiment): Experiment {
  // A paper that can shorten each trial keeps their number instead.
  if (paper.quickDefaults) return { ...experiment, set: { ...paper.quickDefaults, ...experiment.set } };
  const { quick, paper: full } = experiment.trials ?? paper.trials;
  return {
    ...experiment,
    trials: { quick, paper: Math.max(quick, Math.min(MAX_TRIALS, Math.ceil(TRIAL_SHARE * full))) },
  };
}

/**
 * Judges claims again under the other plausible values of the readings and open parameters that they may depend on:
 * by paper, one by one, or all. The default is judged too, on as many trials.
 * @example await sensitivity('jcap-13')
 */
export async function sensitivity(
  names: string | readonly string[] = [],
  options: Omit<RunOptions, 'slurm'> = {},
): Promise<SensitivityResult> {
  const work = claimsWork([names].flat(), options);
  const cases = work.needs.flatMap(({ paper, spec }) =>
    (paper.sensitivity ?? [])
      .filter(({ claims }) => claims.includes(spec.id))
      .flatMap(({ parameter, values, why }) =>
        [undefined, ...values].map((value) => {
          const experiments = spec.experiments
            .map((experiment) => shortened(paper, experiment))
            .map((short) => (value === undefined ? short : { ...short, set: { ...short.set, [parameter]: value } }));
          return { paper, spec, parameter, value, why, experiments };
        }),
      ),
  );
  const results = await runWork({ ...work, needs: cases });
  const variations: Variation[] = [];
  for (const [at, { paper, spec, parameter, value, why }] of cases.entries()) {
    const { measured, parts } = await spec.judge(results[at]);
    const plans = results[at].map(({ plan }) => plan);
    const used = unique(plans.flatMap(({ points }) => points.map((point) => point[parameter])));
    variations.push({
      claim: spec.id,
      parameter,
      value: value ?? (used.length === 1 ? used[0] : parameterInfo(paper.parameters, parameter).default),
      isDefault: value === undefined,
      verdict: verdictOf(parts),
      measured,
      trials: Math.min(...plans.map(({ trials }) => trials)),
      why,
    });
  }
  return new SensitivityResult(variations);
}
