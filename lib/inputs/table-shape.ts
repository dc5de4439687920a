import { parse } from 'csv-parse/sync';
import { InputError } from '../math/errors.js';
import { describe } from '../math/validate.js';
import { SPREADSHEET_ERROR } from './cells.js';
import { isUsualName, matchHeader, plainName, possibleNeeds, type Columns, type TableKind } from './columns.js';
import { isNumber } from './numbers.js';
import type { ReadOptions, Role } from './options.js';
import { parserOptions, withoutPadding } from './records.js';
import type { TextFile } from './text.js';

/** How a table is laid out, as its first lines show. */
export interface Shape {
  format: string;
  /** A space stands for any run of spaces and tabs. */
  delimiter: string;
  /** The line, from 1, of the header or else of the first row. */
  firstLine: number;
  header?: string[];
  width: number;
  columns: Columns;
  /** The first rows of data. */
  sample: string[][];
}

const DELIMITERS = ['\t', ';', '::', ',', '|', ' '];
export const DELIMITER_NAMES: Record<string, string> = { '\t': 'tab', ' ': 'space' };
const MAX_TITLE_LINES = 100;
const SAMPLE_LINES = 500;

/** Splits a few lines; nothing if a quote stays open. */
function split(lines: string, delimiter: string): string[][] {
  try {
    return parse(withoutPadding(lines, delimiter), parserOptions(delimiter)).map((cells) =>
      cells.map((cell) => cell.trim()),
    );
  } catch {
    return [];
  }
}

interface Candidate {
  index: number;
  delimiter: string;
  cells: string[];
}

