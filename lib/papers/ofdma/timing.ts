import { unique } from '../../math/arrays.js';
import { InputError } from '../../math/errors.js';
import { counted } from '../../math/format.js';
import type { Streams } from '../../math/random.js';
import { estimate, type Sample } from '../../math/statistics.js';
import { chartPoint } from '../../study/curves.js';
import type { Chart } from '../../study/exhibit.js';
import type { Inputs } from '../../study/paper.js';
import type { Timings } from '../../study/timings.js';
import { timedSolves } from './experiments.js';
import type { OfdmaParams } from './parameters.js';
import { deliverBy, RECIPES } from './schemes.js';
import type { World } from './world.js';

/** One solve: the caching phase with its placement, or one delivery period without. Fading is drawn beforehand. */
export function prepareSolve(world: World, params: OfdmaParams, scheme: string, streams: Streams): () => unknown {
  const recipe = RECIPES[scheme];
  world.period(0);
  const given = params.phase === 'delivery' ? recipe.place(world, streams('placement')) : undefined;
  return () => deliverBy(recipe, world, given ?? recipe.place(world, streams('placement')), params);
}

export function requireTimings({ timings }: Inputs): Timings {
  if (timings) return timings;
  throw new InputError(
    'There are no run times of ofdma. Measure them with "cellcache bench ofdma", and give --timings.',
  );
}

/** The times of one scheme in one phase, by rising number of users. */
function casesOf({ cases }: Timings, scheme: string, phase: string): Timings['cases'] {
  const found = cases.filter(({ name, at }) => name === scheme && at.phase === phase && typeof at.users === 'number');
  if (found.length > 0) return found;
  throw new InputError(`The timings file has no case of ${scheme} in the ${phase} phase.`);
}

/** Per trial, the mean over the numbers of users. */
export function meanTimesMs(timings: Timings, scheme: string, phase: string): Sample {
  const cases = casesOf(timings, scheme, phase);
  return cases[0].cpuMs.map((_, trial) => estimate(cases.map(({ cpuMs }) => cpuMs[trial] ?? null)).mean);
}

export function runTimeChart(timings: Timings): Chart {
  const { machine, seed, set, cases } = timings;
  const changes = Object.entries(set).map(([name, value]) => `${name} = ${value}`);
  const phases = unique(timedSolves.vary!.phase).map(String);
  return {
    title: 'Fig. 7d: run time against the number of users',
    caption:
      `Process CPU time, as "cellcache bench ofdma" measured it (${machine}). ` +
      `Means of ${counted(cases[0].cpuMs.length, 'solve')}, with 95 % intervals; seed ${seed}; ` +
      `${changes.join(', ') || 'default parameters'}. All data are synthetic. ` +
      'The paper reports 100 to 600 s with a generic solver.',
    x: { label: 'Users U' },
    y: { label: 'CPU time per solve (ms)' },
    series: phases.flatMap((phase) =>
      timedSolves.schemes.map((scheme) => ({
        name: RECIPES[scheme].label,
        look: RECIPES[scheme].look,
        panel: `${phase} phase`,
        points: casesOf(timings, scheme, phase).map(({ at, cpuMs }) => chartPoint(at.users, estimate(cpuMs))),
      })),
    ),
  };
}
