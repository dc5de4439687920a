import { pipeline } from 'node:stream/promises';
import { CsvError, Parser } from 'csv-parse';
import { InputError } from '../math/errors.js';
import { counted } from '../math/format.js';
import { describe } from '../math/validate.js';
import type { Source } from '../network/source.js';
import { BadRow, type Notation } from './cells.js';
import type { TableKind } from './columns.js';
import { LIMITS } from './limits.js';
import { provenMark } from './numbers.js';
import type { ReadOptions, Role } from './options.js';
import { RowLog } from './row-log.js';
import { DELIMITER_NAMES, findShape, parserOptions, sameNames, withoutPadding, type Shape } from './table-shape.js';
import { lineBlocks, openText, type TextFile } from './text.js';

const NUMERIC_ROLES: Role[] = ['latitude', 'longitude', 'x', 'y', 'size', 'count', 'time'];

/** Hands each record over as it is parsed, while the parser's line count still belongs to it. */
class RecordParser extends Parser {
  onRecord: (cells: string[], lastLine: number) => void = () => {};

  override push(cells: string[] | null): boolean {
    if (cells === null) return super.push(null);
    if (this.destroyed) return false;
    try {
      this.onRecord(cells, this.info.lines);
    } catch (error) {
      this.destroy(error as Error);
    }
    return true;
  }
}

function lineEnds(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** The one reader of tables. It streams: memory does not grow with the file. */
export class Table {
  readonly shape: Shape;
  readonly notation: Notation;
  readonly log: RowLog;

  constructor(
    private readonly text: TextFile,
    private readonly kind: TableKind,
    private readonly options: ReadOptions,
  ) {
    this.shape = findShape(text, kind, options);
    const { columns, sample, delimiter, firstLine } = this.shape;
    const numbers = NUMERIC_ROLES.flatMap((role) => sample.map((cells) => cells[columns[role] ?? -1] ?? ''));
    this.notation = { delimiter, decimal: options.decimal ?? provenMark(numbers) };
    this.log = new RowLog(options.skipBadRows);
    text.head.split('\n', firstLine - 1).forEach((line, index) => {
      if (/[^\s,;|"]/.test(line)) this.log.note('Skipped above the table', index + 1);
    });
  }

  /** The header's name of a role's column; empty if there is none. */
  nameOf(role: Role): string {
    return this.shape.header?.[this.shape.columns[role] ?? -1] ?? '';
  }

  private tooManyRows(): InputError {
    const { maxRows, what } = this.kind;
    const help = maxRows === LIMITS.positions ? 'Cut a district out with --bbox.' : 'Take a part of it.';
    return new InputError(`The file has over ${counted(maxRows, 'row')}, the limit for ${what}. ${help}`);
  }

  /** Counting lines is many times faster than parsing them, so a file that may be past the limit is counted first. */
  private async refuseLongFile(): Promise<void> {
    const { path, bytes, gzip, headIsAll } = this.text;
    const { maxRows } = this.kind;
    if (headIsAll || bytes * (gzip ? 1000 : 1) < 2 * maxRows) return;
    await openText(path, this.options.encoding, async (again) => {
      let rows = -this.shape.firstLine;
      for await (const block of lineBlocks(again, LIMITS.rowLength)) {
        rows += lineEnds(block.replace(/\n\n+/g, '\n')) - Number(block.startsWith('\n'));
        if (rows > maxRows) throw this.tooManyRows();
      }
    });
  }

  /** Whether a record is a row of data. Throws if its cells cannot be matched to the columns. */
  private isRow(cells: string[], line: number, lastUsed: number): boolean {
    const { header, width, delimiter } = this.shape;
    if (cells[0] === '' && cells.every((cell) => cell === '')) return false;
    if (cells[0].startsWith('#') && (cells.length !== width || delimiter === ' ' || (width > 1 && !cells[lastUsed]))) {
      this.log.note('Comments', line);
      return false;
    }
    if (header && width > 1 && cells[lastUsed] === header[lastUsed] && sameNames(cells, header)) {
      this.log.note('The header again', line);
      return false;
    }
    if (cells.length === width || (cells.length > width && cells.slice(width).every((cell) => cell === '')))
      return true;
    // Some programs leave final empty cells out. One cell past the last that is used shows that it was not cut short.
    if (cells.length < width && cells.length > lastUsed + Number(header?.[lastUsed + 1] !== '') && delimiter !== ' ') {
      this.log.warn('Rows that lack their last cells, which are not used', line);
      return true;
    }
    const hint =
      cells.length > width && delimiter === ',' ? ' A cell with a comma, also a decimal one, needs quotes.' : '';
    const row = describe(cells.join(delimiter));
    throw new BadRow(
      `${row} has ${counted(cells.length, 'cell')}, but the table has ${counted(width, 'column')}.${hint}`,
    );
  }

  /** Calls `take` with the trimmed cells of every row. It throws a BadRow to refuse one. */
  async forEachRow(take: (cells: string[], line: number) => void): Promise<void> {
    await this.refuseLongFile();
    const { text, log } = this;
    const { delimiter, firstLine, header, columns } = this.shape;
    const lastUsed = Math.max(...Object.values(columns));
    let hasQuotes = false;
    async function* blocks(): AsyncGenerator<string> {
      let above = firstLine - 1;
      for await (let block of lineBlocks(text, LIMITS.rowLength)) {
        for (; above > 0 && block; above--) block = block.slice(block.indexOf('\n') + 1);
        hasQuotes ||= block.includes('"');
        if (block) yield withoutPadding(block, delimiter);
      }
    }
    const parser = new RecordParser({ ...parserOptions(delimiter), max_record_size: LIMITS.rowLength });
    let rows = header ? -1 : 0;
    let linesWithRecords = 0;
    parser.onRecord = (cells, lastLine) => {
      const breaks = hasQuotes ? lineEnds(cells.join()) : 0;
      const line = firstLine - 1 + lastLine - breaks;
      linesWithRecords += 1 + breaks;
      if (rows < 0) return void rows++;
      if (breaks > 0) log.warn('Rows with a quoted cell that runs over several lines', line);
      for (let index = 0; index < cells.length; index++) cells[index] = cells[index].trim();
      try {
        if (!this.isRow(cells, line, lastUsed)) return;
        if (++rows > this.kind.maxRows) throw this.tooManyRows();
        take(cells, line);
      } catch (error) {
        log.fail(error, line);
      }
    };
    try {
      await pipeline(blocks(), parser.resume());
    } catch (error) {
      if (!(error instanceof CsvError)) throw error;
      const line = firstLine + linesWithRecords + parser.info.empty_lines;
      throw new InputError(`line ${line}: a quote opens and is not closed, or the row is too long.`);
    }
  }

  /** To be called after the last row. */
  describe(): Omit<Source, 'kind' | 'count'> {
    const { format, delimiter, columns } = this.shape;
    const facts = this.text.facts();
    const { notes, warnings } = this.log.summary();
    const named = Object.entries(columns).map(
      ([role, index]) => [role, this.nameOf(role as Role) || `column ${index + 1}`] as const,
    );
    return {
      ...facts,
      format,
      delimiter: DELIMITER_NAMES[delimiter] ?? delimiter,
      columns: Object.fromEntries(named),
      notes: this.notation.decimal === 'comma' ? ['Numbers have decimal commas.', ...notes] : notes,
      warnings: [...facts.warnings, ...warnings],
    };
  }
}
