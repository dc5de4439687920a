/** The largest inputs that are read. docs/inputs.md states them. */
export const LIMITS = {
  /** Sites or users that are kept. */
  positions: 2_000_000,
  /** Rows of any table: requests, or a cell list from which a box is cut. */
  rows: 50_000_000,
  /** Different contents, and different users, in one file. */
  names: 16_000_000,
  /** Recorded positions of all tracks, and also their positions after resampling. */
  fixes: 10_000_000,
  textBytes: 16e9,
  jsonBytes: 400e6,
  rowLength: 1_000_000,
} as const;
