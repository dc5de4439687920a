import { indices, sum } from '../../math/arrays.js';
import { InputError } from '../../math/errors.js';
import { counted } from '../../math/format.js';
import { randomIndex, type Streams } from '../../math/random.js';
import { shuffledPreference, uniformPreference, zipfProbabilities } from '../../network/demand.js';
import { requirePositions } from '../../network/given-positions.js';
import {
  boundingBox,
  coveredPoint,
  samplePoints,
  uniformPoint,
  type District,
  type Point,
} from '../../network/layout.js';
import { PointGrid } from '../../network/point-grid.js';
import { checkCatalogue, loggedPreferences, loggedSizesBytes, type RequestLog } from '../../network/request-log.js';
import { assignmentGraph } from '../../solvers/assignment-graph.js';
import type { Inputs } from '../../study/paper.js';
import type { Instance } from './instance.js';
import type { JcapParams } from './parameters.js';

export interface Layout {
  sites: Point[];
  users: Point[];
}

/** A problem with the positions that it was drawn from. */
export interface World extends Instance {
  layout: Layout;
}

/** About 1.2 GB of demand, 1.5 GB of links and 1 GB of plans, on each worker. */
const MAX_DEMAND_ENTRIES = 1e8;
const MAX_LINKS = 1e7;
const MAX_COPIES = 2e7;

/** Given positions are used where there are any; the rest is drawn around them. */
function drawLayout(params: JcapParams, streams: Streams, given: Partial<District>): Layout {
  const [siteRandom, userRandom] = [streams('sites'), streams('users')];
  let area = { low: { xM: 0, yM: 0 }, high: { xM: params.sideM, yM: params.sideM } };
  if (given.sites) area = boundingBox(given.sites, params.radiusM);
  else if (given.users) area = boundingBox(given.users);
  const sites = given.sites
    ? samplePoints(siteRandom, given.sites, params.stations)
    : indices(params.stations).map(() => uniformPoint(siteRandom, area));
  const grid = new PointGrid(sites);
  const users = given.users
    ? samplePoints(userRandom, given.users, params.users)
    : indices(params.users).map(() => coveredPoint(userRandom, area, grid, params.radiusM));
  return { sites, users };
}

function drawDemand(
  params: JcapParams,
  streams: Streams,
  users: Point[],
  log?: RequestLog,
): Pick<Instance, 'preferences' | 'tastes'> {
  const clustered = params.demand === 'clustered';
  const centres = clustered ? samplePoints(streams('clusters'), users, params.clusters) : users;
  const random = streams('demand');
  const byRank = zipfProbabilities(params.contents, params.zipf);
  const neighbourhoods = clustered ? new PointGrid(centres) : null;
  return {
    tastes: Int32Array.from(users, (user, index) => neighbourhoods?.nearestTo(user) ?? index),
    preferences: log
      ? loggedPreferences(random, log, params, centres.length)
      : centres.map(() =>
          params.popularity === 'zipf'
            ? shuffledPreference(random, byRank)
            : uniformPreference(random, params.contents),
        ),
  };
}

/** Per user. Given positions can crowd beyond any estimate, so the links are counted before they are built. */
function cellsInReach({ sites, users }: Layout, radiusM: number): number[][] {
  const grid = new PointGrid(sites);
  let links = 0;
  return users.map((user) => {
    const cells = grid.within(user, radiusM);
    links += cells.length;
    if (links > MAX_LINKS) throw new InputError(`Over ${counted(MAX_LINKS, 'link')} are in reach. Lower radiusM.`);
    return cells;
  });
}

/** The chance that two uniform points of a square are within the radius of each other. */
function reachProbability({ radiusM, sideM }: JcapParams): number {
  const ratio = radiusM / sideM;
  return ratio > 1 ? 1 : Math.PI * ratio ** 2 - (8 * ratio ** 3) / 3 + ratio ** 4 / 2;
}

/** One random instance, as Section V-A describes them. As there, a link's cost ignores its length. */
export function drawWorld(params: JcapParams, streams: Streams, { district, requests }: Inputs): World {
  const layout = drawLayout(params, streams, district ?? {});
  const [sizeRandom, costRandom] = [streams('sizes'), streams('costs')];
  const options = cellsInReach(layout, params.radiusM).map((cells) =>
    cells.map((bin) => ({ bin, weight: 1 + randomIndex(costRandom, params.maxAssociationCost) })),
  );
  const givenSizes = loggedSizesBytes(requests, params.contents);
  // Without given sizes, V-B as printed, although the expected catalogue is I (l_max + 1) / 2.
  const storage = givenSizes
    ? params.cacheShare * sum(givenSizes)
    : (params.cacheShare * params.contents * params.maxItemSize) / 2;
  return {
    layout,
    itemSizes:
      givenSizes ?? new Float64Array(params.contents).map(() => 1 + randomIndex(sizeRandom, params.maxItemSize)),
    cacheCapacity: new Float64Array(params.stations).fill(Number(storage.toPrecision(12))),
    reach: assignmentGraph(new Float64Array(params.stations).fill(params.cellCapacity), options),
    ...drawDemand(params, streams, layout.users, requests),
  };
}

/** Refuses a world that the given positions, or memory, cannot hold. */
export function checkWorldSize(params: JcapParams, { district, requests }: Inputs): void {
  checkCatalogue(requests, params);
  requirePositions(district, params);
  const preferences = params.demand === 'random' ? params.users : Math.min(params.users, params.clusters);
  const entries = Math.max(preferences, params.stations) * params.contents;
  if (entries > MAX_DEMAND_ENTRIES) {
    throw new InputError(
      `${counted(params.contents, 'item')} for ${counted(preferences, 'preference')} and ` +
        `${counted(params.stations, 'cell')} need ${counted(entries, 'number')}; at most 100 million fit.`,
    );
  }
  const copies = Math.round(params.stations * params.contents * Math.min(1, params.cacheShare));
  if (copies > MAX_COPIES) {
    throw new InputError(`The caches would store about ${counted(copies, 'item')} in all; at most 20 million fit.`);
  }
  const links = district ? 0 : Math.round(params.users * params.stations * reachProbability(params));
  if (links > MAX_LINKS) {
    throw new InputError(
      `About ${counted(links, 'link')} would be in reach; at most 10 million fit. Lower radiusM or raise sideM.`,
    );
  }
}
