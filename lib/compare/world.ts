import { indices, sum, unique } from '../math/arrays.js';
import type { Streams } from '../math/random.js';
import { lastResult } from '../math/remember.js';
import { BPS_PER_MBPS } from '../math/units.js';
import type { Inputs } from '../study/paper.js';
import { drawDemand, forecastFrom } from './demand.js';
import { drawGeography } from './geography.js';
import { Radio } from './links.js';
import type { CompareParams } from './parameters.js';
import { strongestWithRoom } from './rules.js';
import type { Links, World } from './scenario.js';

/** As many as multi-location gives a user. */
const RECENT_INSTANTS = 4;

type Movement = Pick<World, 'sites' | 'pastTracks' | 'recent'> & { pastReach: number[][][]; later: Links[] };

function drawMovement(params: CompareParams, streams: Streams, inputs: Inputs): Movement {
  const { pastSlots, slots } = params;
  const { sites, tracks } = drawGeography(params, streams, inputs);
  const radio = new Radio(params, sites);
  const stretch = Math.min(slots, pastSlots);
  const slotsAgo = unique(indices(RECENT_INSTANTS).map((at) => Math.floor((at * stretch) / RECENT_INSTANTS)));
  const pastTracks = tracks.slice(0, pastSlots + 1);
  return {
    sites,
    pastTracks,
    pastReach: pastTracks.slice(1).map((positions) => radio.reachAt(positions)),
    recent: slotsAgo.reverse().map((ago) => radio.linksAt(tracks[pastSlots - ago])),
    later: tracks.slice(pastSlots + 1).map((positions) => radio.linksAt(positions)),
  };
}

const lastMovement = lastResult<Movement>();

export function drawWorld(params: CompareParams, streams: Streams, inputs: Inputs): World {
  const { cacheShare, backhaulMbps, stations: cells } = params;
  // Most points of a figure share their movement. Three draws, of 32 bits each, tell one trial from another.
  const others = Object.values({ ...params, cacheShare: 0, backhaulMbps: 0, forecastError: 0 });
  const key = [inputs.district, inputs.tracks, ...indices(3).map(streams('identity')), ...others];
  const { pastReach, later, ...movement } = lastMovement(key, () => drawMovement(params, streams, inputs));
  const demand = drawDemand(params, streams, inputs.requests);
  const places = indices(cells).map(() => params.places);
  const past = pastReach.map((reach, slot) => ({
    reach,
    requests: demand.past[slot],
    association: strongestWithRoom(places, reach),
  }));
  return {
    ...movement,
    ...forecastFrom(demand.past, params.contents),
    cells,
    places,
    cacheMbit: cacheShare * sum(demand.sizesMbit),
    backhaulBps: movement.sites.map(() => backhaulMbps * BPS_PER_MBPS),
    sizesMbit: demand.sizesMbit,
    past,
    start: past[past.length - 1].association,
    slots: later.map((links, slot) => ({ ...links, requests: demand.later[slot] })),
  };
}
