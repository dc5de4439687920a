/** Decibels are for reading and printing; the models compute in watts and plain ratios. */

const NEPERS_PER_DB = Math.LN10 / 10;

export const BPS_PER_MBPS = 1e6;
export const HZ_PER_MHZ = 1e6;

/** The power ratio that a level in dB stands for. */
export function dbToRatio(db: number): number {
  return Math.exp(NEPERS_PER_DB * db);
}

export function ratioToDb(ratio: number): number {
  return 10 * Math.log10(ratio);
}

export function dbmToW(dbm: number): number {
  return dbToRatio(dbm - 30);
}

export function wToDbm(watts: number): number {
  return ratioToDb(watts) + 30;
}
