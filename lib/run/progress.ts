import cliProgress from 'cli-progress';

export interface Progress {
  advance(steps: number): void;
  stop(): void;
}

export type StartProgress = (total: number, unit: string) => Progress;

const LINE_INTERVAL_MS = 10_000;

/** Calls `report` now and then with a sentence on how far the work is. Short work says nothing. */
export function periodicProgress(
  total: number,
  unit: string,
  intervalMs: number,
  report: (text: string) => void,
): Progress {
  const startMs = performance.now();
  let done = 0;
  const timer = setInterval(() => {
    const leftS = Math.ceil(((performance.now() - startMs) * (total - done)) / done / 1000);
    report(`${done} of ${total} ${unit}${done > 0 ? `, about ${leftS} s left` : ''}`);
  }, intervalMs).unref();
  return { advance: (steps) => (done += steps), stop: () => clearInterval(timer) };
}

/** On stderr: a bar with the time left on a terminal, sparse lines elsewhere. */
export const consoleProgress: StartProgress = (total, unit) => {
  if (!process.stderr.isTTY) return periodicProgress(total, unit, LINE_INTERVAL_MS, console.error);
  const bar = new cliProgress.SingleBar({
    format: `{bar} {value}/{total} ${unit}, {eta_formatted} left`,
    barCompleteChar: '█',
    barIncompleteChar: '░',
    barsize: 30,
    etaBuffer: 200,
    clearOnComplete: true,
    // Leave the terminal's state alone, so that Ctrl-C has nothing to restore.
    linewrap: true,
    gracefulExit: false,
  });
  bar.start(total, 0);
  return { advance: (steps) => bar.increment(steps), stop: () => bar.stop() };
};
