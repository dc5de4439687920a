import { z } from 'zod';
import { readJsonFile } from '../../inputs/json.js';
import { InputError } from '../../math/errors.js';

const text = z.union([z.string(), z.array(z.string())]).transform((value) => [value].flat().join(''));

const notebookSchema = z.looseObject({
  nbformat: z.literal(4),
  metadata: z.looseObject({ kernelspec: z.looseObject({ language: z.string().optional() }).optional() }).default({}),
  cells: z.array(z.looseObject({ cell_type: z.enum(['code', 'markdown', 'raw']), source: text })),
});

export type Output =
  | { output_type: 'stream'; name: string; text: string }
  | { output_type: 'display_data'; data: Record<string, unknown>; metadata: Record<string, unknown> };

export interface NotebookCell {
  cell_type: 'code' | 'markdown' | 'raw';
  source: string;
  execution_count?: number | null;
  outputs?: Output[];
}

/** An nbformat 4 notebook. Fields that are not named here are kept as they are. */
export interface Notebook {
  cells: NotebookCell[];
}

/** Reads a notebook, without the outputs of any earlier run. */
export async function readNotebook(path: string): Promise<Notebook> {
  const parsed = notebookSchema.safeParse(await readJsonFile(path));
  if (!parsed.success) {
    const [{ path: place, message }] = parsed.error.issues;
    throw new InputError(`${path} is not a Jupyter notebook of format 4: ${place.join('.')}: ${message}.`);
  }
  const language = parsed.data.metadata.kernelspec?.language ?? 'typescript';
  if (!/^(type|java)script$/i.test(language))
    throw new InputError(`${path} is in ${language}; cellcache runs TypeScript notebooks.`);
  const cells = parsed.data.cells.map((cell) =>
    cell.cell_type === 'code' ? { ...cell, execution_count: null, outputs: [] } : cell,
  );
  return { ...parsed.data, cells };
}

/** As Jupyter saves it (sorted keys, text as lists of lines), so that diffs stay small. */
export function notebookText(notebook: Notebook): string {
  const likeJupyter = (key: string, value: unknown): unknown => {
    if (typeof value === 'string' && /^(source|text|text\/.*|image\/svg\+xml)$/.test(key))
      return value.match(/[^\n]*\n|[^\n]+/g) ?? [];
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
    return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
  };
  return `${JSON.stringify(notebook, likeJupyter, 1)}\n`;
}
