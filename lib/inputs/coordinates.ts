import { maximum, minimum } from '../math/arrays.js';
import { InputError } from '../math/errors.js';
import { formatNumber } from '../math/format.js';
import { centreOf, project, type Place } from '../network/geodesy.js';
import type { Point } from '../network/layout.js';
import { AmbiguousCell, BadRow, degreesIn, numberIn } from './cells.js';
import { plainName } from './columns.js';
import type { Bounds, ReadOptions } from './options.js';
import type { Table } from './table.js';

/** Positions as a file gives them: longitude and latitude, or x and y in metres. */
export interface Coordinates {
  unit: 'degrees' | 'metres';
  east: ArrayLike<number>;
  north: ArrayLike<number>;
}

/** East, then north. */
export type Pair = [number, number];

/** Past any map of the Earth; squared distances stay finite. */
const MAX_METRES = 1e9;

/** @param swap The value of --columns that exchanges the two. */
export function checkedDegrees(longitude: number, latitude: number, swap: string): Pair {
  if (Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180) return [longitude, latitude];
  if (Math.abs(latitude) <= 180 && Math.abs(longitude) <= 90) {
    throw new AmbiguousCell(
      `latitude ${latitude} is outside -90 to 90. If latitude and longitude are swapped, give --columns ${swap}.`,
    );
  }
  throw new BadRow(`latitude ${latitude} and longitude ${longitude} are not degrees of a place on Earth.`);
}

export function checkedMetres(x: number, y: number): Pair {
  if (Math.abs(x) <= MAX_METRES && Math.abs(y) <= MAX_METRES) return [x, y];
  throw new BadRow(`x ${x} and y ${y} are too large for metres.`);
}

export function swapOption({ shape: { columns } }: Table): string {
  return `latitude=${(columns.longitude ?? 0) + 1},longitude=${(columns.latitude ?? 0) + 1}`;
}

/** Reads the position in a row of `table`. */
export function pairReader(table: Table): { unit: Coordinates['unit']; read: (cells: string[]) => Pair } {
  const { latitude, longitude, x = 0, y = 0 } = table.shape.columns;
  if (latitude !== undefined && longitude !== undefined) {
    const swap = swapOption(table);
    return {
      unit: 'degrees',
      read: (cells) =>
        checkedDegrees(degreesIn(cells[longitude], 'longitude'), degreesIn(cells[latitude], 'latitude'), swap),
    };
  }
  const [xScale, yScale] = (['x', 'y'] as const).map((role) =>
    plainName(table.nameOf(role)).endsWith('km') ? 1000 : 1,
  );
  const { notation } = table;
  return {
    unit: 'metres',
    read: (cells) =>
      checkedMetres(xScale * numberIn(cells[x], 'x', notation), yScale * numberIn(cells[y], 'y', notation)),
  };
}

export function boundsOf({ east, north }: Coordinates): Bounds {
  return [minimum(east), minimum(north), maximum(east), maximum(north)];
}

/** Map programs write degrees under the names X and Y. As metres, they would all lie within a step of each other. */
export function refuseDegreesAsMetres(table: Table, read: Coordinates, options: ReadOptions): void {
  const { x, y } = table.shape.columns;
  if (x === undefined || y === undefined || options.columns?.x != null) return;
  if (/(m|met(er|re)s?)$/.test(plainName(table.nameOf('x')))) return;
  const bounds = boundsOf(read);
  const [west, south, east, north] = bounds;
  const close = east - west < 2 && north - south < 2 && bounds.every((side) => Math.abs(side) <= 180);
  if (!close || bounds.every((side) => Number.isInteger(side * 10))) return;
  throw new InputError(
    `x and y look like degrees, not metres. Settle it with --columns longitude=${x + 1},latitude=${y + 1} ` +
      `or --columns x=${x + 1},y=${y + 1}.`,
  );
}

/** In degrees, a box whose west is past its east crosses the 180th meridian. */
export function isInside([x, y]: Pair, unit: Coordinates['unit'], [west, south, east, north]: Bounds): boolean {
  const between = west > east && unit === 'degrees' ? x >= west || x <= east : x >= west && x <= east;
  return between && y >= south && y <= north;
}

export function emptyBox(what: string, box: Bounds, data: Bounds): InputError {
  return new InputError(
    `None of the ${what} lie in the box ${box.join()}. --bbox is west,south,east,north; ` +
      `the file spans ${data.map((side) => formatNumber(side, 7)).join()}.`,
  );
}

function placeAt({ east, north }: Coordinates, index: number): Place {
  return { longitudeDeg: east[index], latitudeDeg: north[index] };
}

/** Undefined for metres, which are not projected. */
export function centreOfAll(read: Coordinates): Place | undefined {
  function* places(): Generator<Place> {
    for (let index = 0; index < read.east.length; index++) yield placeAt(read, index);
  }
  return read.unit === 'degrees' ? centreOf(places()) : undefined;
}

/** In metres; degrees are projected about `centre`. */
export function pointAt(read: Coordinates, index: number, centre: Place | undefined): Point {
  return centre ? project(placeAt(read, index), centre) : { xM: read.east[index], yM: read.north[index] };
}

const FAR_M = 500_000;

function distanceM(place: Place, centre: Place): number {
  const { xM, yM } = project(place, centre);
  return Math.hypot(xM, yM);
}

/** Warns where a plane is a poor stand-in for the globe. */
export function spreadWarnings(read: Coordinates, centre: Place | undefined): string[] {
  if (!centre) return [];
  let farthestM = 0;
  for (let at = 0; at < read.east.length; at++) farthestM = Math.max(farthestM, distanceM(placeAt(read, at), centre));
  if (farthestM < FAR_M) return [];
  return [`Positions lie up to ${Math.round(farthestM / 1000)} km from the centre. Cut a district out with --bbox.`];
}

/** Refuses a place that lies far from `centre` as it stands, and near it with latitude and longitude exchanged. */
export function refuseSwapped(own: Place, centre: Place, names: string, help: string): void {
  const apartM = distanceM(own, centre);
  const swapped = { latitudeDeg: own.longitudeDeg, longitudeDeg: own.latitudeDeg };
  if (apartM < FAR_M / 10 || distanceM(swapped, centre) > apartM / 10) return;
  throw new InputError(
    `${names} lie ${Math.round(apartM / 1000)} km apart: latitude and longitude are swapped in one of them. ${help}`,
  );
}
