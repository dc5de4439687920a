import { indices } from '../../math/arrays.js';
import { InputError } from '../../math/errors.js';
import { randomOrder, type Random, type Streams } from '../../math/random.js';
import { lastResult } from '../../math/remember.js';
import { HZ_PER_MHZ } from '../../math/units.js';
import { samplePoints, uniformPoint, type Point } from '../../network/layout.js';
import { privateDemandOf, type PrivateDemand } from '../../network/private-demand.js';
import { checkCatalogue } from '../../network/request-log.js';
import { bandNoiseW, checkNetworkSize, deploy, meanPowersW, type Deployment } from '../../network/small-cells.js';
import type { Inputs } from '../../study/paper.js';
import { CapacityIntegrals, fadingExponent } from './effective-capacity.js';
import type { Instance, Links, Slot } from './instance.js';
import type { DelayAwareParams } from './parameters.js';

/** An instance, with the positions that it came from. */
export interface World extends Instance {
  deployment: Deployment;
  positions: Point[];
}

const S_PER_MS = 1e-3;

/**
 * The three rates of every link, from the mean received powers [user × stations + station].
 * @paper delay-aware (7), (8)
 */
export function linksOf(params: DelayAwareParams, powersW: Float64Array): Links {
  const { stations, interference } = params;
  const [bandwidthHz, noiseW] = [params.bandwidthMHz * HZ_PER_MHZ, bandNoiseW(params)];
  const thetas = [params.thetaHit, params.thetaMiss, 0];
  const integrals = new CapacityIntegrals(
    thetas.map((theta) => fadingExponent(theta, params.blockMs * S_PER_MS, bandwidthHz)),
  );
  const [hitCapacityBps, missCapacityBps, meanRateBps] = thetas.map(() => new Float64Array(powersW.length));
  const ratios = new Float64Array(stations - 1);
  for (let link = 0; link < powersW.length; link++) {
    const row = link - (link % stations);
    for (let other = row, at = 0; other < row + stations; other++) {
      if (other !== link) ratios[at++] = (interference * powersW[other]) / powersW[link];
    }
    integrals.setLink(noiseW / powersW[link], ratios);
    hitCapacityBps[link] = bandwidthHz * integrals.bitsPerHz(0);
    missCapacityBps[link] = bandwidthHz * integrals.bitsPerHz(1);
    meanRateBps[link] = bandwidthHz * integrals.bitsPerHz(2);
  }
  return { hitCapacityBps, missCapacityBps, meanRateBps };
}

type Network = Pick<World, 'deployment' | 'positions'> & { links: Links; tastes: PrivateDemand };

function drawNetwork(params: DelayAwareParams, streams: Streams, { district, requests }: Inputs): Network {
  const deployment = deploy(streams('sites'), params.stations, params.sideM, district);
  const random = streams('users');
  const positions = district?.users
    ? samplePoints(random, district.users, params.users)
    : indices(params.users).map(() => uniformPoint(random, deployment.area));
  return {
    deployment,
    positions,
    links: linksOf(params, meanPowersW(params, positions, deployment.sites)),
    tastes: privateDemandOf(streams('demand'), params, requests),
  };
}

function drawSlot(random: Random, activeLevels: Float64Array, tastes: PrivateDemand): Slot {
  const users: number[] = [];
  const contents: number[] = [];
  for (let user = 0; user < activeLevels.length; user++) {
    // An idle user draws a content too, so that the active ratio changes nobody else's request.
    const contentDraw = random();
    if (random() >= activeLevels[user]) continue;
    users.push(user);
    contents.push(tastes.contentAt(user, contentDraw));
  }
  return { users: new Int32Array(users), contents: new Int32Array(contents) };
}

const lastNetwork = lastResult<Network>();

/** One experiment of Section V: a network, and the requests of its slots. */
export function drawWorld(params: DelayAwareParams, streams: Streams, inputs: Inputs): World {
  const { cacheSize, activeRatio, ...others } = params;
  // The points of a figure share their network. Three draws, of 32 bits each, tell one trial from another.
  const key = [inputs.district, inputs.requests, ...indices(3).map(streams('identity')), ...Object.values(others)];
  const { links, tastes, ...layout } = lastNetwork(key, () => drawNetwork(params, streams, inputs));
  const [levelRandom, requestRandom] = [streams('active levels'), streams('requests')];
  const activeLevels = new Float64Array(params.users).map(() => params.maxActiveLevel * levelRandom());
  // Given users keep the order of their file, so the always-active ones are a sample and not the first.
  const order = randomOrder(levelRandom, params.users);
  for (const user of order.subarray(0, Math.round(activeRatio * params.users))) activeLevels[user] = 1;
  return {
    ...layout,
    ...links,
    contents: params.contents,
    demand: tastes.demand,
    cacheSizes: indices(params.stations).map(() => cacheSize),
    activeLevels,
    slots: indices(params.slots).map(() => drawSlot(requestRandom, activeLevels, tastes)),
  };
}

export function checkParameters(params: DelayAwareParams, { district, requests }: Inputs): void {
  checkCatalogue(requests, params);
  checkNetworkSize(params, district);
  const { thetaHit, thetaMiss } = params;
  if (thetaMiss < thetaHit) {
    throw new InputError(`thetaMiss (${thetaMiss} per bit) must be at least thetaHit (${thetaHit} per bit).`);
  }
}
