import { MACRO } from './instance.js';
import type { MobilityParams } from './parameters.js';

/** The prices of (5), in USD per MB. */
export interface Tariff {
  fetch: number;
  hit: number;
  miss: number;
  macro: number;
}

const MB_PER_PRICE_UNIT = 1024;

export function tariffOf(params: MobilityParams): Tariff {
  const fetch = params.fetchPrice / MB_PER_PRICE_UNIT;
  const hit = params.hitPrice / MB_PER_PRICE_UNIT;
  const macro = params.macroPrice / MB_PER_PRICE_UNIT;
  const miss = { 'macro-price': macro, handover: macro, free: 0, 'fetch-price': fetch + hit }[params.miss];
  return { fetch, hit, miss, macro };
}

/** The tariff for a planner. Where a miss hands the user over, it is no state to plan for: the macro cell is. */
export function planningTariff(params: MobilityParams): Tariff {
  return { ...tariffOf(params), ...(params.miss === 'handover' && { miss: Infinity }) };
}

/** What (4) charges for a change from one small cell to another. */
export function cellToCellUnits({ handoverCount }: MobilityParams): number {
  return handoverCount === 'links' ? 2 : 1;
}

/**
 * Eq. (4) for one user. The macro cell is not in its sum, so a change to or from it counts once.
 * @paper mobility (4)
 */
export function handoverUnits(from: number, to: number, cellToCell: number): number {
  if (from === to) return 0;
  return from === MACRO || to === MACRO ? 1 : cellToCell;
}
