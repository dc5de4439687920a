import { inspect } from 'node:util';
import type { DataFrame } from 'danfojs-node';
import { InputError } from '../../math/errors.js';
import type { Exhibit, Row, Table } from '../../study/exhibit.js';
import { display, isInNotebook } from '../display.js';
import { rowsOf, saveExhibit } from '../export.js';
import { toSvg } from '../figure/formats.js';
import { lazily } from '../figure/libraries.js';
import { columnsOf, toCsv, toHtml, toLatex, toMarkdown, toText } from '../tables.js';

/** What the notebook runner gets to know of a shown result. */
export interface ShownResult {
  exhibit: Exhibit;
  /** "jcap/fig-2a", for one of a paper's figures that was made without options of its own. */
  id?: string;
}

function asTable(exhibit: Exhibit): Table {
  return { ...exhibit, rows: rowsOf(exhibit) };
}

/** A table or figure. As the last expression of a cell it shows itself. */
export class Result {
  constructor(
    /** The plain data behind what is shown. */
    readonly exhibit: Exhibit,
    /** "jcap/fig-2a", for one of a paper's figures that was made without options of its own. */
    readonly id?: string,
    /** One message per scheme of yours that threw or broke a limit. The other schemes' results are whole. */
    readonly failures: readonly string[] = [],
  ) {}

  /** The numbers as flat records; for a figure, those that are plotted. */
  get rows(): Row[] {
    return rowsOf(this.exhibit);
  }

  /** The rows as a danfo DataFrame. The first call loads danfo, which takes a few seconds. */
  toDataFrame(): DataFrame {
    const danfo = lazily('danfojs-node') as typeof import('danfojs-node');
    // Keeps TensorFlow from printing its advertisement into the notebook.
    (danfo.tensorflow as { env(): { set(flag: string, value: boolean): void } }).env().set('IS_NODE', false);
    const { rows } = this;
    const columns = columnsOf(rows);
    if (rows.length === 0) return new danfo.DataFrame();
    // Left to guess, danfo takes text such as "007" for a number.
    const dtypes = columns.map((column) => {
      const cells = rows.flatMap((row) => row[column] ?? []);
      if (cells.every((cell) => typeof cell === 'number')) return 'float32';
      return cells.every((cell) => typeof cell === 'boolean') ? 'boolean' : 'string';
    });
    const missing = dtypes.map((dtype) => (dtype === 'float32' ? NaN : null));
    return new danfo.DataFrame(
      rows.map((row) => columns.map((column, at) => row[column] ?? missing[at])),
      { columns, dtypes },
    );
  }

  toCsv(): string {
    return toCsv(this.rows);
  }

  /** The table as shown; for a figure, its plotted numbers. */
  toMarkdown(): string {
    return toMarkdown(asTable(this.exhibit));
  }

  toLatex(): string {
    return toLatex(asTable(this.exhibit));
  }

  toSvg(): string {
    if ('rows' in this.exhibit) throw new InputError('This result is a table, and has no picture.');
    return toSvg(this.exhibit);
  }

  /** Writes `<stem>.svg`, `.pdf`, `.png` and `.csv`, as far as they apply, and gives the paths. */
  save(stem: string): Promise<string[]> {
    return saveExhibit(this.exhibit, stem);
  }

  toString(): string {
    return toText(asTable(this.exhibit));
  }

  /** Shows the result from anywhere in a cell. Outside a notebook it prints a text table. */
  show(): void {
    const { exhibit } = this;
    const rich = (): Record<string, string> =>
      'rows' in exhibit ? { 'text/html': toHtml(exhibit) } : { 'image/svg+xml': toSvg(exhibit) };
    display(isInNotebook() ? exhibit.title || 'A table' : this.toString(), rich, {
      exhibit,
      id: this.id,
    } satisfies ShownResult);
  }

  [inspect.custom](): string {
    if (!isInNotebook()) return this.toString();
    this.show();
    return '';
  }
}
