import { escapeHtml } from '../text.js';

export const STYLE_SHEET = `
:root { color-scheme: light; --rule: #d8dde3; --faint: #f5f7f9; --link: #005a8e; }
* { box-sizing: border-box; }
body { margin: 0; font: 16px/1.55 system-ui, sans-serif; color: #1c2127; display: flex; justify-content: center; }
nav { flex: 0 0 15rem; padding: 2rem 1.2rem; font-size: .88rem; position: sticky; top: 0; max-height: 100vh; overflow: auto; }
nav a { display: block; padding: .15rem 0; text-decoration: none; }
nav a.section { padding-left: .9rem; color: #4a535d; }
nav a[aria-current] { font-weight: 700; }
main { flex: 0 1 70rem; min-width: 0; padding: 1rem 2rem 4rem; }
@media (max-width: 72rem) { body { display: block; } nav { position: static; padding-bottom: 0; } nav a.section { display: none; } main { padding: 1rem; } }
@media print { nav { display: none; } }
a { color: var(--link); }
h1 { line-height: 1.2; }
h2 { margin-top: 2.4rem; padding-top: .8rem; border-top: 1px solid var(--rule); }
.prose p, .prose li { max-width: 48rem; }
code, pre { font: .86rem/1.45 ui-monospace, 'DejaVu Sans Mono', monospace; }
pre { margin: .6rem 0; padding: .6rem .9rem; overflow-x: auto; }
pre.source, .prose pre { white-space: pre-wrap; background: var(--faint); border-left: 3px solid var(--rule); }
pre.printed { padding-block: 0; margin: .2rem 0; white-space: pre-wrap; }
pre.stderr, .failure { background: #fdf0ee; padding: .6rem .9rem; }
.prose, .output, .katex-display { overflow-x: auto; overflow-y: hidden; }
.output svg, img { max-width: 100%; height: auto; }
summary { font-size: .85rem; color: #4a535d; cursor: pointer; }
.files { margin: 0 0 1rem; font-size: .85rem; }
table { border-collapse: collapse; font-size: .88rem; font-variant-numeric: tabular-nums; margin: .6rem 0; }
th, td { padding: .25rem .6rem; border-bottom: 1px solid var(--rule); text-align: left; vertical-align: top; }
th { border-bottom: 2px solid #1c2127; }
td:first-child { min-width: 5rem; }
.hljs-keyword, .hljs-literal { color: #8a2be2; }
.hljs-string { color: #0a6b3d; }
.hljs-number { color: #b34700; }
.hljs-comment { color: #5f6b76; }
.hljs-title { color: var(--link); }
`.trimStart();

export function anchor(href: string, text: string, attributes = ''): string {
  return `<a href="${escapeHtml(href)}"${attributes}>${escapeHtml(text)}</a>`;
}

export function htmlPage(title: string, navigation: string[], body: string[]): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="assets/katex.css">
<link rel="stylesheet" href="assets/report.css">
</head>
<body>
<nav>${navigation.join('\n')}</nav>
<main>
${body.join('\n')}
</main>
</body>
</html>
`;
}
