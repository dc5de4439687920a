import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import type { Table } from '../../study/exhibit.js';
import { AMBIENT_VARIABLE } from '../options.js';
import { builtFile } from '../package.js';
import type { StartProgress } from '../progress.js';

/** A benchmark of fixed problems, whose result is a table. */
export interface SpeedCheck {
  name: string;
  description: string;
  measure(startProgress: StartProgress, signal?: AbortSignal): Promise<Table>;
}

/** CPU time and not wall time, so that other programs on the machine matter less. */
export function cpuMsSoFar(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/**
 * The mean CPU time of one call, over at least `leastMs` of calls. As long again is spent first and not counted,
 * so that the compiler has done its work; only a first call of over `longMs` counts as it is.
 */
export async function meanCpuMs(work: () => unknown, leastMs: number, longMs = Infinity): Promise<number> {
  const round = async (): Promise<number> => {
    const startMs = cpuMsSoFar();
    let calls = 0;
    for (; calls === 0 || cpuMsSoFar() - startMs < leastMs; calls++) await work();
    return (cpuMsSoFar() - startMs) / calls;
  };
  const coldMs = await round();
  return coldMs > longMs ? coldMs : round();
}

/** Runs one of our built files in a process of its own, and gives what it printed. */
export async function outputOf(file: string, args: string[], signal?: AbortSignal): Promise<string> {
  const env = { ...process.env, [AMBIENT_VARIABLE]: undefined };
  const running = promisify(execFile)(process.execPath, [builtFile(file), ...args], { env, signal });
  const stop = (): void => void running.child.kill();
  process.once('exit', stop);
  return (await running.finally(() => process.off('exit', stop))).stdout;
}

/** Measures the cases one at a time, so that none disturbs another. */
export async function inTurn<Case, Outcome>(
  cases: readonly Case[],
  startProgress: StartProgress,
  measure: (one: Case) => Promise<Outcome>,
): Promise<Outcome[]> {
  const progress = startProgress(cases.length, 'cases');
  const outcomes: Outcome[] = [];
  try {
    for (const one of cases) {
      outcomes.push(await measure(one));
      progress.advance(1);
    }
  } finally {
    progress.stop();
  }
  return outcomes;
}
