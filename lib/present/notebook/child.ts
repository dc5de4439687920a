// The process in which one notebook runs. `execute.ts` starts it.
import { join } from 'node:path';
import { InputError, messageOf } from '../../math/errors.js';
import { STUDIES } from '../../run/studies.js';
import { figures } from '../api/figures.js';
import { becomeHeadless, RESULT_MIME } from '../display.js';
import { saveExhibit } from '../export.js';
import type { ShownResult } from '../results/result.js';
import { startKernel } from './cells.js';
import type { ChildMessage, Executed, Job } from './execute.js';

const send = (message: ChildMessage): void => void process.send!(message);

/** Saves the results that the cells showed. A paper's own notebook also gives all its figures. */
async function saveResults(
  executed: Executed,
  shown: Map<Record<string, unknown>, ShownResult>,
  { out, committed }: Job,
): Promise<void> {
  const saved = new Map<string, string[]>();
  const save = async ({ exhibit }: ShownResult, stem: string): Promise<string[]> => {
    if (!saved.has(stem)) {
      const paths = await saveExhibit(exhibit, join(out, stem), committed ? ['svg', 'csv'] : undefined);
      saved.set(
        stem,
        paths.map((path) => stem + path.slice(path.lastIndexOf('.'))),
      );
    }
    return saved.get(stem)!;
  };
  if (!executed.failure && STUDIES.some(({ id }) => id === executed.name)) {
    for (const figure of await figures([executed.name])) await save(figure, figure.id!);
  }
  if (committed) return;
  for (const [at, [metadata, result]] of [...shown].entries()) {
    metadata.cellcache = { files: await save(result, result.id ?? `results/${executed.name}/${at + 1}`) };
  }
}

async function execute(job: Job): Promise<Executed> {
  const { name, notebook } = job;
  const executed: Executed = { name, notebook };
  becomeHeadless();
  const runCell = startKernel();
  process.chdir(job.workingFolder);
  const shown = new Map<Record<string, unknown>, ShownResult>();
  for (const [index, cell] of notebook.cells.entries()) {
    if (cell.cell_type !== 'code') continue;
    send({ starting: index });
    const succeeded = await runCell(cell);
    const errors: string[] = [];
    for (const output of cell.outputs ?? []) {
      if (output.output_type === 'stream') {
        if (output.name === 'stderr') errors.push(output.text);
        continue;
      }
      if (output.data[RESULT_MIME]) shown.set(output.metadata, output.data[RESULT_MIME] as ShownResult);
      delete output.data[RESULT_MIME];
    }
    if (succeeded) continue;
    executed.failure = { cell: index, message: errors.join('').trim() };
    break;
  }
  await saveResults(executed, shown, job);
  return executed;
}

process.on('disconnect', () => process.exit());
process.once('message', (job: Job) => {
  execute(job).then(
    (executed) => send({ executed }),
    (error: unknown) => send({ error: messageOf(error), isRefusal: error instanceof InputError }),
  );
});
