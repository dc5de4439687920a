import { indices, sum } from '../../math/arrays.js';
import { InputError } from '../../math/errors.js';
import { counted } from '../../math/format.js';
import { randomIndex, type Random, type Streams } from '../../math/random.js';
import { coverageOf, nearestInReach, type Lists } from '../../network/coverage.js';
import { zipfProbabilities } from '../../network/demand.js';
import { boundingBox, samplePoints, uniformPoint, type Box, type District, type Point } from '../../network/layout.js';
import { randomWaypoint, tracksOf, type Tracks } from '../../network/movement.js';
import { checkDuration, pointOnTracks, recordedPaths, type Recording } from '../../network/recording.js';
import { checkCatalogue, loggedPopularity, loggedPreferences, loggedSizesBytes } from '../../network/request-log.js';
import { syntheticDistrict } from '../../network/synthetic-district.js';
import type { Inputs } from '../../study/paper.js';
import { popularPlacement } from './caches.js';
import { catalogueOf, slotOf, type Instance } from './instance.js';
import { estimateChain, pathProbabilities } from './markov.js';
import type { MobilityParams } from './parameters.js';
import { contentPicker, drawRequests } from './requests.js';
import { mostFreePlaces, nobodySeated, seatTheRest } from './seating.js';

export interface Movement {
  sites: Point[];
  /** T + 1 instants: the start, then one per slot. */
  tracks: Tracks;
}

export interface Demand extends Pick<Instance, 'sizesMB' | 'popularity'> {
  /** [slot][user]. */
  requests: Int32Array[];
}

/** A problem with the positions that it was drawn from. */
export interface World extends Instance, Movement {}

const MBIT_PER_MB = 8;
const BYTES_PER_MB = 1e6;
/** Each is about 1 GB on a worker. */
const MAX_USER_SLOTS = 2e7;
const MAX_CACHE_ENTRIES = 1e8;

export function districtOf({ district }: Inputs): District {
  return district ?? syntheticDistrict();
}

/** Where to draw what the district does not give. */
function areaOf({ areaKm2, radiusM }: MobilityParams, given: Partial<District>): Box {
  if (given.users) return boundingBox(given.users);
  if (given.sites) return boundingBox(given.sites, radiusM);
  const sideM = 1000 * Math.sqrt(areaKm2);
  return { low: { xM: 0, yM: 0 }, high: { xM: sideM, yM: sideM } };
}

/** Recorded movement, among S of the given sites or else among sites that are drawn along the tracks. */
function followTracks(params: MobilityParams, streams: Streams, recording: Recording, given?: Point[]): Movement {
  const { users, stations, slots } = params;
  const siteRandom = streams('sites');
  return {
    sites: given
      ? samplePoints(siteRandom, given, stations)
      : indices(stations).map(() => pointOnTracks(siteRandom, recording)),
    tracks: tracksOf(users, slots + 1, recordedPaths(streams('movement'), recording, users, params)),
  };
}

/** S of the district's sites, and walks from one of its user positions to the next. */
export function drawMovement(params: MobilityParams, streams: Streams, inputs: Inputs): Movement {
  if (inputs.tracks) return followTracks(params, streams, inputs.tracks, inputs.district?.sites);
  const given: Partial<District> = params.positions === 'district' ? districtOf(inputs) : {};
  const area = areaOf(params, given);
  const siteRandom = streams('sites');
  const sites = given.sites
    ? samplePoints(siteRandom, given.sites, params.stations)
    : indices(params.stations).map(() => uniformPoint(siteRandom, area));
  const waypoints = given.users;
  const drawPoint = (random: Random): Point =>
    waypoints ? waypoints[randomIndex(random, waypoints.length)] : uniformPoint(random, area);
  const { users, minSpeedMps, maxSpeedMps, slots: steps, slotS: stepS } = params;
  const tracks = randomWaypoint(streams('movement'), { users, minSpeedMps, maxSpeedMps, steps, stepS, drawPoint });
  return { sites, tracks };
}

