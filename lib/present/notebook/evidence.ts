import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PAPERS } from '../../papers/index.js';
import { BUNDLED_NOTEBOOKS } from './workspace.js';

interface StoredCell {
  cell_type: string;
  source: string | string[];
}

/** Per claim id, the section of the notebook whose code first names it. */
function sectionsOf(name: string): [id: string, link: string][] {
  const path = join(BUNDLED_NOTEBOOKS, `${name}.ipynb`);
  const { cells } = (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : { cells: [] }) as {
    cells: StoredCell[];
  };
  let link = `${name}.ipynb`;
  return cells.flatMap(({ cell_type, source }) => {
    const text = [source].flat().join('');
    if (cell_type === 'code')
      return [...text.matchAll(/'([a-z]+-\d+)'/g)].map(([, id]): [string, string] => [id, link]);
    const heading = [...text.matchAll(/^## (.+)$/gm)].at(-1)?.[1];
    if (heading) link = `${name}.ipynb#${encodeURIComponent(heading.replace(/[`*]/g, '').replace(/\s/g, '-'))}`;
    return [];
  });
}

let links: Map<string, string> | undefined;

/** Where a claim's figures and parts are shown: a link that works between notebooks. */
export function evidenceLink(claimId: string): string | undefined {
  links ??= new Map(PAPERS.flatMap(({ id }) => [...sectionsOf(id), ...sectionsOf(`${id}-derivations`)]).reverse());
  return links.get(claimId);
}
