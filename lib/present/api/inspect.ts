import { readDistrict } from '../../inputs/district.js';
import type { ReadOptions } from '../../inputs/options.js';
import { readRequests } from '../../inputs/requests.js';
import { readTracks } from '../../inputs/tracks.js';
import { maximum, minimum, sum } from '../../math/arrays.js';
import { requireKnown } from '../../math/errors.js';
import type { Place } from '../../network/geodesy.js';
import type { District } from '../../network/layout.js';
import type { Recording } from '../../network/recording.js';
import type { RequestLog } from '../../network/request-log.js';
import { INPUT_KINDS, type InputKind } from '../../network/source.js';
import { positionsMap, tracksMap, zipfChart } from '../input-pictures.js';
import { Inspection, type Facts } from '../results/inspection.js';

const LISTED = 5;

const rounded = (value: number, decimals: number): number => Number(value.toFixed(decimals));

function extentOf(xM: ArrayLike<number>, yM: ArrayLike<number>, centre: Place | undefined): Partial<Facts> {
  const [widthM, heightM] = [xM, yM].map((values) => rounded(maximum(values) - minimum(values), 1));
  const middle = centre
    ? { centreLatitude: rounded(centre.latitudeDeg, 6), centreLongitude: rounded(centre.longitudeDeg, 6) }
    : { centreXM: rounded(sum(xM) / xM.length, 1), centreYM: rounded(sum(yM) / yM.length, 1) };
  return { unit: centre ? 'degrees' : 'metres', ...middle, widthM, heightM };
}

function inspectPositions(kind: 'sites' | 'users', district: District): Inspection {
  const points = district[kind]!;
  const sorted = points.toSorted((a, b) => a.xM - b.xM || a.yM - b.yM);
  const distinct = sorted.filter(({ xM, yM }, at) => xM !== sorted[at - 1]?.xM || yM !== sorted[at - 1].yM).length;
  const extent = extentOf(
    points.map(({ xM }) => xM),
    points.map(({ yM }) => yM),
    district.centre,
  );
  const facts = { kind, count: points.length, distinctPositions: distinct, ...extent };
  return new Inspection(facts, district.sources![0], () => positionsMap(kind, points, district.credit));
}

function inspectRequests(log: RequestLog): Inspection {
  const { counts, contentIds, byUser, sizesBytes, zipf, source } = log;
  const facts: Facts = {
    kind: 'requests',
    count: source.count,
    requests: sum(counts),
    contents: counts.length,
    requestedOnce: counts.reduce((once, count) => once + Number(count === 1), 0),
    ...(byUser && { users: byUser.starts.length - 1 }),
    ...(sizesBytes && { minSizeBytes: minimum(sizesBytes), maxSizeBytes: maximum(sizesBytes) }),
    ...(sizesBytes && { catalogueBytes: sum(sizesBytes) }),
    topContents: contentIds.slice(0, LISTED),
    topRequests: Array.from(counts.subarray(0, LISTED)),
    zipfExponent: zipf.exponent,
    zipfDistance: rounded(zipf.distance, 4),
  };
  return new Inspection(facts, source, () => zipfChart(log));
}

function inspectTracks(recording: Recording): Inspection {
  const { names, starts, timesS, xM, yM, source } = recording;
  let [lengthM, trackedS] = [0, 0];
  for (let track = 0; track < names.length; track++) {
    trackedS += timesS[starts[track + 1] - 1] - timesS[starts[track]];
    for (let at = starts[track] + 1; at < starts[track + 1]; at++) {
      lengthM += Math.hypot(xM[at] - xM[at - 1], yM[at] - yM[at - 1]);
    }
  }
  const facts: Facts = {
    kind: 'tracks',
    count: source.count,
    tracks: names.length,
    firstTracks: names.slice(0, LISTED),
    startsAt: recording.startsAt,
    durationS: rounded(recording.durationS, 3),
    meanStepS: rounded(trackedS / Math.max(1, source.count - names.length), 3),
    meanSpeedMps: trackedS > 0 ? rounded(lengthM / trackedS, 3) : undefined,
    ...extentOf(xM, yM, recording.centre),
  };
  return new Inspection(facts, source, () => tracksMap(recording));
}

/**
 * Shows what is read from a file, and how. `.plot()` draws it: a map, or popularity with the fitted Zipf law.
 * @throws InputError that names the file, the line and the cause.
 * @example (await inspect('requests', exampleFile('requests.csv'))).plot()
 */
export async function inspect(kind: InputKind, path: string, options: ReadOptions = {}): Promise<Inspection> {
  requireKnown('kind of file', kind, INPUT_KINDS);
  if (kind === 'requests') return inspectRequests(await readRequests(path, options));
  if (kind === 'tracks') return inspectTracks(await readTracks(path, options));
  return inspectPositions(kind, await readDistrict({ [kind]: path }, options));
}
