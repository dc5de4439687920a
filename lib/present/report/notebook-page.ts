import type { Executed } from '../notebook/execute.js';
import type { Output } from '../notebook/ipynb.js';
import { escapeHtml } from '../text.js';
import { highlight, pageLink, renderMarkdown, type Heading } from './markdown.js';
import { anchor } from './page.js';

export function urlOf(path: string): string {
  return path.split('/').map(encodeURIComponent).join('/');
}

export function fileLinks(paths: readonly string[]): string {
  return paths.map((path) => anchor(urlOf(path), path.slice(path.lastIndexOf('.') + 1).toUpperCase())).join(' · ');
}

/** The files that the runner made of an output, relative to the report. */
export function filesOf(output: Output): string[] {
  return output.output_type === 'stream'
    ? []
    : ((output.metadata.cellcache as { files?: string[] } | undefined)?.files ?? []);
}

function renderOutput(output: Output, prose: (source: string) => string, pages: ReadonlyMap<string, string>): string {
  if (output.output_type === 'stream') {
    return `<pre class="printed${output.name === 'stderr' ? ' stderr' : ''}">${escapeHtml(output.text)}</pre>`;
  }
  const data = output.data as Record<string, string | undefined>;
  const files = filesOf(output);
  const markup =
    data['text/html']?.replace(/(?<=<a href=")[^"]+/g, (href) => pageLink(href, pages)) ?? data['image/svg+xml'];
  if (markup)
    return `<div class="output">${markup}</div>${files.length > 0 ? `<p class="files">${fileLinks(files)}</p>` : ''}`;
  const picture = ['image/png', 'image/jpeg', 'image/gif'].find((type) => data[type]);
  if (picture)
    return `<div class="output"><img alt="" src="data:${picture};base64,${escapeHtml(data[picture]!)}"></div>`;
  const source = data['text/markdown'] ?? data['text/latex'];
  return source ? prose(source) : `<pre class="printed">${escapeHtml(data['text/plain'] ?? '')}</pre>`;
}

export function renderNotebook(
  { notebook, failure }: Executed,
  pages: ReadonlyMap<string, string>,
  foldsCode: boolean,
): { body: string[]; headings: Heading[] } {
  const headings: Heading[] = [];
  const prose = (source: string): string => `<div class="prose">${renderMarkdown(source, headings, pages)}</div>`;
  const body = notebook.cells.flatMap(({ cell_type, source, outputs = [] }, index) => {
    if (cell_type !== 'code') return cell_type === 'markdown' ? [prose(source)] : [];
    const code = `<pre class="source"><code>${highlight(source)}</code></pre>`;
    const stopped =
      index === failure?.cell ? [`<p class="failure">Cell ${index + 1} failed. The cells below were not run.</p>`] : [];
    return [
      foldsCode ? `<details><summary>Code</summary>${code}</details>` : code,
      ...outputs.map((output) => renderOutput(output, prose, pages)),
      ...stopped,
    ];
  });
  return { body, headings };
}