/** Each way to split the first lines: line by line, and the delimiter that gives the most cells first. */
function* candidatesIn(lines: string[], from: number, delimiters: string[]): Generator<Candidate> {
  let seen = 0;
  for (let index = from; index < lines.length && seen < MAX_TITLE_LINES; index++) {
    if (/^[\s,;|"]*$/.test(lines[index])) continue;
    seen++;
    const ways = delimiters
      .map((delimiter) => ({
        index,
        delimiter,
        // A header cell may be wrapped over several lines.
        cells:
          split(lines[index], delimiter)[0] ?? split(lines.slice(index, index + 10).join('\n'), delimiter)[0] ?? [],
      }))
      .sort((a, b) => Number(a.delimiter === ' ') - Number(b.delimiter === ' ') || b.cells.length - a.cells.length);
    const splitting = ways.filter(({ cells }) => cells.length > 1);
    // A line that nothing splits is a table of one column, whose cells may hold spaces.
    yield* splitting.length > 0 ? splitting : ways.slice(0, 1);
  }
}

const filledCount = (cells: readonly string[]): number => cells.filter(Boolean).length;

function explainMismatch(first: Candidate | undefined, kind: TableKind, options: ReadOptions): InputError {
  if (!first) return new InputError(`The file has no ${kind.what}.`);
  const needs = possibleNeeds(kind, options.columns);
  const asked = Object.entries(options.columns ?? {})
    .filter(([role, column]) => column != null && [...needs.flat(), ...kind.optional].includes(role as Role))
    .map(([role, column]) => `${role}=${column}`);
  const shown = first.cells.slice(0, 16).map(describe).join(', ');
  return new InputError(
    `Found no columns for ${needs.map((roles) => roles.join(' and ')).join(', or for ')}` +
      `${asked.length ? ` with ${asked.join(',')}` : ''}. Line ${first.index + 1} has ${shown}. ` +
      `Give them by name or by number, as in --columns ${kind.example}.`,
  );
}

/** Whether the first row of a table whose columns were given by number is its header. */
function isHeader(cells: string[], below: string[][], columns: Columns, line: number): boolean {
  const numeric = (index: number): boolean => below.length > 0 && below.every((row) => /^\W?\d/.test(row[index] ?? ''));
  const numericColumns = [...cells.keys()].filter(numeric);
  if (Object.entries(columns).some(([role, index]) => isUsualName(role as Role, cells[index]))) return true;
  if (cells.some(isNumber) || numericColumns.some((index) => /^\W?\d/.test(cells[index]))) return false;
  if (numericColumns.length > 0) return true;
  throw new InputError(`Line ${line} may be a header or a row. Settle it with --header or --no-header.`);
}

/** Finds the delimiter, the header below any title, and the columns. */
export function findShape({ head, headIsAll }: TextFile, kind: TableKind, options: ReadOptions): Shape {
  const lines = head.split('\n');
  if (!headIsAll && lines.length > 1) lines.pop();
  const declared = /^"?sep=([^"])/i.exec(lines[0])?.[1];
  const chosen = options.delimiter?.replace(/^(tab|\\t)$/, '\t').replace(/^space$/, ' ') ?? declared;
  const all = (): Generator<Candidate> => candidatesIn(lines, declared ? 1 : 0, chosen ? [chosen] : DELIMITERS);
  const rowsBelow = ({ index, delimiter }: Candidate, count: number): string[][] =>
    lines
      .slice(index + 1, index + 1 + count)
      .flatMap((line) => split(line, delimiter))
      .filter((cells) => filledCount(cells) > 0 && !cells[0].startsWith('#'));
  const shapeAt = (at: Candidate, format: string, columns: Columns, header: boolean): Shape => ({
    format,
    delimiter: at.delimiter,
    firstLine: at.index + 1,
    header: header ? at.cells : undefined,
    width: at.cells.length,
    columns,
    sample: [...(header ? [] : [at.cells]), ...rowsBelow(at, SAMPLE_LINES)],
  });
  const given = options.columns ?? {};
  const roles = [...possibleNeeds(kind, given).flat(), ...kind.optional];
  const byName = roles.some((role) => typeof given[role] === 'string');
  const byNumber =
    !byName && possibleNeeds(kind, given).some((set) => set.every((role) => typeof given[role] === 'number'));
  /** A title is narrower than the table below it, or splits only at its spaces. */
  const fitsRowsBelow = (at: Candidate): boolean => {
    const below = rowsBelow(at, 20).slice(0, 5);
    if (at.cells.length === 1) return !below.some(([cell]) => !chosen && /[\t;,|]/.test(cell));
    if (at.delimiter === ' ') {
      const isOtherwiseSplit =
        !chosen &&
        below[0]?.some((cell) => /[;,|]/.test(cell) && !isNumber(cell)) &&
        below[0].length !== at.cells.length;
      return below.length === 0 || (!isOtherwiseSplit && below.some((row) => row.length === at.cells.length));
    }
    return below.length === 0 || below.some((row) => row.length > 1);
  };
  /** A title such as "Video log" holds a column's name, but a fuller header follows it. */
  const isAboveHeader = (at: Candidate): boolean =>
    [...candidatesIn(lines.slice(0, at.index + 6), at.index + 1, chosen ? [chosen] : DELIMITERS)].some(
      ({ cells, delimiter }) =>
        delimiter !== ' ' &&
        filledCount(cells) >= filledCount(at.cells) + Number(delimiter === at.delimiter) &&
        !cells.some((cell) => /^\W?\d/.test(cell)) &&
        !sameNames(cells, at.cells) &&
        matchHeader(cells, kind, given),
    );

  let closest: Candidate | undefined;
  for (const at of all()) {
    const { cells, delimiter } = at;
    if (delimiter === ' ' && cells[0] === '#') cells.shift();
    if (!fitsRowsBelow(at) && !kind.bareFormats.some((format) => format.fits(cells, delimiter))) continue;
    const isComment = lines[at.index].trimStart().startsWith('#') && !SPREADSHEET_ERROR.test(cells[0]);
    if (!isComment && (!closest || filledCount(cells) > filledCount(closest.cells))) closest = at;
    if (!byNumber) {
      const columns = matchHeader(cells, kind, given);
      if (columns && !isAboveHeader(at)) return shapeAt(at, 'table', columns, true);
    }
    if (isComment) continue;
    if (byNumber && filledCount(cells) >= Math.min(2, cells.length)) {
      const unnamed = matchHeader(
        cells.map(() => ''),
        kind,
        given,
      );
      if (unnamed) {
        const header = options.header ?? isHeader(cells, rowsBelow(at, 20), unnamed, at.index + 1);
        return shapeAt(at, 'table', header ? matchHeader(cells, kind, given)! : unnamed, header);
      }
    }
    const bare = !byName && !byNumber && kind.bareFormats.find((format) => format.fits(cells, delimiter));
    // An earlier line that is as wide is an unknown header or a bad row, and no title.
    if (bare && closest === at) {
      const numbers = Object.entries(bare.columns).map(([role, index]) => [role, index + 1] as const);
      const columns = matchHeader(
        cells.map(() => ''),
        kind,
        { ...Object.fromEntries(numbers), ...given },
      );
      if (columns) return shapeAt(at, bare.name, columns, false);
    }
    // Below a row of numbers there is no header to find.
    if (delimiter !== ' ' && cells.length > 1 && cells.filter(isNumber).length > Math.max(1, cells.length / 2)) break;
  }
  throw explainMismatch(closest ?? [...all()][0], kind, options);
}

export function sameNames(cells: readonly string[], header: readonly string[]): boolean {
  return cells.length === header.length && cells.every((cell, index) => plainName(cell) === plainName(header[index]));
}
