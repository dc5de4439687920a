import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Writes a notebook. A cell that starts with "#" is Markdown. */
export function writeNotebook(folder, name, sources) {
  const cells = sources.map((source, at) => ({
    id: `cell-${at}`,
    metadata: {},
    source,
    ...(source.startsWith('#') ? { cell_type: 'markdown' } : { cell_type: 'code', execution_count: null, outputs: [] }),
  }));
  const kernelspec = { name: 'tslab', display_name: 'TypeScript', language: 'typescript' };
  const path = join(folder, `${name}.ipynb`);
  writeFileSync(path, JSON.stringify({ cells, metadata: { kernelspec }, nbformat: 4, nbformat_minor: 5 }));
  return path;
}

export const AWKWARD_CELLS = [
  '# Mine\nSome maths, $x_{ic} \\le 1$.',
  `import { note, plot, table } from 'cellcache';
const name = 'A & B <1><img src=x onerror="document.title=1">';
note\`The name is \${name}.\`;
table([{ name }]).show();
plot({ title: 'Mine', x: { label: 'x' }, y: { label: 'y' }, series: [{ name: 'A & B <1>', points: [{ x: 1, y: 2 }] }] })`,
];
