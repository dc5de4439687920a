import { InputError } from './errors.js';

function textOf(value: unknown): string {
  if (typeof value === 'number' || typeof value === 'bigint') return String(value);
  try {
    return JSON.stringify(value) ?? typeof value;
  } catch {
    return typeof value; // It is circular, or holds a bigint.
  }
}

/** A value as a message quotes it. */
export function describe(value: unknown): string {
  const text = value === undefined ? 'nothing' : textOf(value);
  return text.length > 40 ? `${text.slice(0, 37)}...` : text;
}

export function finiteNumber(value: unknown, place: string): number {
  if (typeof value === 'number' && Number.isFinite(value)) return value;
  throw new InputError(`${place} must be a finite number, got ${describe(value)}.`);
}

export function nonNegativeNumber(value: unknown, place: string): number {
  const number = finiteNumber(value, place);
  if (number < 0) throw new InputError(`${place} is negative (${number}); it must be at least 0.`);
  return number;
}

export function wholeNumber(value: unknown, place: string, min: number, max: number): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max) return value;
  throw new InputError(`${place} must be a whole number from ${min} to ${max}, got ${describe(value)}.`);
}

export function requireObject(value: unknown, place: string, fields: readonly string[]): void {
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) return;
  throw new InputError(`${place} is an object with ${fields.join(', ')}; got ${describe(value)}.`);
}

/** Reads one value, and names `place` if it is wrong. */
export type Reader<T> = (value: unknown, place: string) => T;

/** The length that a list must have, and what each entry stands for. */
export interface Extent {
  length: number;
  per: string;
}

export function orNull<T>(read: Reader<T>): Reader<T | null> {
  return (value, place) => (value === null ? null : read(value, place));
}

export function listOf<T>(read: Reader<T>, extent?: Extent): Reader<T[]> {
  return (value, place) => {
    if (!Array.isArray(value) && !ArrayBuffer.isView(value)) {
      throw new InputError(`${place} must be a list, got ${describe(value)}.`);
    }
    const entries = value as ArrayLike<unknown>;
    if (extent && entries.length !== extent.length) {
      const has = entries.length === 1 ? '1 entry' : `${entries.length} entries`;
      throw new InputError(`${place} has ${has}, but needs ${extent.length}: one per ${extent.per}.`);
    }
    return Array.from(entries, (entry, index) => read(entry, `${place}[${index}]`));
  };
}
