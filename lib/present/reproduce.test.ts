import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { PAPERS } from '../papers/index.js';
import { STUDIES } from '../run/studies.js';
import { dataTest, ROOT } from '../testing/data.js';
import { claims } from './api/claims.js';
import { figure } from './api/figures.js';
import { published } from './api/published.js';
import { sweep } from './api/sweep.js';
import { evidenceLink } from './notebook/evidence.js';

const STALE = 'The committed results are stale: run "npm run reproduce".';
const PAPER = { preset: 'paper', store: false };
const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const namesIn = (folder, end) => readdirSync(join(ROOT, folder)).filter((name) => name.endsWith(end));

dataTest('eua', 'each paper’s main schemes give the committed means at the default point', async () => {
  for (const { id, mainSchemes, metrics } of STUDIES) {
    const committed = namesIn(`figures/${id}`, '.csv').flatMap((name) => parse(read(`figures/${id}/${name}`)).flat());
    const result = await sweep(id, PAPER);
    for (const scheme of mainSchemes) {
      const { mean } = result.mean(scheme, { metric: Object.keys(metrics)[0] });
      const found = committed.some((cell) => Math.abs(Number(cell) / mean - 1) < 1e-8);
      expect(found, `No figure of ${id} has ${mean} for ${scheme}. ${STALE}`).toBe(true);
    }
  }
});

dataTest('eua', 'a sample of whole figures comes out byte for byte', async () => {
  for (const id of ['jcap/fig-1b', 'mobility/fig-3']) {
    const drawn = await figure(id, PAPER);
    expect(drawn.toCsv(), `${id}: ${STALE}`).toBe(read(`figures/${id}.csv`));
    expect(drawn.toSvg() === read(`figures/${id}.svg`), `${id}: ${STALE}`).toBe(true);
  }
});

dataTest('eua', 'a sample of verdicts comes out with all its parts', async () => {
  for (const claim of (await claims(['jcap-4', 'mob-1'], PAPER)).claims) {
    expect(published().claims.get(claim.id), STALE).toMatchObject(claim);
  }
});

test('every claim is committed as the code states it, and links to its evidence', () => {
  const specs = PAPERS.flatMap((paper) => paper.claims);
  const stated = ({ id, where, statement, paper }) => ({ id, where, statement, paper });
  expect(published().claims.claims.map(stated), STALE).toEqual(specs.map(stated));
  expect(specs.filter(({ id }) => !evidenceLink(id)?.includes('#')).map(({ id }) => id)).toEqual([]);
});

test('every declared variation of a claim is committed', () => {
  const declared = PAPERS.flatMap((paper) => paper.sensitivity).flatMap(({ claims: ids, parameter, values }) =>
    ids.flatMap((id) => values.map((value) => `${id} ${parameter} ${value}`)),
  );
  const committed = published().sensitivity.variations.filter(({ isDefault }) => !isDefault);
  expect(committed.map(({ claim, parameter, value }) => `${claim} ${parameter} ${value}`).sort(), STALE).toEqual(
    declared.sort(),
  );
});

test.each(STUDIES)(
  '$id has all its figures committed and no others, and its notebook shows the same',
  ({ id, figures }) => {
    const stems = [...namesIn(`figures/${id}`, '.svg'), ...namesIn(`figures/${id}`, '.csv')].map((name) =>
      name.slice(0, -4),
    );
    expect(new Set(stems), STALE).toEqual(new Set(figures.map((spec) => spec.id)));
    const notebooks = namesIn('notebooks', '.ipynb').filter((name) => name.startsWith(id));
    const outputs = notebooks.flatMap((name) =>
      JSON.parse(read(`notebooks/${name}`)).cells.flatMap((cell) => cell.outputs ?? []),
    );
    const shown = outputs.map(({ data }) => data?.['image/svg+xml']?.join(''));
    expect(
      namesIn(`figures/${id}`, '.svg').filter((name) => !shown.includes(read(`figures/${id}/${name}`))),
      STALE,
    ).toEqual([]);
  },
);

test.each(namesIn('notebooks', '.ipynb'))('%s is committed with its outputs', (name) => {
  const code = JSON.parse(read(`notebooks/${name}`)).cells.filter((cell) => cell.cell_type === 'code');
  expect(
    code.map((cell) => cell.execution_count),
    STALE,
  ).toEqual(code.map((_, at) => at + 1));
});

test('the README’s verdict counts are the committed ones', () => {
  const lines = read('README.md').split('\n');
  for (const { paper, ...counts } of published().claims.counts().rows) {
    expect(lines.find((line) => line.startsWith(`| [\`${paper}\`]`))).toContain(
      `| ${Object.values(counts).join(' | ')} |`,
    );
  }
});

test('the equation index is current, and no link in the manual is dead', () => {
  execFileSync(process.execPath, ['scripts/equation-index.js', '--check'], { cwd: ROOT });
  const dead = ['README.md', ...namesIn('docs', '.md').map((name) => `docs/${name}`)].flatMap((page) =>
    [...read(page).matchAll(/\]\(<?(?!https?:|#)([^)#>]+)/g)].flatMap(([, path]) =>
      existsSync(join(ROOT, dirname(page), path)) ? [] : `${page}: ${path}`,
    ),
  );
  expect(dead).toEqual([]);
});
