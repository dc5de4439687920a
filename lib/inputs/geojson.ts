import { InputError } from '../math/errors.js';
import { describe } from '../math/validate.js';
import { BadRow } from './cells.js';
import { checkedDegrees, checkedMetres, type Coordinates, type Pair } from './coordinates.js';
import { numberWith } from './numbers.js';
import type { ReadOptions } from './options.js';
import type { RowLog } from './row-log.js';

function field(value: unknown, name: string): unknown {
  return typeof value === 'object' && value !== null ? (value as Record<string, unknown>)[name] : undefined;
}

/** Scripts that make GeoJSON from a table often leave its numbers as text. */
function unquoted(value: unknown): unknown {
  return typeof value === 'string' && !Number.isNaN(numberWith('point', value)) ? numberWith('point', value) : value;
}

function featuresOf(document: unknown): unknown[] {
  const list = Array.isArray(document) ? document : (field(document, 'features') ?? field(document, 'geometries'));
  if (Array.isArray(list)) return list;
  if (['Feature', 'Point', 'MultiPoint'].includes(field(document, 'type') as string)) return [document];
  throw new InputError('The file is JSON, but not GeoJSON: it needs a FeatureCollection of points.');
}

function positionsOf(feature: unknown): unknown[] {
  const geometry = field(feature, 'type') === 'Feature' ? field(feature, 'geometry') : feature;
  const [type, coordinates] = [field(geometry, 'type'), field(geometry, 'coordinates')];
  if (type === 'Point') return [coordinates];
  if (type === 'MultiPoint' && Array.isArray(coordinates)) return coordinates;
  throw new BadRow(`the geometry is ${describe(type ?? geometry)}, not a GeoJSON Point.`);
}

/** The points of a GeoJSON document. `columns` counts the numbers of a position: longitude is 1 unless it says otherwise. */
export function geoJsonPoints(
  document: unknown,
  { columns = {} }: ReadOptions,
  log: RowLog,
): { unit: Coordinates['unit']; swap: string; pairs: Pair[] } {
  const unit = typeof columns.x === 'number' ? 'metres' : 'degrees';
  const system = field(field(field(document, 'crs'), 'properties'), 'name');
  if (unit === 'degrees' && typeof system === 'string' && !/CRS84$|\b(4326|4258|4269|4283|7844)$/.test(system)) {
    throw new InputError(
      `The coordinate system is ${describe(system)}. Export as WGS 84, or give --columns x=1,y=2 if it is in metres.`,
    );
  }
  const swapped = unit === 'metres' ? columns.x === 2 : columns.latitude === 1;
  const swap = swapped ? 'latitude=2,longitude=1' : 'latitude=1,longitude=2';
  const pairOf = (position: unknown): Pair => {
    const [first, second] = Array.isArray(position) ? (position as unknown[]).map(unquoted) : [];
    if (typeof first !== 'number' || typeof second !== 'number') {
      throw new BadRow(`the coordinates are ${describe(position)}, not two numbers.`);
    }
    const [east, north] = swapped ? [second, first] : [first, second];
    return unit === 'metres' ? checkedMetres(east, north) : checkedDegrees(east, north, swap);
  };
  const pairs = featuresOf(document).flatMap((feature, index) => {
    try {
      return positionsOf(feature).map(pairOf);
    } catch (error) {
      log.fail(error, index + 1);
      return [];
    }
  });
  return { unit, swap, pairs };
}
