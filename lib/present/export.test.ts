import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { contentsOf } from '../testing/cli.js';
import { scratchFolder } from '../testing/files.js';
import { plot, table } from './api/writing.js';

/** The texts of an SVG, by a strict XML parser that throws on any fault. */
function textsOf(svg) {
  const texts = [];
  const parser = new SaxesParser({ xmlns: true });
  parser.on('text', (text) => texts.push(text));
  parser.write(svg).close();
  return texts;
}

const chartOf = (name, points, log = false) =>
  plot({ title: name, x: { label: name }, y: { label: 'y', log }, series: [{ name, points }] });
const POINTS = [1, 2, 3].map((x) => ({ x, y: x / 4, ciLow: 0, ciHigh: 1 }));

test('a name with markup stays text in a well-formed SVG', () => {
  expect(textsOf(chartOf('A & B <1>', POINTS).toSvg())).toContain('A & B <1>');
});

test('any name and any finite numbers give a well-formed SVG without NaN', () => {
  const number = fc.oneof(fc.integer({ min: -3, max: 3 }), fc.double({ min: -1e15, max: 1e15, noNaN: true }));
  const point = fc.record({ x: number, y: fc.option(number) });
  const name = fc.string({ unit: 'binary', maxLength: 12 }).filter((text) => !text.includes('NaN'));
  const property = fc.property(name, fc.array(point, { maxLength: 4 }), fc.boolean(), (text, points, log) => {
    const svg = chartOf(text, points, log).toSvg();
    textsOf(svg);
    expect(svg).not.toMatch(/NaN|Infinity/);
  });
  fc.assert(property, { numRuns: 60 });
});

test('NaN is refused with its place', () => {
  expect(() => chartOf('a', [{ x: 1, y: NaN }])).toThrow('series[0].points[0].y');
});

test('a figure is saved as SVG, vector PDF, PNG and CSV, in new folders, with the same bytes each time', async () => {
  const [first, second] = [scratchFolder(), scratchFolder()];
  for (const folder of [first, second]) await chartOf('a', POINTS).save(join(folder, 'new/fig'));
  const files = contentsOf(first);
  expect(files).toEqual(contentsOf(second));
  expect(files['new/fig.png'].slice(1, 4)).toBe('PNG');
  expect(files['new/fig.pdf']).toMatch(/^%PDF[^]*FontFile2/);
  expect(files['new/fig.pdf']).not.toContain('/Subtype /Image');
  expect(parse(readFileSync(join(first, 'new/fig.csv')), { columns: true }).map(({ y }) => y)).toEqual([
    '0.25',
    '0.5',
    '0.75',
  ]);
});

test('CSV keeps names as text, never as formulas, and numbers as numbers', () => {
  const rows = ['=1+1', ' @SUM(A1)', 'a,"b"\nc'].map((name) => ({ '+name': name, value: -1.5 }));
  expect(parse(table(rows).toCsv())).toEqual([
    ["'+name", 'value'],
    ["'=1+1", '-1.5'],
    ["' @SUM(A1)", '-1.5'],
    ['a,"b"\nc', '-1.5'],
  ]);
});

test('a Markdown table renders its cells as they were given', () => {
  const html = new MarkdownIt({ html: true }).render(table([{ name: 'a|b <i>*c*', value: 0.5 }]).toMarkdown());
  expect(html).toContain('>a|b &lt;i&gt;*c*</td>');
  expect(html).toContain('text-align:right">0.5<');
});

test('a LaTeX table escapes commands and spells out symbols', () => {
  const latex = table([{ name: '[a] \\input{x} & 5 % $_', 'Lₙ θ Δ': 2 }], 'A <1>').toLatex();
  expect(latex).toContain(String.raw`{[}a] \textbackslash{}input\{x\} \& 5 \% \$\_ & 2 \\`);
  expect(latex).toContain(String.raw`L\textsubscript{n} $\theta$ $\Delta$`);
  expect(latex).toContain(String.raw`\caption{A \textless{}1\textgreater{}}`);
});
