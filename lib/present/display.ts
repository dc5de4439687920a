import { randomUUID } from 'node:crypto';
import { consoleProgress, periodicProgress, type StartProgress } from '../run/progress.js';
import { lazily } from './figure/libraries.js';

export type MimeBundle = Record<string, unknown>;

export interface DisplayMessage {
  data: MimeBundle;
  metadata: Record<string, unknown>;
  transient?: { display_id?: string };
}

/** Carries a result's data to the notebook runner, which makes files of it. It is never stored in a notebook. */
export const RESULT_MIME = 'application/vnd.cellcache+json';

type WriteDisplay = (message: DisplayMessage, isUpdate: boolean) => void;

/** The kernel may be another installation of tslab than ours, so it is found among the loaded modules. */
function kernelDisplay(): WriteDisplay | undefined {
  if (!('__tslab__' in globalThis)) return undefined;
  return Object.entries(lazily.cache)
    .filter(([path]) => /[\\/]tslab[\\/]dist[\\/]jupyter\.js$/.test(path))
    .map(([, module]) => (module?.exports as { lastWriteDisplayData?: WriteDisplay }).lastWriteDisplayData)
    .find(Boolean);
}

export function isInNotebook(): boolean {
  return kernelDisplay() !== undefined;
}

let headless = false;

/** From now on displays carry their results' data, and progress stays out of the cells. */
export function becomeHeadless(): void {
  headless = true;
}

/** Shows rich output in a notebook, and its plain text anywhere else. */
export function display(plainText: string, rich: () => MimeBundle = () => ({}), result?: unknown): void {
  const write = kernelDisplay();
  if (!write) return console.log(plainText);
  const data = { 'text/plain': plainText, ...rich(), ...(headless && { [RESULT_MIME]: result }) };
  write({ data, metadata: {}, transient: {} }, false);
}

/** In Jupyter, one line that is updated in place and cleared at the end. */
export const startProgress: StartProgress = (total, unit) => {
  const write = kernelDisplay();
  if (!write) return consoleProgress(total, unit);
  const transient = { display_id: randomUUID() };
  let shown = false;
  const show = (text: string): void => {
    if (!headless) write({ data: { 'text/plain': text }, metadata: {}, transient }, shown);
    shown = true;
  };
  const progress = periodicProgress(total, unit, 1000, show);
  return {
    ...progress,
    stop: () => {
      progress.stop();
      if (shown) show('');
    },
  };
};
