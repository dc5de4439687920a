import { InputError } from '../math/errors.js';
import { counted } from '../math/format.js';
import type { Source } from '../network/source.js';
import { plainName, type BareFormat, type TableKind } from './columns.js';
import {
  emptyBox,
  isInside,
  pairReader,
  refuseDegreesAsMetres,
  swapOption,
  type Coordinates,
  type Pair,
} from './coordinates.js';
import { geoJsonPoints } from './geojson.js';
import { parseJson } from './json.js';
import { LIMITS } from './limits.js';
import type { Bounds, ReadOptions } from './options.js';
import { RowLog } from './row-log.js';
import { Table } from './table.js';
import { readText, type TextFile } from './text.js';

export interface Positions extends Coordinates {
  source: Source;
  /** The value of --columns that exchanges latitude and longitude. */
  swap: string;
}

type Kind = 'sites' | 'users';

const OPENCELLID: BareFormat = {
  name: 'OpenCelliD',
  columns: { longitude: 6, latitude: 7 },
  fits: (cells) => cells.length >= 14 && /^(GSM|UMTS|CDMA|LTE|NR|NB-?IOT)$/i.test(cells[0]),
};

/** Gathers the positions inside a box. */
class Cut implements Coordinates {
  readonly east: number[] = [];
  readonly north: number[] = [];
  private outside = 0;
  private span: Bounds = [Infinity, Infinity, -Infinity, -Infinity];

  constructor(
    private readonly kind: Kind,
    readonly unit: Coordinates['unit'],
    private readonly box?: Bounds,
  ) {}

  add(pair: Pair): void {
    const [x, y] = pair;
    if (this.box && !isInside(pair, this.unit, this.box)) {
      const [west, south, east, north] = this.span;
      this.span = [Math.min(west, x), Math.min(south, y), Math.max(east, x), Math.max(north, y)];
      this.outside++;
      return;
    }
    this.east.push(x);
    if (this.north.push(y) > LIMITS.positions) {
      throw new InputError(
        `There are over ${counted(LIMITS.positions, 'position')}, the limit. Keep fewer with --bbox.`,
      );
    }
  }

  finish(log: RowLog): Coordinates {
    const { kind, box, unit, east, north, outside } = this;
    if (east.length === 0) throw box && outside ? emptyBox(kind, box, this.span) : log.nothingRead(kind);
    if (box) log.notes.push(`${counted(outside, 'row')} outside the box ${box.join()}.`);
    return { unit, east, north };
  }
}

async function fromGeoJson(text: TextFile, kind: Kind, options: ReadOptions): Promise<Positions> {
  const log = new RowLog(options.skipBadRows, 'feature');
  const { unit, swap, pairs } = geoJsonPoints(await parseJson(text), options, log);
  const cut = new Cut(kind, unit, options.bbox);
  for (const pair of pairs) cut.add(pair);
  const read = cut.finish(log);
  return {
    ...read,
    swap,
    source: { kind, ...text.facts(), format: 'GeoJSON', count: read.east.length, ...log.summary() },
  };
}

async function fromTable(text: TextFile, kind: Kind, options: ReadOptions): Promise<Positions> {
  const tableKind: TableKind = {
    what: kind,
    needs: [
      ['latitude', 'longitude'],
      ['x', 'y'],
    ],
    optional: [],
    bareFormats: [OPENCELLID],
    example: 'latitude=1,longitude=2 or --columns x=1,y=2',
    maxRows: options.bbox ? LIMITS.rows : LIMITS.positions,
  };
  const table = new Table(text, tableKind, options);
  const pairs = pairReader(table);
  const cut = new Cut(kind, pairs.unit, options.bbox);
  await table.forEachRow((cells) => cut.add(pairs.read(cells)));
  const read = cut.finish(table.log);
  refuseDegreesAsMetres(table, read, options);
  const source = { kind, ...table.describe(), count: read.east.length };
  const names = table.shape.header?.map(plainName) ?? [];
  // Its licence asks for credit, also once columns were dropped.
  if (['mcc', 'net', 'cell', 'range'].every((name) => names.includes(name))) source.format = OPENCELLID.name;
  return { ...read, swap: swapOption(table), source };
}

/** One position per row or point, in the file's order, also where positions repeat. */
export function readPositions(path: string, kind: Kind, options: ReadOptions): Promise<Positions> {
  return readText(path, options.encoding, (text) =>
    (/^\s*(\{|\[\s*[[\]{])/.test(text.head) ? fromGeoJson : fromTable)(text, kind, options),
  );
}
