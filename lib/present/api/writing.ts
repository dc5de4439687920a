import { InputError } from '../../math/errors.js';
import { formatEstimate, formatNumber } from '../../math/format.js';
import type { Estimate } from '../../math/statistics.js';
import { finiteNumber, orNull } from '../../math/validate.js';
import type { Cell, Chart, Drawing, Row } from '../../study/exhibit.js';
import { display } from '../display.js';
import { Result } from '../results/result.js';
import { escapeMarkdown } from '../text.js';

function cellOf(value: unknown): Cell {
  if (value === undefined || value === null || Number.isNaN(value)) return null;
  if (typeof value === 'number' || typeof value === 'string' || typeof value === 'boolean') return value;
  if (Array.isArray(value) || ArrayBuffer.isView(value)) {
    const entries = Array.from(value as ArrayLike<unknown>, cellOf);
    return entries.map((entry) => (typeof entry === 'number' ? formatNumber(entry) : (entry ?? '–'))).join(', ');
  }
  if (typeof value === 'object' && 'undefinedBecause' in value) return `undefined: ${String(value.undefinedBecause)}`;
  return typeof value === 'object' && 'ciLow' in value ? formatEstimate(value as Estimate) : JSON.stringify(value);
}

/** By shape, since danfo's methods return frames of more than one class. */
interface DataFrame {
  columns: string[];
  values: unknown[];
}

/** A table of your own, from records or a danfo DataFrame. Lists and estimates become text. */
export function table(data: readonly object[] | DataFrame, title = '', caption?: string): Result {
  const records =
    'columns' in data
      ? (data.values as unknown[][]).map((values) => data.columns.map((column, at) => [column, values[at]] as const))
      : data.map((record) => Object.entries(record));
  const rows = records.map((entries): Row =>
    Object.fromEntries(entries.map(([column, value]) => [column, cellOf(value)])),
  );
  return new Result({ title, caption, rows });
}

/**
 * A chart or drawing of your own, in the style of all the others.
 * @example plot({ title: 'Mine', x: { label: 'x' }, y: { label: 'y' }, series: [{ name: 'a', points: [{ x: 1, y: 2 }] }] })
 */
export function plot(picture: Chart | Drawing): Result {
  if ('layers' in picture) return new Result(picture);
  if (!Array.isArray(picture.series)) throw new InputError('plot takes a chart with series, or a drawing with layers.');
  picture.series.forEach(({ points }, series) =>
    points.forEach(({ x, y, ciLow = null, ciHigh = null }, point) => {
      const place = `series[${series}].points[${point}]`;
      if (typeof x !== 'string') finiteNumber(x, `${place}.x`);
      for (const [name, value] of Object.entries({ y, ciLow, ciHigh })) orNull(finiteNumber)(value, `${place}.${name}`);
    }),
  );
  return new Result(picture);
}

/**
 * Markdown prose with computed values in it. Numbers and estimates are rounded, and other values stay plain text.
 * Backslashes are kept for LaTeX; write a backtick as \`.
 * @example note`Iterative leads by **${result.difference('iterative', 'greedy')}**.`
 */
export function note(parts: TemplateStringsArray, ...values: unknown[]): void {
  const texts = values
    .map(cellOf)
    .map((cell) => (typeof cell === 'number' ? formatNumber(cell, 3) : String(cell ?? 'undefined')));
  const weave = (inserts: string[]): string =>
    parts.raw.map((part, at) => part.replaceAll('\\`', '`') + (inserts[at] ?? '')).join('');
  display(weave(texts), () => ({ 'text/markdown': weave(texts.map(escapeMarkdown)) }));
}

/** A step of a derivation, checked by running it: the cell fails unless `passed`, or unless the two numbers agree. */
export function check(statement: string, passed: boolean): void;
export function check(statement: string, actual: number, expected: number, relativeTolerance?: number): void;
export function check(statement: string, actual: boolean | number, expected?: number, relativeTolerance = 1e-9): void {
  const isNumber = typeof actual === 'number' && expected !== undefined;
  const passed = isNumber
    ? Math.abs(actual - expected) <= relativeTolerance * (Math.abs(expected) || 1)
    : actual === true;
  if (!passed) throw new Error(`Check failed: ${statement}${isNumber ? ` (got ${actual}, expected ${expected})` : ''}`);
  display(`✓ ${statement}${isNumber ? `: ${formatNumber(actual, 6)}` : ''}`);
}
