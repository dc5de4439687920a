import { indices, maximum, minimum } from '../math/arrays.js';
import { InputError } from '../math/errors.js';
import { counted, formatNumber } from '../math/format.js';
import { describe } from '../math/validate.js';
import type { Recording } from '../network/recording.js';
import { idIn } from './cells.js';
import type { TableKind } from './columns.js';
import {
  boundsOf,
  centreOfAll,
  emptyBox,
  isInside,
  pairReader,
  pointAt,
  refuseDegreesAsMetres,
  spreadWarnings,
  type Coordinates,
} from './coordinates.js';
import { Fixes, type RawTracks } from './fixes.js';
import { groupRows } from './growing.js';
import { LIMITS } from './limits.js';
import { checkOptions, type Bounds, type ReadOptions } from './options.js';
import { readSimulated, simulatorOf } from './simulated-tracks.js';
import { Table } from './table.js';
import { readText, type TextFile } from './text.js';
import { TimeColumn } from './time-column.js';

const TRACKS: TableKind = {
  what: 'tracks',
  needs: [
    ['time', 'latitude', 'longitude'],
    ['time', 'x', 'y'],
  ],
  optional: ['track', 'date'],
  bareFormats: [],
  example: 'track=1,time=2,latitude=3,longitude=4',
  maxRows: LIMITS.fixes,
};

/** Faster than any train. */
const MAX_SPEED_MPS = 150;
const LONG_GAP_S = 900;

function coordinatesOf({ fixes, unit }: Pick<RawTracks, 'fixes' | 'unit'>): Coordinates {
  return { unit, east: fixes.east.view(), north: fixes.north.view() };
}

async function fromTable(text: TextFile, options: ReadOptions): Promise<RawTracks> {
  const table = new Table(text, TRACKS, options);
  const { track } = table.shape.columns;
  const [{ unit, read }, times, fixes] = [pairReader(table), new TimeColumn(table, options), new Fixes()];
  await table.forEachRow((cells, line) => {
    const [name, pair] = [track === undefined ? 'track' : idIn(cells[track], 'track'), read(cells)];
    times.add(cells, line);
    fixes.add(name, pair);
  });
  if (fixes.track.length === 0) throw table.log.nothingRead('tracks');
  if (track === undefined) table.log.warnings.push('All rows are one track. If not, give --columns track=NAME.');
  refuseDegreesAsMetres(table, coordinatesOf({ fixes, unit }), options);
  return { fixes, unit, ...times.finish(), source: table.describe() };
}

/** Per track that is kept, its rows by rising time. A track that enters the box is kept whole. */
function rowsByTrack(raw: RawTracks, box: Bounds | undefined): Int32Array[] {
  const { fixes, timesS, unit, source } = raw;
  const { starts, rows } = groupRows(fixes.track.view(), fixes.names.count);
  if (fixes.names.count === rows.length) {
    throw new InputError('No track has two positions. Name the column of the tracks with --columns track=NAME.');
  }
  if (fixes.names.count > LIMITS.tracks) {
    throw new InputError(`There are over ${counted(LIMITS.tracks, 'track')}, the limit.`);
  }
  const all = indices(fixes.names.count).map((track) =>
    rows.subarray(starts[track], starts[track + 1]).sort((a, b) => timesS[a] - timesS[b] || a - b),
  );
  if (!box) return all;
  const kept = all.filter((own) =>
    own.some((row) => isInside([fixes.east.values[row], fixes.north.values[row]], unit, box)),
  );
  if (kept.length === 0) throw emptyBox('tracks', box, boundsOf(coordinatesOf(raw)));
  source.notes.push(`${counted(all.length - kept.length, 'track')} outside the box ${box.join()}.`);
  return kept;
}

/** Where a straight line between two fixes is unlikely to be the way that was taken. */
function stepWarnings({ names, starts, timesS, xM, yM }: Recording, measured: boolean): string[] {
  const [jumps, gaps] = [0, 1].map(() => ({ count: 0, first: '' }));
  names.forEach((name, track) => {
    for (let at = starts[track] + 1; at < starts[track + 1]; at++) {
      const [stepS, stepM] = [timesS[at] - timesS[at - 1], Math.hypot(xM[at] - xM[at - 1], yM[at] - yM[at - 1])];
      const isGap = measured && stepS > LONG_GAP_S && stepM > 100;
      const kind = stepM > MAX_SPEED_MPS * Math.max(stepS, 1) ? jumps : isGap ? gaps : undefined;
      if (!kind || kind.count++ > 0) continue;
      kind.first = `track ${describe(name)}, ${Math.round(stepM)} m in ${formatNumber(stepS)} s`;
    }
  });
  return [
    jumps.count && `${counted(jumps.count, 'jump')} at over ${MAX_SPEED_MPS} m/s; the first is in ${jumps.first}.`,
    gaps.count &&
      `${counted(gaps.count, 'gap')} of over ${LONG_GAP_S / 60} minutes, crossed in a straight line; ` +
        `the first is in ${gaps.first}. If trips have a column, give --columns track=NAME.`,
  ].filter((warning) => typeof warning === 'string');
}

function assemble(raw: RawTracks, box: Bounds | undefined): Recording {
  const { fixes, unit, dated, source } = raw;
  const kept = rowsByTrack(raw, box);
  const starts = new Int32Array(kept.length + 1);
  kept.forEach((own, track) => (starts[track + 1] = starts[track] + own.length));
  const column = (values: Float64Array): Float64Array => {
    const sorted = new Float64Array(starts[kept.length]);
    kept.forEach((own, track) => own.forEach((row, at) => (sorted[starts[track] + at] = values[row])));
    return sorted;
  };
  const [timesS, xM, yM] = [raw.timesS, fixes.east.values, fixes.north.values].map(column);
  const [firstS, lastS] = [minimum(timesS), maximum(timesS)];
  if (lastS - firstS < 0.001) throw new InputError('All positions have the same time, so nothing moves.');
  const read = { unit, east: xM, north: yM };
  const centre = centreOfAll(read);
  source.warnings.push(...spreadWarnings(read, centre));
  for (let at = 0; at < timesS.length; at++) {
    ({ xM: xM[at], yM: yM[at] } = pointAt(read, at, centre));
    timesS[at] -= firstS;
  }
  const recording: Recording = {
    names: kept.map((own) => fixes.names.nameOf(fixes.track.values[own[0]])),
    starts,
    timesS,
    xM,
    yM,
    durationS: lastS - firstS,
    ...(dated && { startsAt: new Date(Math.round(1000 * firstS)).toISOString() }),
    ...(centre && { centre }),
    credit: `Tracks: ${source.file}.`,
    source: { kind: 'tracks', ...source, count: timesS.length },
  };
  source.warnings.push(...stepWarnings(recording, source.format === 'table'));
  return recording;
}

/**
 * Reads BonnMotion or ns-2 movements, or a table of times and positions in any order of rows. Degrees are projected
 * about their centre.
 * @throws InputError that names the file, the line and the cause.
 * @example resampleTrack(await readTracks('buses.csv'), 0, { slots: 20, slotS: 90 })
 */
export async function readTracks(path: string, options: ReadOptions = {}): Promise<Recording> {
  checkOptions(options);
  return readText(path, options.encoding, async (text) => {
    const isSimulated = options.columns?.time == null && simulatorOf(text);
    return assemble(await (isSimulated ? readSimulated : fromTable)(text, options), options.bbox);
  });
}
