import { maximum, minimum } from '../math/arrays.js';
import { InputError } from '../math/errors.js';
import { project, unproject } from '../network/geodesy.js';
import { boundingBox, type District } from '../network/layout.js';
import type { Recording } from '../network/recording.js';
import { refuseSwapped } from './coordinates.js';

/** Past the reach of any cell. */
const MAX_APART_M = 50_000;

function gapM(values: Float64Array, low: number, high: number): number {
  return Math.max(0, minimum(values) - high, low - maximum(values));
}

/**
 * The tracks on the plane of the district.
 * @throws InputError if the two cannot be of one place.
 */
export function alignTracks(recording: Recording, district: District): Recording {
  const [from, to] = [recording.centre, district.centre];
  const names = `${recording.source.file} and ${district.sources?.[0].file ?? 'the district'}`;
  if (Boolean(from) !== Boolean(to)) {
    throw new InputError(`Of ${names}, one is in degrees and one in metres. Give both in the same.`);
  }
  let { xM, yM } = recording;
  if (from && to) {
    refuseSwapped(from, to, names, 'Name its columns, as in --columns tracks.latitude=4,tracks.longitude=3.');
    [xM, yM] = [xM.slice(), yM.slice()];
    for (let at = 0; at < xM.length; at++) {
      ({ xM: xM[at], yM: yM[at] } = project(unproject({ xM: xM[at], yM: yM[at] }, from), to));
    }
  }
  const { low, high } = boundingBox(district.sites ?? district.users ?? []);
  const apartM = Math.hypot(gapM(xM, low.xM, high.xM), gapM(yM, low.yM, high.yM));
  if (apartM > MAX_APART_M) throw new InputError(`${names} lie ${Math.round(apartM / 1000)} km apart.`);
  return { ...recording, xM, yM, centre: to };
}
