import { setImmediate } from 'node:timers/promises';
import { contests } from './contests.js';
import { inTurn, meanCpuMs, type SpeedCheck } from './measure.js';

const LEAST_MS = 300;

export const solversCheck: SpeedCheck = {
  name: 'solvers',
  description: 'our solvers beside HiGHS, on the same problems',
  async measure(startProgress, signal) {
    const all = contests();
    // Ours go first: once HiGHS is loaded, its compiler's threads add to the CPU time of whatever runs.
    const solvers = (['ours', 'highs'] as const).flatMap((side) => all.map((contest) => () => contest[side]()));
    const timed = await inTurn(solvers, startProgress, async (solve) => {
      await setImmediate();
      signal?.throwIfAborted();
      let value = NaN;
      const cpuMs = await meanCpuMs(async () => (value = await solve()), LEAST_MS);
      return { value, cpuMs };
    });
    return {
      title: 'Our solvers beside HiGHS',
      caption:
        'Mean CPU time of repeated solves of one synthetic problem. HiGHS runs to a gap of zero; the gap is our value’s shortfall.',
      rows: all.map(({ problem, method }, at) => {
        const [ours, highs] = [timed[at], timed[all.length + at]];
        return {
          problem,
          method,
          oursMs: ours.cpuMs,
          highsMs: highs.cpuMs,
          timesFaster: highs.cpuMs / ours.cpuMs,
          gapPercent: Math.round(1e8 * (1 - ours.value / highs.value)) / 1e6 || 0,
        };
      }),
    };
  },
};
