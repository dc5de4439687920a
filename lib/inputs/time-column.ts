import { maximum, minimum } from '../math/arrays.js';
import { InputError } from '../math/errors.js';
import { describe } from '../math/validate.js';
import { BadRow, filled, numberIn } from './cells.js';
import { parseTime, type SpelledTime } from './dates.js';
import { Growing } from './growing.js';
import { isNumber } from './numbers.js';
import type { ReadOptions } from './options.js';
import type { Table } from './table.js';

type Unit = NonNullable<ReadOptions['timeUnit']>;

const UNITS: Record<Unit, { perSecond: number; word: string; named: RegExp }> = {
  ms: { perSecond: 1e3, word: 'milliseconds', named: /([^a-zA-Z]ms|Ms|MS|[mM]illis(econds)?)\W?$/ },
  us: { perSecond: 1e6, word: 'microseconds', named: /([^a-zA-Z][uµ]s|Us|[mM]icros(econds)?)\W?$/ },
  ns: { perSecond: 1e9, word: 'nanoseconds', named: /([^a-zA-Z]ns|Ns|[nN]anos(econds)?)\W?$/ },
  s: { perSecond: 1, word: 'seconds', named: /[^a-z](s|secs?|seconds)\W?$/i },
  min: { perSecond: 1 / 60, word: 'minutes', named: /(^|[^a-z])(mins?|minutes?)\W?$/i },
  h: { perSecond: 1 / 3600, word: 'hours', named: /(^|[^a-z])(h|hours?)\W?$/i },
  days: { perSecond: 1 / 86400, word: 'days', named: /(^|[^a-z])days\W?$/i },
};

/** A spreadsheet's number for 1 January 1970. */
const UNIX_DAY = 25569;
/** Seconds from 1970 up to here reach the year 5138, and milliseconds only 1973. */
const MAX_UNIX_S = 1e11;
const MIN_UNIX_S = 1e8;

/** The times of a table's rows. What a cell leaves open, the whole column may settle. */
export class TimeColumn {
  private readonly dayFirst = new Growing(Float64Array);
  private readonly monthFirst = new Growing(Float64Array);
  private order: ReadOptions['dateOrder'];
  private orderFrom = '--date-order says';
  private doubt?: string;
  private form?: 'a number' | 'a date' | 'a time of day';
  private readonly zones = new Set<boolean>();

  constructor(
    private readonly table: Table,
    private readonly options: ReadOptions,
  ) {
    this.order = options.dateOrder;
  }

  private settleOrder({ dayFirstS, monthFirstS }: SpelledTime, cell: string, line: number): void {
    if (dayFirstS === monthFirstS) return;
    const only = Number.isNaN(dayFirstS) ? 'month-first' : Number.isNaN(monthFirstS) ? 'day-first' : undefined;
    if (!only) this.doubt ??= `line ${line}: time ${describe(cell)}`;
    else if (!this.order) [this.order, this.orderFrom] = [only, `line ${line} is`];
    else if (only !== this.order) {
      throw new BadRow(`time ${describe(cell)} can only be ${only}, but ${this.orderFrom} ${this.order}.`);
    }
  }

  /** Takes the time of one row, or throws a BadRow. */
  add(cells: string[], line: number): void {
    const { time = 0, date } = this.table.shape.columns;
    let cell = filled(cells[time], 'time');
    let spelled = isNumber(cell) && !/^\d{14}$/.test(cell) ? undefined : parseTime(cell);
    if (date !== undefined && spelled?.hasDate === false) {
      cell = `${filled(cells[date], 'date').replace(/[ T]00:00(:00)?$/, '')} ${cell}`;
      spelled = parseTime(cell);
    }
    if (!spelled && !isNumber(cell)) {
      throw new BadRow(`time is ${describe(cell)}, which is neither a number nor a time like 2026-01-26 15:57:02.`);
    }
    const value = spelled?.dayFirstS ?? numberIn(cell, 'time', this.table.notation);
    if (Math.abs(value) > 1e9 * MAX_UNIX_S) throw new BadRow(`time is ${describe(cell)}, which is too large.`);
    const form = !spelled ? 'a number' : spelled.hasDate ? 'a date' : 'a time of day';
    if (form !== (this.form ??= form)) {
      throw new BadRow(`time ${describe(cell)} is ${form}, but the first row has ${this.form}.`);
    }
    if (spelled) {
      this.settleOrder(spelled, cell, line);
      this.zones.add(spelled.hasZone);
      this.monthFirst.push(spelled.monthFirstS);
    }
    this.dayFirst.push(value);
  }

  private unitOf(values: Float64Array): Unit {
    const name = this.table.nameOf('time');
    const stated = this.options.timeUnit ?? (Object.keys(UNITS) as Unit[]).find((unit) => UNITS[unit].named.test(name));
    if (stated) return stated;
    const [first, last] = [minimum(values), maximum(values)];
    if (first > UNIX_DAY && last < 3 * UNIX_DAY && last > first && (last - first) / values.length < 0.01) {
      if (!values.every((value) => Math.abs(100 * value - Math.round(100 * value)) < 1e-6)) {
        throw new InputError(
          `Times like ${first} may be a spreadsheet's days. Settle it with --time-unit days or --time-unit s.`,
        );
      }
    }
    return (['s', 'ms', 'us'] as const).find((unit) => first < MAX_UNIX_S * UNITS[unit].perSecond) ?? 'ns';
  }

  /** To be called after the last row: seconds per row, and whether they count from 1970. */
  finish(): { timesS: Float64Array; dated: boolean } {
    const { log, shape } = this.table;
    if (this.form === 'a number') {
      const values = this.dayFirst.view();
      const unit = this.unitOf(values);
      log.notes.push(`Times are in ${UNITS[unit].word}.`);
      const zero = unit === 'days' && values[0] > UNIX_DAY ? UNIX_DAY : 0;
      const timesS = values.map((value) => (value - zero) / UNITS[unit].perSecond);
      if (shape.columns.date !== undefined) log.warnings.push('Times are numbers, so the column of dates is not used.');
      return { timesS, dated: minimum(timesS) > MIN_UNIX_S && maximum(timesS) < MAX_UNIX_S };
    }
    if (this.doubt && !this.order) {
      throw new InputError(
        `${this.doubt} may have the day or the month first, and no other row tells. ` +
          'Settle it with --date-order day-first or --date-order month-first.',
      );
    }
    if (this.order) log.notes.push(`Dates are ${this.order}.`);
    if (this.zones.size > 1) log.warnings.push('Only some times have a zone; the others are taken as UTC.');
    else if (this.zones.has(false) && this.form === 'a date')
      log.notes.push('Times have no zone, and are taken as UTC.');
    const timesS = (this.order === 'month-first' ? this.monthFirst : this.dayFirst).view();
    if (this.form === 'a time of day' && maximum(timesS) - minimum(timesS) > 23 * 3600) {
      log.warnings.push('Times have no date. If the tracks run past midnight, they are out of order.');
    }
    return { timesS, dated: this.form === 'a date' };
  }
}
