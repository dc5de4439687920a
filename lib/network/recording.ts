import { indices, maximum, minimum } from '../math/arrays.js';
import { InputError } from '../math/errors.js';
import { formatNumber } from '../math/format.js';
import { randomIndex, randomOrder, type Random } from '../math/random.js';
import type { Place } from './geodesy.js';
import type { Point } from './layout.js';
import type { Source } from './source.js';

/** Recorded movement. Track k's fixes are the entries from `starts[k]` up to `starts[k + 1]`, by rising time. */
export interface Recording {
  names: string[];
  starts: Int32Array;
  /** From the earliest fix of all. */
  timesS: Float64Array;
  xM: Float64Array;
  yM: Float64Array;
  durationS: number;
  /** The earliest fix in UTC, where the file has dates. */
  startsAt?: string;
  /** The place at (0, 0), where the positions were given in degrees. */
  centre?: Place;
  /** Where the tracks come from, as captions state it. */
  credit: string;
  source: Source;
}

export interface Slots {
  slots: number;
  slotS: number;
}

/** A track runs straight from fix to fix. Before its first and after its last, it rests there. */
function positionAt({ starts, timesS, xM, yM }: Recording, track: number, timeS: number): Point {
  let [before, after] = [starts[track], starts[track + 1] - 1];
  if (timeS >= timesS[after]) return { xM: xM[after], yM: yM[after] };
  if (timeS < timesS[before]) return { xM: xM[before], yM: yM[before] };
  while (after - before > 1) {
    const middle = (before + after) >>> 1;
    if (timesS[middle] <= timeS) before = middle;
    else after = middle;
  }
  const share = (timeS - timesS[before]) / (timesS[after] - timesS[before]);
  return { xM: xM[before] + share * (xM[after] - xM[before]), yM: yM[before] + share * (yM[after] - yM[before]) };
}

/** One track resampled to slots: its position at `startS`, and at the end of each slot. */
export function resampleTrack(recording: Recording, track: number, { slots, slotS }: Slots, startS = 0): Point[] {
  return indices(slots + 1).map((instant) => positionAt(recording, track, startS + instant * slotS));
}

/**
 * Gives each of `users` a path: one of the tracks, in a random order, over one random stretch of the recording. Where
 * the tracks run out they are dealt again, over another stretch.
 */
export function recordedPaths(
  random: Random,
  recording: Recording,
  users: number,
  clock: Slots,
): (user: number) => Point[] {
  const order = randomOrder(random, recording.names.length);
  const spareS = Math.max(0, recording.durationS - clock.slots * clock.slotS);
  const startsS = indices(Math.ceil(users / order.length)).map(() => random() * spareS);
  return (user) =>
    resampleTrack(recording, order[user % order.length], clock, startsS[Math.floor(user / order.length)]);
}

/** Where a track, by default a random one, is at a random time between its first and last fix. */
export function pointOnTracks(
  random: Random,
  recording: Recording,
  track = randomIndex(random, recording.names.length),
): Point {
  const { starts, timesS } = recording;
  const [firstS, lastS] = [timesS[starts[track]], timesS[starts[track + 1] - 1]];
  return positionAt(recording, track, firstS + random() * (lastS - firstS));
}

/** The south-west and north-east corners of the area that the tracks cover. */
export function cornersOf({ xM, yM }: Recording): Point[] {
  return [minimum, maximum].map((extreme) => ({ xM: extreme(xM), yM: extreme(yM) }));
}

/** The defaults that follow from a recording: a user per track, and as many of the paper's slots as it fills. */
export function recordingDefaults(recording: Recording | undefined, own: Slots): Partial<Slots & { users: number }> {
  if (!recording) return {};
  const slotS = Math.min(own.slotS, recording.durationS);
  return { users: recording.names.length, slotS, slots: Math.min(own.slots, slotsIn(recording, slotS)) };
}

function slotsIn({ durationS }: Recording, slotS: number): number {
  return Math.floor(durationS / slotS + 1e-9);
}

export function checkDuration(recording: Recording | undefined, { slots, slotS }: Slots): void {
  if (!recording || slots <= slotsIn(recording, slotS)) return;
  throw new InputError(
    `slots × slotS is ${formatNumber(slots * slotS)} s, but ${recording.source.file} covers only ` +
      `${formatNumber(recording.durationS)} s.`,
  );
}
