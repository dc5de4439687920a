import { InputError, requireKnown } from '../math/errors.js';
import { describe, finiteNumber, listOf, wholeNumber } from '../math/validate.js';
import { INPUT_KINDS, type InputKind } from '../network/source.js';

export const ROLES = [
  'latitude',
  'longitude',
  'x',
  'y',
  'content',
  'user',
  'size',
  'count',
  'time',
  'date',
  'track',
] as const;
export type Role = (typeof ROLES)[number];

export const CHOICES = {
  decimal: ['point', 'comma'],
  dateOrder: ['day-first', 'month-first'],
  timeUnit: ['s', 'ms', 'us', 'ns', 'min', 'h', 'days'],
} as const;

/** West, south, east and north, in the file's own coordinates: degrees or metres. */
export type Bounds = readonly number[];

/** What a file cannot say for itself. Messages name these as the command line spells them. */
export interface ReadOptions {
  /** Per role, the name of its column, its number from 1, or null to leave the role out. */
  columns?: Partial<Record<Role, string | number | null>>;
  /** Whether there is a header, where all columns are given by number. */
  header?: boolean;
  /** The characters between cells, or "tab" or "space". */
  delimiter?: string;
  /** For a file without a byte-order mark: a label such as "windows-1251". */
  encoding?: string;
  decimal?: (typeof CHOICES.decimal)[number];
  dateOrder?: (typeof CHOICES.dateOrder)[number];
  /** The unit of times that are plain numbers. */
  timeUnit?: (typeof CHOICES.timeUnit)[number];
  /** Keeps the positions inside this box. */
  bbox?: Bounds;
  /** Leaves bad rows out and lists them in a warning. By default the first one stops the reading. */
  skipBadRows?: boolean;
}

/** Options for all files of a run. Under a kind stand those that differ for its file. */
export interface InputOptions extends ReadOptions, Partial<Record<InputKind, ReadOptions>> {}

const NAMES = ['columns', 'header', 'delimiter', 'encoding', 'bbox', 'skipBadRows', ...Object.keys(CHOICES)];

/** @param further The names that the caller takes besides those of `ReadOptions`. */
export function checkOptions(options: ReadOptions, further: readonly string[] = []): void {
  if (typeof options !== 'object' || options === null) {
    throw new InputError(`The options for reading must be an object, got ${describe(options)}.`);
  }
  for (const name of Object.keys(options)) requireKnown('option', name, [...NAMES, ...further]);
  for (const [name, known] of Object.entries(CHOICES)) {
    const value = options[name as keyof typeof CHOICES];
    if (value !== undefined) requireKnown(`value of ${name}`, value, known);
  }
  for (const [role, column] of Object.entries(options.columns ?? {})) {
    requireKnown('column role', role, ROLES);
    if (typeof column !== 'string' && column != null) wholeNumber(column, `The column of ${role}`, 1, 100_000);
  }
  if (options.delimiter !== undefined && !/^[^"\r\n]+$/.test(options.delimiter)) {
    throw new InputError(`${describe(options.delimiter)} cannot be a delimiter.`);
  }
  if (options.bbox === undefined) return;
  const sides = { length: 4, per: 'side (west, south, east, north)' };
  const [, south, , north] = listOf(finiteNumber, sides)(options.bbox, 'bbox');
  if (south > north) throw new InputError(`bbox is west,south,east,north, but its south (${south}) is above ${north}.`);
}

/** The options of one file, checked. */
export function optionsFor(kind: InputKind, options: InputOptions = {}): ReadOptions {
  const own = options[kind] ?? {};
  checkOptions(options, INPUT_KINDS);
  checkOptions(own);
  const shared = Object.fromEntries(Object.entries(options).filter(([name]) => NAMES.includes(name)));
  return { ...shared, ...own, columns: { ...options.columns, ...own.columns } };
}
