import type { ReadOptions } from './options.js';

export type DecimalMark = NonNullable<ReadOptions['decimal']>;

const PLAIN = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const GROUPED = /^[+-]?[1-9]\d{0,2}(([,\s'’])\d{3})(\2\d{3})*(\.\d*)?$/;

function withPoint(text: string): number {
  if (PLAIN.test(text)) return Number(text);
  return GROUPED.test(text) ? Number(text.replace(/[,\s'’]/g, '')) : NaN;
}

/** The number that a cell spells under a decimal mark; NaN if it spells none. */
export function numberWith(mark: DecimalMark, cell: string): number {
  const text = cell.replace(/^[−–]/, '-');
  return withPoint(mark === 'point' ? text : text.replace(/[.,]/g, (sign) => (sign === '.' ? ',' : '.')));
}

export function isNumber(cell: string): boolean {
  return !Number.isNaN(numberWith('point', cell)) || !Number.isNaN(numberWith('comma', cell));
}

/** The decimal mark that some cells prove, where they agree: "1,5" proves a comma, "1,500" nothing. */
export function provenMark(cells: readonly string[]): DecimalMark | undefined {
  const fails = (mark: DecimalMark): boolean =>
    cells.some((cell) => isNumber(cell) && Number.isNaN(numberWith(mark, cell)));
  const [point, comma] = [fails('comma'), fails('point')];
  return point === comma ? undefined : point ? 'point' : 'comma';
}
