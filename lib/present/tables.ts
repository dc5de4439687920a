import { stringify } from 'csv-stringify/sync';
import { maximum, unique } from '../math/arrays.js';
import { formatNumber } from '../math/format.js';
import type { Cell, Row, Table } from '../study/exhibit.js';
import { escapeHtml, escapeLatex, escapeMarkdown, printable, wrap } from './text.js';

const MAX_HTML_ROWS = 200;
const MAX_TEXT_COLUMN = 48;
/** Enough for any plot, and few enough that the last bits of a machine's arithmetic do not show. */
const CSV_DIGITS = 10;

export function columnsOf(rows: readonly Row[]): string[] {
  return unique(rows.flatMap((row) => Object.keys(row)));
}

function cellText(cell: Cell | undefined): string {
  if (cell === null || cell === undefined) return '–';
  return typeof cell === 'number' ? formatNumber(cell) : String(cell);
}

function isNumeric(rows: readonly Row[], column: string): boolean {
  return rows.every((row) => typeof (row[column] ?? 0) === 'number');
}

/** Text that a spreadsheet would run as a formula gets a leading apostrophe. A missing value is an empty cell. */
export function toCsv(rows: readonly Row[]): string {
  const columns = columnsOf(rows);
  const field = (cell: Cell | undefined): string => {
    if (typeof cell === 'number') return String(Number.isInteger(cell) ? cell : Number(cell.toPrecision(CSV_DIGITS)));
    return String(cell ?? '').replace(/^(?=\s*[=+\-@＝＋－＠]|[\t\r])/, "'");
  };
  const records = [columns, ...rows.map((row) => columns.map((column) => row[column]))];
  return stringify(records.map((record) => record.map(field)));
}

export function toHtml({ title, caption, rows, links }: Table): string {
  const columns = columnsOf(rows);
  const sides = columns.map((column) => (isNumeric(rows, column) ? 'right' : 'left'));
  const content = (text: string, link?: string): string =>
    link ? `<a href="${escapeHtml(link)}" style="white-space:nowrap">${escapeHtml(text)}</a>` : escapeHtml(text);
  const line = (tag: string, cells: string[], link?: string): string =>
    `<tr>${cells.map((text, at) => `<${tag} style="text-align:${sides[at]}">${content(text, at === 0 ? link : undefined)}</${tag}>`).join('')}</tr>`;
  const cut = rows.length > MAX_HTML_ROWS && `The first ${MAX_HTML_ROWS} of ${rows.length} rows; the CSV has all.`;
  const remark = [caption, cut].filter(Boolean).join(' ');
  return [
    // The classes keep Jupyter from typesetting a name with dollar signs.
    '<div class="tex2jax_ignore mathjax_ignore">',
    ...(title ? [`<p><strong>${escapeHtml(title)}</strong></p>`] : []),
    `<table><thead>${line('th', columns)}</thead><tbody>`,
    ...rows.slice(0, MAX_HTML_ROWS).map((row, at) =>
      line(
        'td',
        columns.map((column) => cellText(row[column])),
        links?.[at],
      ),
    ),
    '</tbody></table>',
    ...(remark ? [`<p><small>${escapeHtml(remark)}</small></p>`] : []),
    '</div>',
  ].join('\n');
}

/** A pipe table, as GitHub and Jupyter read it. */
export function toMarkdown({ title, caption, rows }: Table): string {
  const columns = columnsOf(rows);
  const line = (cells: string[]): string => `| ${cells.join(' | ')} |`;
  const body = [
    line(columns.map(escapeMarkdown)),
    line(columns.map((column) => (isNumeric(rows, column) ? '--:' : ':--'))),
    ...rows.map((row) => line(columns.map((column) => escapeMarkdown(cellText(row[column]))))),
  ];
  const blocks = [title && `**${escapeMarkdown(title)}**`, body.join('\n'), caption && escapeMarkdown(caption)];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}

/** A table environment that needs no package. */
export function toLatex({ title, caption, rows }: Table): string {
  const columns = columnsOf(rows);
  const line = (cells: string[]): string => `${cells.map(escapeLatex).join(' & ')} \\\\`;
  const heading = [title, caption].filter(Boolean).join('. ');
  return [
    '\\begin{table}',
    '\\centering',
    ...(heading ? [`\\caption{${escapeLatex(heading)}}`] : []),
    `\\begin{tabular}{${columns.map((column) => (isNumeric(rows, column) ? 'r' : 'l')).join('') || 'l'}}`,
    '\\hline',
    line(columns),
    '\\hline',
    ...rows.map((row) => line(columns.map((column) => cellText(row[column])))),
    '\\hline',
    '\\end{tabular}',
    '\\end{table}\n',
  ].join('\n');
}

/** Aligned columns for a terminal. */
export function toText({ title, caption, rows }: Table): string {
  const columns = columnsOf(rows);
  const records = [columns, ...rows.map((row) => columns.map((column) => cellText(row[column])))];
  const cells = records.map((record) => record.map((text) => wrap(text, MAX_TEXT_COLUMN)));
  const widths = columns.map((_, at) => maximum(cells.flatMap((record) => record[at].map((line) => line.length))));
  const numeric = columns.map((column) => isNumeric(rows, column));
  const pad = (text: string, at: number): string => (numeric[at] ? text.padStart(widths[at]) : text.padEnd(widths[at]));
  const lines = cells.flatMap((record) =>
    Array.from({ length: maximum(record.map((cell) => cell.length)) }, (_, line) =>
      record
        .map((cell, at) => pad(cell[line] ?? '', at))
        .join('  ')
        .trimEnd(),
    ),
  );
  return [...(title ? [printable(title), ''] : []), ...lines, ...(caption ? ['', ...wrap(caption, 100)] : [])].join(
    '\n',
  );
}
