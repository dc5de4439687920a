// The network that both papers of Jing et al. simulate: stations on a grid, all sending on one band at one power.
import { indices } from '../math/arrays.js';
import { InputError } from '../math/errors.js';
import { counted } from '../math/format.js';
import type { Random } from '../math/random.js';
import { dbmToW, HZ_PER_MHZ } from '../math/units.js';
import { requirePositions } from './given-positions.js';
import { boundingBox, samplePoints, squaredDistanceM2, type Box, type District, type Point } from './layout.js';
import { noisePowerW, pathGain } from './radio.js';

export type SmallCellRadio = {
  powerDbm: number;
  bandwidthMHz: number;
  noiseDbmPerHz: number;
  lossAtOneMetreDb: number;
  lossPerDecadeDb: number;
  /** The share of the other stations' power that interferes. */
  interference: number;
};

export interface Deployment {
  area: Box;
  sites: Point[];
  /** Per station its rectangle, where the stations stand on a grid. */
  cells?: Box[];
}

const MIN_DISTANCE_M = 1;
/** About 600 MB of demand, and 500 MB of link tables, on each worker. */
const MAX_DEMAND_ENTRIES = 5e7;
const MAX_LINKS = 5e6;
const MAX_REQUEST_LINKS = 5e7;

/** Rows of equal cells that tile the area. Where `count` is not a square, some rows have one cell more. */
function gridCells(count: number, { low, high }: Box): Box[] {
  const rows = Math.round(Math.sqrt(count));
  const at = (across: number, up: number): Point => ({
    xM: low.xM + across * (high.xM - low.xM),
    yM: low.yM + up * (high.yM - low.yM),
  });
  return indices(rows).flatMap((row) => {
    const columns = Math.floor(count / rows) + Number(row < count % rows);
    return indices(columns).map((column) => ({
      low: at(column / columns, row / rows),
      high: at((column + 1) / columns, (row + 1) / rows),
    }));
  });
}

/** Given sites where there are any; else a grid over the given users, or over a square. */
export function deploy(random: Random, stations: number, sideM: number, given: Partial<District> = {}): Deployment {
  if (given.sites) {
    // A margin of half a cell of the grid keeps the area from being a line or a point.
    const area = boundingBox(given.sites, sideM / Math.sqrt(stations) / 2);
    return { area, sites: samplePoints(random, given.sites, stations) };
  }
  const area = given.users ? boundingBox(given.users) : { low: { xM: 0, yM: 0 }, high: { xM: sideM, yM: sideM } };
  const cells = gridCells(stations, area);
  const sites = cells.map(({ low, high }) => ({ xM: (low.xM + high.xM) / 2, yM: (low.yM + high.yM) / 2 }));
  return { area, sites, cells };
}

/** [point × sites + site]: the power received over the whole band, without shadowing or fading. */
export function meanPowersW(radio: SmallCellRadio, points: readonly Point[], sites: readonly Point[]): Float64Array {
  const law = {
    atOneMetreDb: radio.lossAtOneMetreDb,
    perDecadeDb: radio.lossPerDecadeDb,
    minDistanceM: MIN_DISTANCE_M,
  };
  const sentW = dbmToW(radio.powerDbm);
  const powersW = new Float64Array(points.length * sites.length);
  let link = 0;
  for (const point of points) {
    for (const site of sites) powersW[link++] = sentW * pathGain(law, Math.sqrt(squaredDistanceM2(point, site)));
  }
  return powersW;
}

export function bandNoiseW({ noiseDbmPerHz, bandwidthMHz }: SmallCellRadio): number {
  return noisePowerW(noiseDbmPerHz, bandwidthMHz * HZ_PER_MHZ);
}

/** Refuses a network that the given positions, or memory, cannot hold. */
export function checkNetworkSize(
  size: { users: number; stations: number; contents: number; slots: number; locations?: number },
  district?: District,
): void {
  const { users, stations, contents, slots, locations = 1 } = size;
  requirePositions(district, size);
  const needs = [
    ['users or stations × contents', Math.max(users, stations) * contents, MAX_DEMAND_ENTRIES],
    ['user positions × stations', users * locations * stations, MAX_LINKS],
    ['users × slots × stations', users * slots * stations, MAX_REQUEST_LINKS],
  ] as const;
  for (const [what, needed, limit] of needs) {
    if (needed > limit)
      throw new InputError(`${what} is ${counted(needed, 'number')}; ${counted(limit, 'number')} fit.`);
  }
}
