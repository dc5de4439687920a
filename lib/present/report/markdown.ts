import katexPlugin from '@vscode/markdown-it-katex';
import hljs from 'highlight.js/lib/core';
import typescript from 'highlight.js/lib/languages/typescript';
import MarkdownIt from 'markdown-it';

hljs.registerLanguage('typescript', typescript);

export function highlight(code: string): string {
  return hljs.highlight(code, { language: 'typescript', ignoreIllegals: true }).value;
}

export interface Heading {
  level: number;
  text: string;
  id: string;
}

// Raw HTML is off, so that a name with angle brackets stays text.
const markdown = new MarkdownIt({
  html: false,
  highlight: (code, language) => (/^(ts|js|typescript|javascript)$/.test(language) ? highlight(code) : ''),
}).use(katexPlugin.default);

/** A link to a notebook leads to its page, or to the index if it is not in this report. Others stay as they are. */
export function pageLink(href: string, pages: ReadonlyMap<string, string>): string {
  const [, name, fragment = ''] = /^(?:\.\/)?([^/#]+)\.ipynb(#.*)?$/.exec(href) ?? [];
  if (!name) return href;
  return pages.has(name) ? pages.get(name) + fragment : 'index.html';
}

/**
 * Markdown with typeset maths. Its headings get the ids that Jupyter gives them, and are added to `headings`.
 * @param pages per notebook name its page, for links between notebooks.
 */
export function renderMarkdown(source: string, headings: Heading[], pages: ReadonlyMap<string, string>): string {
  const tokens = markdown.parse(source, {});
  tokens.forEach((token, at) => {
    if (token.type === 'heading_open') {
      const text = (tokens[at + 1].children ?? []).map((child) => child.content).join('');
      const id = text.replace(/\s/g, '-');
      token.attrSet('id', id);
      headings.push({ level: Number(token.tag[1]), text, id });
    }
    for (const link of token.children?.filter((child) => child.type === 'link_open') ?? []) {
      link.attrSet('href', pageLink(String(link.attrGet('href')), pages));
    }
  });
  return markdown.renderer.render(tokens, markdown.options, {});
}
