import { indices } from '../../math/arrays.js';
import { randomIndex, randomOrder, type Random, type Streams } from '../../math/random.js';
import { BPS_PER_MBPS, HZ_PER_MHZ } from '../../math/units.js';
import { nearest, samplePoints, uniformPoint, type Point } from '../../network/layout.js';
import { privateDemandOf } from '../../network/private-demand.js';
import { shadowingGain, shannonRateBps } from '../../network/radio.js';
import { cornersOf, pointOnTracks, type Recording } from '../../network/recording.js';
import { checkCatalogue } from '../../network/request-log.js';
import { bandNoiseW, checkNetworkSize, deploy, meanPowersW, type Deployment } from '../../network/small-cells.js';
import type { Inputs } from '../../study/paper.js';
import type { Instance } from './instance.js';
import type { MultiLocationParams } from './parameters.js';

/** An instance, with the positions that it was drawn from. */
export interface World extends Instance {
  deployment: Deployment;
  /** Per location. */
  positions: Point[];
}

/**
 * N R for each link, from the received powers [location × stations + station]. The power is spread evenly over the
 * blocks, so each block has the SINR of the band.
 * @paper multi-location (1)
 */
export function bandRates(params: MultiLocationParams, powersW: Float64Array): Float64Array {
  const { stations, interference } = params;
  const noiseW = bandNoiseW(params);
  const ratesBps = new Float64Array(powersW.length);
  for (let row = 0; row < powersW.length; row += stations) {
    // The powers before a station and after it: the total less its own would cancel next to a mast.
    for (let link = row + 1; link < row + stations; link++) ratesBps[link] = ratesBps[link - 1] + powersW[link - 1];
    for (let link = row + stations - 1, afterW = 0; link >= row; afterW += powersW[link--]) {
      const sinr = powersW[link] / (noiseW + interference * (ratesBps[link] + afterW));
      ratesBps[link] = shannonRateBps(params.bandwidthMHz * HZ_PER_MHZ, sinr);
    }
  }
  return ratesBps;
}

/**
 * Each user's locations in turn. On the grid they lie in different cells. Given users start from their own position
 * and visit those of others; around given sites the locations are uniform. Those may share a cell.
 */
function drawPositions(
  random: Random,
  users: number,
  each: number,
  { area, cells }: Deployment,
  given?: Point[],
): Point[] {
  if (given) {
    return samplePoints(random, given, users).flatMap((own) =>
      indices(each).map((visit) => (visit === 0 ? own : given[randomIndex(random, given.length)])),
    );
  }
  if (!cells) return indices(users * each).map(() => uniformPoint(random, area));
  const positions: Point[] = [];
  for (let user = 0; user < users; user++) {
    const order = randomOrder(random, cells.length);
    for (let visit = 0; visit < each; visit++) positions.push(uniformPoint(random, cells[order[visit]]));
  }
  return positions;
}

/** Each user's locations in turn: where one track is at random times. Tracks are dealt again if they run out. */
function positionsOnTracks(random: Random, users: number, each: number, recording: Recording): Point[] {
  const order = randomOrder(random, recording.names.length);
  return indices(users * each).map((at) =>
    pointOnTracks(random, recording, order[Math.floor(at / each) % order.length]),
  );
}

/** One instance of Section 5: a network, and slots in which each user asks for one content from one location. */
export function drawWorld(
  params: MultiLocationParams,
  streams: Streams,
  { district, requests, tracks }: Inputs,
): World {
  const { users, stations, contents } = params;
  const each = Math.min(params.locations, stations);
  const deployment = deploy(
    streams('sites'),
    stations,
    params.sideM,
    tracks ? { sites: district?.sites, users: cornersOf(tracks) } : district,
  );
  const positions = tracks
    ? positionsOnTracks(streams('users'), users, each, tracks)
    : drawPositions(streams('users'), users, each, deployment, district?.users);
  const [shadowRandom, requestRandom] = [streams('shadowing'), streams('requests')];
  const powersW = meanPowersW(params, positions, deployment.sites);
  for (let link = 0; link < powersW.length; link++) powersW[link] *= shadowingGain(shadowRandom, params.shadowingDb);
  const tastes = privateDemandOf(streams('demand'), params, requests);
  const slots = indices(params.slots).map(() => ({
    locations: new Int32Array(users),
    contents: new Int32Array(users),
  }));
  // User by user, so that more users leave the requests of the first ones as they are.
  for (let user = 0; user < users; user++) {
    for (const slot of slots) {
      slot.locations[user] = user * each + randomIndex(requestRandom, each);
      slot.contents[user] = tastes.contentAt(user, requestRandom());
    }
  }
  return {
    deployment,
    positions,
    contents,
    demand: tastes.demand,
    cacheSizes: indices(stations).map(() => params.cacheSize),
    locations: positions.map((position, at) => ({
      user: Math.floor(at / each),
      probability: 1 / each,
      cell: nearest(position, deployment.sites),
    })),
    bandRatesBps: bandRates(params, powersW),
    minRateBps: params.minRateMbps * BPS_PER_MBPS,
    backhaulBps: indices(stations).map(() => params.backhaulMbps * BPS_PER_MBPS),
    blocks: params.blocks,
    slots,
  };
}

export function checkParameters(params: MultiLocationParams, { district, requests }: Inputs): void {
  checkCatalogue(requests, params);
  checkNetworkSize({ ...params, locations: Math.min(params.locations, params.stations) }, district);
}