/** Uniform sizes, and Zipf requests that are the same in law for all users (Sections II-D and IV); or those of a log. */
export function drawDemand(params: MobilityParams, streams: Streams, { requests: log }: Inputs = {}): Demand {
  const { minSizeMbit, maxSizeMbit, contents, users } = params;
  const sizeRandom = streams('sizes');
  const popularity = log ? loggedPopularity(log, params) : zipfProbabilities(contents, params.zipf);
  const picker = contentPicker(popularity);
  const own = log?.byUser && loggedPreferences(streams('demand'), log, params, users);
  return {
    popularity,
    sizesMB:
      loggedSizesBytes(log, contents)?.map((bytes) => bytes / BYTES_PER_MB) ??
      popularity.map(() => (minSizeMbit + sizeRandom() * (maxSizeMbit - minSizeMbit)) / MBIT_PER_MB),
    requests: drawRequests(streams('requests'), users, params.slots, (user) =>
      own ? contentPicker(own[user].weights) : picker,
    ),
  };
}

/** The paper does not say where overlapping cells end; we take the nearest in range. */
function nearestCells({ sites, tracks }: Movement, reachBySlot: readonly Lists[]): Int32Array[] {
  return reachBySlot.map((reach, slot) => nearestInReach(tracks[slot + 1], sites, reach));
}

/** L of Section II-C: [slot][user], the nearest small cell in range, or -1 where there is only the macro cell. */
export function locationsOf(world: World): Int32Array[] {
  return nearestCells(
    world,
    world.slots.map(({ reach }) => reach),
  );
}

/** A world from any movement and demand, which must agree on the users and slots. */
function assembleWorld(params: MobilityParams, streams: Streams, movement: Movement, demand: Demand): World {
  const { sites, tracks } = movement;
  const { sizesMB, popularity, requests } = demand;
  const placeRandom = streams('places');
  const placeChoices = params.maxPlaces - params.minPlaces + 1;
  const isWeighted = params.requestWeight !== 'none';
  const places = sites.map(() => params.minPlaces + randomIndex(placeRandom, placeChoices));
  const catalogue = catalogueOf({ places, storageMB: params.cacheShare * sum(sizesMB), sizesMB, popularity }, params);
  const [startReach, ...reachBySlot] = coverageOf(tracks, sites, params.radiusM);
  const locations = params.requestWeight === 'path' ? nearestCells(movement, reachBySlot) : undefined;
  const presence = locations && pathProbabilities(locations, estimateChain(locations, sites.length));
  return {
    ...catalogue,
    sites,
    tracks,
    start: {
      association: seatTheRest(catalogue.places, startReach, nobodySeated(tracks[0].xM.length), mostFreePlaces),
      placement: params.startCaches === 'popular' ? popularPlacement(catalogue) : sites.map(() => []),
    },
    slots: reachBySlot.map((reach, slot) => slotOf(catalogue, requests[slot], reach, isWeighted, presence?.[slot])),
    baselineSeed: randomIndex(streams('baselines'), 2 ** 32),
  };
}

export function drawWorld(params: MobilityParams, streams: Streams, inputs: Inputs): World {
  return assembleWorld(params, streams, drawMovement(params, streams, inputs), drawDemand(params, streams, inputs));
}

/** Refuses ranges that are upside down, and a world that the district, or memory, cannot hold. */
export function checkWorld(params: MobilityParams, inputs: Inputs): void {
  for (const [low, high] of [
    ['minPlaces', 'maxPlaces'],
    ['minSizeMbit', 'maxSizeMbit'],
    ['minSpeedMps', 'maxSpeedMps'],
  ] as const) {
    if (params[low] > params[high]) throw new InputError(`${low} (${params[low]}) is above ${high} (${params[high]}).`);
  }
  const { users, stations, contents, slots } = params;
  checkCatalogue(inputs.requests, params);
  checkDuration(inputs.tracks, params);
  let given: Partial<District> = params.positions === 'district' ? districtOf(inputs) : {};
  if (inputs.tracks) given = { sites: inputs.district?.sites };
  if (given.sites && stations > given.sites.length) {
    throw new InputError(
      `stations is ${stations}, but the district has only ${counted(given.sites.length, 'site')}.` +
        (inputs.tracks ? '' : ' Set positions=uniform to draw more.'),
    );
  }
  if (given.users?.length === 0) throw new InputError('The district has no user positions to walk between.');
  if (users * slots > MAX_USER_SLOTS) {
    throw new InputError(`users × slots is ${counted(users * slots, 'request')}; at most 20 million fit.`);
  }
  const entries = stations * contents * Math.max(1, slots * params.cacheShare);
  if (entries > MAX_CACHE_ENTRIES) {
    throw new InputError(
      `The caches of ${counted(stations, 'cell')} over ${counted(slots, 'slot')} need about ` +
        `${counted(Math.round(entries), 'number')}; at most 100 million fit. Lower contents, stations or slots.`,
    );
  }
}
