import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { writeWhole } from '../../run/files.js';
import { packageVersion } from '../../run/package.js';
import { STUDIES } from '../../run/studies.js';
import { FRONT_PAGE } from '../committed.js';
import { lazily } from '../figure/libraries.js';
import type { Executed } from '../notebook/execute.js';
import { notebookText } from '../notebook/ipynb.js';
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

function figureList(executed: readonly Executed[]): string[] {
  const outputs = executed.flatMap(({ notebook }) => notebook.cells.flatMap((cell) => cell.outputs ?? []));
  const items = outputs.flatMap((output) => {
    const files = filesOf(output);
    const paper = STUDIES.find(({ id }) => files[0]?.startsWith(`${id}/`));
    if (!paper || output.output_type === 'stream') return [];
    return [
      `<tr><td>${paper.id}</td><td>${escapeHtml(String(output.data['text/plain']))}</td><td>${fileLinks(files)}</td></tr>`,
    ];
  });
  return items.length > 0 ? ['<h2>Figures and tables</h2>', '<table>', ...new Set(items), '</table>'] : [];
}

function pageFile(name: string): string {
  if (name === FRONT_PAGE) return 'index.html';
  return `${name.toLowerCase() === 'index' ? 'index-notebook' : name}.html`;
}

/**
 * Writes one page per notebook and an index, all of which work offline. Gives the index's path.
 * The index is the claims notebook, where that was run, with its code folded.
 */
export function writeReport(executed: readonly Executed[], out: string, settings: string): string {
  const pages = new Map(executed.map(({ name }) => [name, urlOf(pageFile(name))]));
  const link = (name: string, url: string, current: string, sections: string[]): string[] =>
    name === current ? [anchor(url, name, ' aria-current="page"'), ...sections] : [anchor(url, name)];
  const home = pages.has(FRONT_PAGE) ? FRONT_PAGE : 'cellcache';
  const navigation = (current: string, sections: string[] = []): string[] =>
    [...new Map([[home, 'index.html'], ...pages])].flatMap(([name, url]) => link(name, url, current, sections));
  writeAssets(join(out, 'assets'));
  const rendered = executed.map((entry) => {
    const { body, headings } = renderNotebook(entry, pages, entry.name === FRONT_PAGE);
    return { ...entry, body, headings, title: headings[0]?.text ?? entry.name };
  });
  const entries = rendered.map(({ name, title, failure }) => {
    const status = failure ? ` <strong class="failure">failed at cell ${failure.cell + 1}</strong>` : '';
    return `<li>${anchor(pages.get(name)!, title)}${status}</li>`;
  });
  const contents = ['<h2>Notebooks</h2>', `<ul>${entries.join('\n')}</ul>`, ...figureList(executed)];
  const about = escapeHtml(`cellcache ${packageVersion()}. ${settings}`);
  for (const { name, notebook, title, body, headings } of rendered) {
    const sections = headings
      .filter(({ level }) => level === 2)
      .map(({ id, text }) => anchor(`#${encodeURIComponent(id)}`, text, ' class="section"'));
    const copy = `executed/${name}.ipynb`;
    writeWhole(join(out, copy), notebookText(notebook));
    const footer = `<p class="files">${about} ${anchor(urlOf(copy), 'This notebook, executed')}.</p>`;
    const whole = [...body, ...(name === FRONT_PAGE ? contents : []), footer];
    writeWhole(join(out, pageFile(name)), htmlPage(title, navigation(name, sections), whole));
  }
  const index = join(out, 'index.html');
  if (!pages.has(FRONT_PAGE)) {
    writeWhole(index, htmlPage('cellcache', navigation(home), ['<h1>cellcache</h1>', `<p>${about}</p>`, ...contents]));
  }
  return index;
}
