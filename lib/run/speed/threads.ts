import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { counted } from '../../math/format.js';
import { inTurn, outputOf, type SpeedCheck } from './measure.js';

const LEAST_S = 10;
const FIRST_TRIALS = 300;

async function timedSweep(
  trials: number,
  workers: number,
  signal?: AbortSignal,
): Promise<{ seconds: number; output: string }> {
  const store = mkdtempSync(join(tmpdir(), 'cellcache-bench-'));
  const args = ['sweep', 'jcap', '--trials', `${trials}`, '--workers', `${workers}`, '--store', store, '--json'];
  try {
    const startMs = performance.now();
    const output = await outputOf('cli/main.js', args, signal);
    return { seconds: (performance.now() - startMs) / 1000, output };
  } finally {
    rmSync(store, { recursive: true, force: true });
  }
}

export const threadsCheck: SpeedCheck = {
  name: 'threads',
  description: 'two workers against one, on a sweep of ten seconds or more',
  async measure(startProgress, signal) {
    let trials = FIRST_TRIALS;
    const runs = await inTurn([1, 2], startProgress, async (workers) => {
      for (;;) {
        const run = await timedSweep(trials, workers, signal);
        if (workers > 1 || run.seconds >= LEAST_S) return { workers, ...run };
        // Start-up is part of a short run, so aim well past the mark.
        trials = Math.ceil((trials * 2.5 * LEAST_S) / run.seconds);
      }
    });
    return {
      title: 'Two workers against one',
      caption:
        'Wall time of "cellcache sweep jcap" into an empty store, start-up included, ' +
        `on ${counted(availableParallelism(), 'core')}. Other programs on the machine disturb it.`,
      rows: runs.map(({ workers, seconds, output }) => ({
        workers,
        trials,
        seconds,
        timesFaster: runs[0].seconds / seconds,
        sameOutput: output === runs[0].output,
      })),
    };
  },
};
