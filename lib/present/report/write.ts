import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { PAPERS } from '../../papers/index.js';
import { writeWhole } from '../../run/files.js';
import { packageVersion } from '../../run/package.js';
import { lazily } from '../figure/libraries.js';
import type { Executed } from '../notebook/execute.js';
import { notebookText } from '../notebook/ipynb.js';
import { toHtml } from '../tables.js';
import { escapeHtml } from '../text.js';
import { fileLinks, filesOf, renderNotebook, urlOf } from './notebook-page.js';
import { anchor, htmlPage, STYLE_SHEET } from './page.js';

function writeAssets(folder: string): void {
  const katex = dirname(lazily.resolve('katex/dist/katex.min.css'));
  writeWhole(join(folder, 'report.css'), STYLE_SHEET);
  writeWhole(join(folder, 'katex.css'), readFileSync(join(katex, 'katex.min.css')));
  for (const font of readdirSync(join(katex, 'fonts')).filter((name) => name.endsWith('.woff2'))) {
    writeWhole(join(folder, 'fonts', font), readFileSync(join(katex, 'fonts', font)));
  }
}

function verdictCounts(executed: readonly Executed[]): string[] {
  const rows = executed
    .filter(({ claims }) => claims.length > 0)
    .map(({ name, claims }) => {
      const counts = ['reproduced', 'partly', 'not-reproduced', 'inconclusive'].map(
        (verdict) => [verdict, claims.filter((claim) => claim.verdict === verdict).length] as const,
      );
      return { paper: name, claims: claims.length, ...Object.fromEntries(counts) };
    });
  const caption = 'We have the papers’ text but not their plots or code, so a difference may be ours.';
  return rows.length > 0
    ? ['<h2>Verdicts</h2>', `<div class="output">${toHtml({ title: '', caption, rows })}</div>`]
    : [];
}

function figureList(executed: readonly Executed[]): string[] {
  const outputs = executed.flatMap(({ notebook }) => notebook.cells.flatMap((cell) => cell.outputs ?? []));
  const items = outputs.flatMap((output) => {
    const files = filesOf(output);
    const paper = PAPERS.find(({ id }) => files[0]?.startsWith(`${id}/`));
    if (!paper || output.output_type === 'stream') return [];
    return [
      `<tr><td>${paper.id}</td><td>${escapeHtml(String(output.data['text/plain']))}</td><td>${fileLinks(files)}</td></tr>`,
    ];
  });
  return items.length > 0 ? ['<h2>Figures and tables</h2>', '<table>', ...new Set(items), '</table>'] : [];
}

/** Writes one page per notebook and an index, all of which work offline. Gives the index's path. */
export function writeReport(executed: readonly Executed[], out: string, settings: string): string {
  const pageFile = (name: string): string => `${name.toLowerCase() === 'index' ? 'index-notebook' : name}.html`;
  const pages = new Map(executed.map(({ name }) => [name, urlOf(pageFile(name))]));
  const navigation = (current?: string, sections: string[] = []): string[] => [
    anchor('index.html', 'cellcache', current ? '' : ' aria-current="page"'),
    ...[...pages].flatMap(([name, url]) =>
      name === current ? [anchor(url, name, ' aria-current="page"'), ...sections] : [anchor(url, name)],
    ),
  ];
  writeAssets(join(out, 'assets'));
  const entries = executed.map((entry) => {
    const { name, notebook, failure } = entry;
    const { body, headings } = renderNotebook(entry, pages);
    const title = headings[0]?.text ?? name;
    const sections = headings
      .filter(({ level }) => level === 2)
      .map(({ id, text }) => anchor(`#${encodeURIComponent(id)}`, text, ' class="section"'));
    const copy = `executed/${name}.ipynb`;
    writeWhole(join(out, copy), notebookText(notebook));
    const footer = `<p class="files">${escapeHtml(settings)} ${anchor(urlOf(copy), 'This notebook, executed')}.</p>`;
    writeWhole(join(out, pageFile(name)), htmlPage(title, navigation(name, sections), [...body, footer]));
    const status = failure ? ` <strong class="failure">failed at cell ${failure.cell + 1}</strong>` : '';
    return `<li>${anchor(pages.get(name)!, title)}${status}</li>`;
  });
  const body = [
    '<h1>cellcache</h1>',
    `<p>Joint content caching and user association in small-cell networks. Version ${packageVersion()}. ${escapeHtml(settings)}</p>`,
    '<h2>Notebooks</h2>',
    `<ul>${entries.join('\n')}</ul>`,
    ...verdictCounts(executed),
    ...figureList(executed),
  ];
  const index = join(out, 'index.html');
  writeWhole(index, htmlPage('cellcache', navigation(), body));
  return index;
}
