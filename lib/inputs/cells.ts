import { InputError } from '../math/errors.js';
import { describe } from '../math/validate.js';
import { numberWith, type DecimalMark } from './numbers.js';

/** A fault of one row. The reader that catches it knows the line. It is thrown often, so it takes no stack. */
export class BadRow extends InputError {
  constructor(message: string) {
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = 0;
    super(message);
    Error.stackTraceLimit = stackTraceLimit;
  }
}

/** A cell with two readings. Leaving its row out would settle nothing, so it always stops the reading. */
export class AmbiguousCell extends BadRow {}

export function filled(cell: string, role: string): string {
  if (cell === '') throw new BadRow(`${role} is empty.`);
  return cell;
}

export const SPREADSHEET_ERROR = /^#(N\/A|NV|[A-Z]{3,5}[!?]|DIV\/0!)/;

/** An id is text, except that pandas writes 12 as 12.0 once its column has had a gap. */
export function idIn(cell: string, role: string): string {
  if (filled(cell, role).startsWith('#') && SPREADSHEET_ERROR.test(cell)) {
    throw new BadRow(`${role} is the spreadsheet error ${describe(cell)}.`);
  }
  return cell.endsWith('.0') && /^\d+\.0$/.test(cell) ? cell.slice(0, -2) : cell;
}

/** How a file writes its numbers. */
export interface Notation {
  /** Given by the user, or proven by the first rows. */
  decimal?: DecimalMark;
  delimiter: string;
}

function finite(value: number, cell: string, role: string): number {
  if (Number.isFinite(value)) return value;
  throw new BadRow(`${role} is ${describe(cell)}, which is not a finite number.`);
}

const DIGITS = /^\d{1,15}$/;

export function numberIn(cell: string, role: string, { decimal, delimiter }: Notation): number {
  if (DIGITS.test(cell)) return Number(cell);
  const [point, comma] = [numberWith('point', filled(cell, role)), numberWith('comma', cell)];
  if (Number.isNaN(point)) return finite(comma, cell, role);
  if (Number.isNaN(comma) || point === comma) return finite(point, cell, role);
  if (decimal) return decimal === 'point' ? point : comma;
  // Semicolons go with decimal commas, and other delimiters with points. A cell that goes against that is in doubt.
  if (cell.includes(',') === (delimiter === ';')) return delimiter === ';' ? comma : point;
  throw new AmbiguousCell(
    `${role} ${describe(cell)} may be ${point} or ${comma}. Settle it with --decimal point or --decimal comma.`,
  );
}

const SEXAGESIMAL = /^(-?)(\d+)°\s*([\d.]+)['′’]\s*(?:([\d.]+)(?:["″”]|''))?$/;

/** Degrees as "-37.81", "37,81° S" or "37°48'36"S". No angle has thousands, so any mark is a decimal one. */
export function degreesIn(cell: string, role: 'latitude' | 'longitude'): number {
  const plain = numberWith('point', filled(cell, role).replace(',', '.'));
  if (!Number.isNaN(plain)) return finite(plain, cell, role);
  const hemispheres = role === 'latitude' ? /^[NS]|[NS]$/i : /^[EW]|[EW]$/i;
  const hemisphere = hemispheres.exec(cell)?.[0] ?? '';
  const text = cell.replace(hemispheres, '').trim().replace(',', '.');
  const parts = SEXAGESIMAL.exec(text);
  let value = numberWith('point', text.replace(/ ?°$/, ''));
  if (parts && Number(parts[3]) < 60 && Number(parts[4] ?? 0) < 60) {
    value = (parts[1] ? -1 : 1) * (Number(parts[2]) + Number(parts[3]) / 60 + Number(parts[4] ?? 0) / 3600);
  }
  if (hemisphere && value < 0) value = NaN;
  return finite(/[SW]/i.test(hemisphere) ? -value : value, cell, role);
}
