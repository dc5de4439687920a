import { formatNumber } from '../../math/format.js';
import type { InputKind, Source } from '../../network/source.js';
import type { Chart, Drawing } from '../../study/exhibit.js';
import { Result } from './result.js';

export type Fact = number | string | number[] | string[];

/** What a file holds, whichever way it is written. */
export interface Facts extends Record<string, Fact | undefined> {
  kind: InputKind;
  /** Rows kept. For BonnMotion and ns-2, waypoints. */
  count: number;
}

function textOf(fact: Fact): string {
  if (Array.isArray(fact)) return fact.map(textOf).join(', ');
  return typeof fact === 'number' ? formatNumber(fact, 8) : fact;
}

/** What was read from a file, and how. */
export class Inspection extends Result {
  /** Rows kept. */
  readonly count: number;

  /** @internal */
  constructor(
    readonly facts: Facts,
    readonly source: Source,
    private readonly draw: () => Chart | Drawing,
  ) {
    const { file, format, gzip, encoding, delimiter, columns, sha256, notes, warnings } = source;
    const how = {
      format: gzip ? `${format}, in gzip` : format,
      encoding,
      delimiter,
      columns: columns && Object.entries(columns).map(([role, column]) => `${role}: ${column}`),
      sha256: `${sha256.slice(0, 32)}\n${sha256.slice(32)}`,
    };
    const entries = [
      ...Object.entries({ ...facts, kind: undefined, ...how }),
      ...notes.map((note) => ['note', note] as const),
      ...warnings.map((warning) => ['warning', warning] as const),
    ];
    const rows = entries.flatMap(([name, fact]) => (fact === undefined ? [] : [{ name, value: textOf(fact) }]));
    super({ title: `The ${facts.kind} in ${file}`, rows });
    this.count = facts.count;
  }

  /** For requests, popularity by rank with the fitted Zipf law; otherwise a map. */
  plot(): Result {
    return new Result(this.draw());
  }

  /** The output of `cellcache inspect --json`. */
  toJSON(): Facts {
    return this.facts;
  }
}
