import { InputError } from '../math/errors.js';
import { counted } from '../math/format.js';
import { AmbiguousCell, BadRow } from './cells.js';

const NAMED_PLACES = 10;

/** Keeps account of the rows that were not read as they stand, so that none goes in silence. */
export class RowLog {
  readonly notes: string[] = [];
  readonly warnings: string[] = [];
  private readonly tallies = new Map<string, { count: number; places: number[]; warns: boolean }>();
  private firstFault = '';

  constructor(
    private readonly skipBadRows = false,
    private readonly unit = 'line',
  ) {}

  note(what: string, place: number, warns = false): void {
    const tally = this.tallies.get(what) ?? { count: 0, places: [], warns };
    this.tallies.set(what, tally);
    if (tally.count++ < NAMED_PLACES) tally.places.push(place);
  }

  warn(what: string, place: number): void {
    this.note(what, place, true);
  }

  /** Deals with whatever reading one row threw: names its place, and stops unless bad rows are to be skipped. */
  fail(error: unknown, place: number): void {
    if (!(error instanceof BadRow)) throw error;
    const fault = `${this.unit} ${place}: ${error.message}`;
    if (error instanceof AmbiguousCell) throw new InputError(fault);
    if (!this.skipBadRows) throw new InputError(`${fault} Mend it, or leave such rows out with --skip-bad-rows.`);
    this.firstFault ||= fault;
    this.warn('Bad rows left out', place);
  }

  /** The refusal of a file from which nothing was kept. */
  nothingRead(what: string): InputError {
    return new InputError(`The file has no ${what}.${this.firstFault && ` The first bad row is ${this.firstFault}`}`);
  }

  summary(): { notes: string[]; warnings: string[] } {
    const notes = [...this.notes];
    const warnings = [...this.warnings];
    for (const [what, { count, places, warns }] of this.tallies) {
      const more = count > places.length ? ` and ${counted(count - places.length, 'other')}` : '';
      (warns ? warnings : notes).push(`${what}: ${this.unit}${count > 1 ? 's' : ''} ${places.join(', ')}${more}.`);
    }
    if (this.firstFault) warnings.push(`The first bad row is ${this.firstFault}`);
    return { notes, warnings };
  }
}
