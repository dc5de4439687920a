import { InputError } from '../math/errors.js';
import { counted } from '../math/format.js';
import { describe } from '../math/validate.js';
import type { Source } from '../network/source.js';
import { BadRow, SPREADSHEET_ERROR, type Notation } from './cells.js';
import type { TableKind } from './columns.js';
import { LIMITS } from './limits.js';
import { provenMark } from './numbers.js';
import type { ReadOptions, Role } from './options.js';
import { forEachRecord, lineEnds } from './records.js';
import { RowLog } from './row-log.js';
import { DELIMITER_NAMES, findShape, sameNames, type Shape } from './table-shape.js';
import { lineBlocks, openText, type TextFile } from './text.js';

const NUMERIC_ROLES: Role[] = ['latitude', 'longitude', 'x', 'y', 'size', 'count', 'time'];
const TOTAL = /^((grand )?totals?|sum|summe|gesamt):?$/i;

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
    const { columns, sample, delimiter, firstLine, header } = this.shape;
    const numbers = NUMERIC_ROLES.flatMap((role) => sample.map((cells) => cells[columns[role] ?? -1] ?? ''));
    this.notation = { delimiter, decimal: options.decimal ?? provenMark(numbers) };
    this.log = new RowLog(options.skipBadRows);
    // Without a header, a line above the table may be a damaged row, so it gets a warning.
    text.head.split('\n', firstLine - 1).forEach((line, index) => {
      if (/[^\s,;|"]/.test(line))
        this.log.note('Skipped above the table', index + 1, !header && !/^\s*(#(?!N\/A)|"?sep=)/i.test(line));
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
    if (
      cells[0].startsWith('#') &&
      !SPREADSHEET_ERROR.test(cells[0]) &&
      (cells.length !== width || delimiter === ' ' || (width > 1 && !cells[lastUsed]))
    ) {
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
    const { delimiter, firstLine, header, columns } = this.shape;
    const lastUsed = Math.max(...Object.values(columns));
    let rows = header ? -1 : 0;
    const takeRow = (cells: string[], line: number): void => {
      try {
        if (!this.isRow(cells, line, lastUsed)) return;
        if (++rows > this.kind.maxRows) throw this.tooManyRows();
        take(cells, line);
      } catch (error) {
        this.log.fail(error, line);
      }
    };
    // A row that starts with "Total" is held back: if no other follows, it is a spreadsheet's sum.
    let total: [string[], number] | undefined;
    await forEachRecord(this.text, delimiter, firstLine, (cells, line, isWrapped) => {
      if (rows < 0) return void rows++;
      if (isWrapped) this.log.warn('Rows with a quoted cell that runs over several lines', line);
      for (let index = 0; index < cells.length; index++) cells[index] = cells[index].trim();
      if (total && !cells.some(Boolean)) return;
      if (total) takeRow(...total);
      total = TOTAL.test(cells[0]) ? [cells, line] : undefined;
      if (!total) takeRow(cells, line);
    });
    if (total) this.log.warn('Left out as a row of totals', total[1]);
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
