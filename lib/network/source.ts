export const INPUT_KINDS = ['sites', 'users', 'requests', 'tracks'] as const;
export type InputKind = (typeof INPUT_KINDS)[number];

/** What was read from one file, and how. */
export interface Source {
  kind: InputKind;
  /** The file's name, without its folder. */
  file: string;
  /** Of the bytes as stored. */
  sha256: string;
  format: string;
  gzip: boolean;
  encoding: string;
  /** Rows kept. */
  count: number;
  /** For a table: what separates its cells, and the column that each role was taken from. */
  delimiter?: string;
  columns?: Record<string, string>;
  /** Lines that hold no data, and rows that were left out on request. */
  notes: string[];
  /** What the user should look at, as it may change results. */
  warnings: string[];
}
