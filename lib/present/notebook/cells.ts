import { createRequire } from 'node:module';
import { stripVTControlCharacters } from 'node:util';
import { createConverter } from 'tslab/dist/converter.js';
import { createExecutor } from 'tslab/dist/executor.js';
import { JupyterHandlerImpl } from 'tslab/dist/jupyter.js';
import type { DisplayMessage } from '../display.js';
import type { NotebookCell, Output } from './ipynb.js';

type Display = Extract<Output, { output_type: 'display_data' }>;
type Request = Parameters<JupyterHandlerImpl['handleExecute']>[0];

/** tslab's compiler watches the folders it imports from, and throws out of the process when one changes. */
function stopWatchingFiles(): void {
  const fromTslab = createRequire(createRequire(import.meta.url).resolve('tslab'));
  const { sys } = fromTslab('@tslab/typescript-for-tslab') as { sys: { watchFile: unknown; watchDirectory: unknown } };
  sys.watchFile = sys.watchDirectory = () => ({ close: () => undefined });
}

/**
 * tslab's own kernel, without the sockets that need Jupyter. It takes over stdout and stderr, so give it a process.
 * Imports resolve from the working directory at the time of this call.
 * The returned function fills in a cell's outputs, and tells whether the cell succeeded.
 */
export function startKernel(): (cell: NotebookCell) => Promise<boolean> {
  stopWatchingFiles();
  const node = createConverter({});
  const executor = createExecutor(process.cwd(), { node, browser: node, close: () => node.close() }, console);
  const kernel = new JupyterHandlerImpl(executor, false);
  const displays = new Map<string, Display>();

  return async (cell) => {
    const outputs: Output[] = (cell.outputs = []);
    const onStream = (name: string, written: string): void => {
      const [last, text] = [outputs.at(-1), stripVTControlCharacters(written)];
      if (last?.output_type === 'stream' && last.name === name) last.text += text;
      // A result that has shown itself leaves an empty line behind.
      else if (text.trim() !== '') outputs.push({ output_type: 'stream', name, text });
    };
    const onDisplay = ({ data, metadata, transient }: DisplayMessage, isUpdate: boolean): void => {
      const earlier = isUpdate ? displays.get(transient?.display_id ?? '') : undefined;
      if (earlier) return void Object.assign(earlier, { data, metadata });
      const output: Display = { output_type: 'display_data', data, metadata };
      if (transient?.display_id) displays.set(transient.display_id, output);
      outputs.push(output);
    };
    const reply = await kernel.handleExecute({ code: cell.source } as Request, onStream, onDisplay);
    cell.execution_count = reply.execution_count ?? null;
    return reply.status === 'ok';
  };
}
