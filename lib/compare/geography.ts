import { indices } from '../math/arrays.js';
import { randomIndex, type Random, type Streams } from '../math/random.js';
import { boundingBox, squaredDistanceM2, uniformPoint, type Box, type Point } from '../network/layout.js';
import { randomWaypoint, tracksOf, type Tracks } from '../network/movement.js';
import { pointOnTracks, recordedPaths } from '../network/recording.js';
import { districtOf } from '../papers/mobility/world.js';
import type { Inputs } from '../study/paper.js';
import type { CompareParams } from './parameters.js';

/** The users' area reaches this far beyond the outermost sites. */
const MARGIN_M = 50;
/** Of the mean speed, either way. */
const SPEED_SPREAD = 0.6;

function contains({ low, high }: Box, { xM, yM }: Point): boolean {
  return xM >= low.xM && xM <= high.xM && yM >= low.yM && yM <= high.yM;
}

/** The sites nearest to a random one, or to a point on the tracks. Without given sites, they stand where the users are. */
function drawCellSites(random: Random, count: number, inputs: Inputs): Point[] {
  const { tracks, district } = inputs;
  if (tracks && !district?.sites) return indices(count).map(() => pointOnTracks(random, tracks));
  const { sites, users = [] } = districtOf(inputs);
  if (!sites) {
    const area = boundingBox(users, MARGIN_M);
    return indices(count).map(() => uniformPoint(random, area));
  }
  const centre = tracks ? pointOnTracks(random, tracks) : sites[randomIndex(random, sites.length)];
  return sites.toSorted((a, b) => squaredDistanceM2(centre, a) - squaredDistanceM2(centre, b)).slice(0, count);
}

/** The stations, with the macro cell last and in the middle; and the users at the start and in each slot, past and later. */
export function drawGeography(
  params: CompareParams,
  streams: Streams,
  inputs: Inputs,
): { sites: Point[]; tracks: Tracks } {
  const { users, speedMps, slotS } = params;
  const slots = params.pastSlots + params.slots;
  const cellSites = drawCellSites(streams('sites'), params.stations, inputs);
  const area = boundingBox(cellSites, MARGIN_M);
  const sites = [...cellSites, { xM: (area.low.xM + area.high.xM) / 2, yM: (area.low.yM + area.high.yM) / 2 }];
  const movement = streams('movement');
  if (inputs.tracks) {
    return {
      sites,
      tracks: tracksOf(users, slots + 1, recordedPaths(movement, inputs.tracks, users, { slots, slotS })),
    };
  }
  const waypoints = districtOf(inputs).users?.filter((point) => contains(area, point)) ?? [];
  const tracks = randomWaypoint(movement, {
    users,
    steps: slots,
    stepS: slotS,
    minSpeedMps: (1 - SPEED_SPREAD) * speedMps,
    maxSpeedMps: (1 + SPEED_SPREAD) * speedMps,
    drawPoint: (random) =>
      waypoints.length > 0 ? waypoints[randomIndex(random, waypoints.length)] : uniformPoint(random, area),
  });
  return { sites, tracks };
}
