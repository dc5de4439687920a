/** The largest inputs that are read. docs/inputs.md states them. */
export const LIMITS = {
  /** Sites or users that are kept. */
  positions: 2_000_000,
  /** Rows of any table: requests, or a cell list from which a box is cut. */
  rows: 50_000_000,
  /** The text of all different ids of one column. */
  idBytes: 2e9,
  tracks: 1_000_000,
  /** Recorded positions of all tracks. */
  fixes: 25_000_000,
  ns2Statements: 5_000_000,
  /** Characters in a line of BonnMotion, which holds a whole track. */
  pathLength: 100_000_000,
  textBytes: 16e9,
  jsonBytes: 400e6,
  rowLength: 1_000_000,
} as const;
