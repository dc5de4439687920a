// Writes docs/equations.md from the @paper tags in lib/, the tests' titles and each paper's equations.json.
// With --check it writes nothing, and fails if the page is stale or any entry leads nowhere.
import console from 'node:console';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import process from 'node:process';
import { PAPERS } from '../dist/papers/index.js';

const PAGE = 'docs/equations.md';
const papers = Object.fromEntries(
  PAPERS.map(({ id }) => [id, JSON.parse(readFileSync(`lib/papers/${id}/equations.json`, 'utf8'))]),
);
const sources = readdirSync('lib', { recursive: true })
  .filter((path) => path.endsWith('.ts'))
  .map((path) => `lib/${path.replaceAll('\\', '/')}`)
  .sort();
const problems = [];

/** Per paper and reference, in the paper's order: the code, the checks, and the reason where one is missing. */
const entries = new Map(
  Object.entries(papers).map(([id, { equations, others }]) => {
    const numbered = Array.from({ length: equations }, (_, at) => `(${at + 1})`);
    const number = (reference) => Number(/^\((\d+)/.exec(reference)?.[1] ?? 1e9);
    const ordered = [...numbered, ...others].sort((a, b) => number(a) - number(b));
    return [id, new Map(ordered.map((reference) => [reference, { code: new Set(), checks: new Set() }]))];
  }),
);

function entriesOf(id, references, where) {
  return references.split(/,\s*/).flatMap((reference) => {
    const entry = entries.get(id)?.get(reference.trim());
    if (!entry) problems.push(`${where} names "${id} ${reference}", which its equations.json does not list.`);
    return entry ?? [];
  });
}

const TAG =
  /@paper (\S+) ([^\n*]+)(?=[^]*?\*\/\s*(?:(?:export|async|function|const|class|private|interface|type)\s+)*(\w+))/g;
const TITLE = new RegExp(`\\[(${[...entries.keys()].join('|')}) ([^\\]\\n]+)\\]`, 'g');
for (const path of sources) {
  const text = readFileSync(path, 'utf8');
  const isTest = path.endsWith('.test.ts');
  for (const [, id, references, name] of text.matchAll(isTest ? TITLE : TAG)) {
    for (const { code, checks } of entriesOf(id, references, path)) {
      if (isTest) checks.add(`[${path.split('/').at(-1)}](../${path})`);
      else code.add(`[\`${name}\`](../${path})`);
    }
  }
}

function sectionLink(section) {
  const [, name, heading] = /^(.*?)#(.*)$/.exec(section);
  const { cells } = JSON.parse(readFileSync(`notebooks/${name}.ipynb`, 'utf8'));
  const at = cells.findIndex(({ source }) => source.some((line) => line.trim() === `## ${heading}`));
  if (at < 0) problems.push(`notebooks/${name}.ipynb has no section "${heading}".`);
  const anchor = encodeURIComponent(heading.replace(/[`*]/g, '').replace(/\s/g, '-'));
  return `[notebook: ${heading}](<../notebooks/${name}.ipynb#${anchor}>)`;
}

const tables = Object.entries(papers).map(([id, { sections = {}, reasons = {} }]) => {
  for (const [section, references] of Object.entries(sections)) {
    for (const { checks } of entriesOf(id, references, section)) checks.add(sectionLink(section));
  }
  for (const [references, reason] of Object.entries(reasons)) {
    for (const entry of entriesOf(id, references, 'A reason')) entry.reason = reason;
  }
  const rows = [];
  for (const [reference, { code, checks, reason = '' }] of entries.get(id)) {
    const lacking = code.size === 0 ? 'function' : checks.size === 0 && 'test or notebook section';
    if (lacking && !reason) problems.push(`${id} ${reference} has no ${lacking}, and no reason.`);
    const rest = [[...code].join(', '), [...checks].join(', '), reason].join(' | ');
    if (rows.at(-1)?.rest === rest) rows.at(-1).references.push(reference);
    else rows.push({ references: [reference], rest });
  }
  const lines = rows.map(({ references, rest }) => `| ${references.join(', ')} | ${rest} |`);
  return [
    `## ${id}\n`,
    '| In the paper | Implemented by | Checked by | Remark |',
    '| --- | --- | --- | --- |',
    ...lines,
  ].join('\n');
});

const page = `# Equation index

Each numbered equation, algorithm and proposition of the five papers, with the function that implements it and the test or notebook section that checks it.

\`npm run equations\` generates this page. A function claims a reference with a doc comment tag, \`@paper jcap (7), (10)\`, and a test with its title, \`[jcap (7)] …\`. Each paper's \`equations.json\` lists its references, the notebook sections and the remarks.

${tables.join('\n\n')}
`;

if (!process.argv.includes('--check')) writeFileSync(PAGE, page);
else if (readFileSync(PAGE, 'utf8') !== page) problems.push(`${PAGE} is stale. Run "npm run equations".`);
if (problems.length > 0) {
  console.error([...new Set(problems)].join('\n'));
  process.exitCode = 1;
}
