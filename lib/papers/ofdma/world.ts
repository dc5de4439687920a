import { sum } from '../../math/arrays.js';
import { InputError } from '../../math/errors.js';
import { counted } from '../../math/format.js';
import type { Random, Streams } from '../../math/random.js';
import { dbmToW } from '../../math/units.js';
import { zipfProbabilities } from '../../network/demand.js';
import { requirePositions } from '../../network/given-positions.js';
import { squaredDistanceM2, type Point } from '../../network/layout.js';
import { gaussian, noisePowerW, pathGain, shadowingGain } from '../../network/radio.js';
import {
  checkCatalogue,
  loggedPopularity,
  loggedSizesBytes,
  type Catalogue,
  type RequestLog,
} from '../../network/request-log.js';
import type { Inputs } from '../../study/paper.js';
import { drawChannel, type Band, type Channel } from './channel.js';
import { drawLayout, type Layout } from './layout.js';
import type { OfdmaParams } from './parameters.js';
import { MACRO } from './plan.js';
import { requestDrawer } from './requests.js';

/** All that a placement needs to know of contents and storage. */
export interface Library {
  popularity: Float64Array;
  sizesMbit: Float64Array;
  /** Per station. */
  cachesMbit: Float64Array;
}

/** What the scheduler knows when it allocates the radio. */
export interface Period {
  access: Channel;
  backhaul: Channel;
  /** Per user its content. Null in the caching phase, which knows only the popularity. */
  requests: Int32Array | null;
}

/** One network with its periods. The caching phase is one period. */
export interface World extends Library {
  layout: Layout;
  access: Band;
  backhaul: Band;
  periods: number;
  /** Drawn on first use, and the same on every call. */
  period(index: number): Period;
  /** The periods that were drawn so far. */
  kept: Period[];
}

const MBIT_PER_MB = 8;
/** 128.1 + 37.6 log10(d / km). */
const PATH_LOSS = { atOneMetreDb: 128.1 - 3 * 37.6, perDecadeDb: 37.6 };
/** Periods are kept up to 200 MB of gains; later ones are drawn again when they are needed. */
const MAX_KEPT_GAINS = 5e7;
const MAX_ENTRIES = 1e8;

function meanGains(from: Point[], to: Point[], minDistanceM: number, random: Random, shadowDb: number): Float64Array {
  const law = { ...PATH_LOSS, minDistanceM };
  const gain = (a: Point, b: Point): number =>
    pathGain(law, Math.sqrt(squaredDistanceM2(a, b))) * shadowingGain(random, shadowDb);
  return Float64Array.from(to.flatMap((receiver) => from.map((transmitter) => gain(transmitter, receiver))));
}

function drawBands(params: OfdmaParams, streams: Streams, { sites, users }: Layout): [Band, Band] {
  const widthHz = params.subcarrierKHz * 1e3;
  const widthMHz = params.subcarrierKHz / 1e3;
  const noiseW = noisePowerW(params.noiseDbmPerHz, widthHz);
  const dataCentre = { xM: sites[MACRO].xM + params.dataCentreM, yM: sites[MACRO].yM };
  const { minDistanceM, shadowingDb, backhaulShadowingDb } = params;
  const access = {
    transmitters: sites.length,
    receivers: users.length,
    subcarriers: params.accessSubcarriers,
    widthMHz,
    noiseW,
    budgetsW: Float64Array.from(sites, (_, site) => (site === MACRO ? params.macroPowerW : params.femtoPowerW)),
    meanGains: meanGains(sites, users, minDistanceM, streams('shadowing'), shadowingDb),
  };
  const backhaul = {
    transmitters: 1,
    receivers: sites.length,
    subcarriers: params.backhaulSubcarriers,
    widthMHz,
    noiseW: noiseW + dbmToW(params.interfererDbm) * (params.interfererPer === 'hertz' ? widthHz : 1),
    budgetsW: Float64Array.of(params.dataCentrePowerW),
    meanGains: meanGains([dataCentre], sites, minDistanceM, streams('backhaul shadowing'), backhaulShadowingDb),
  };
  return [access, backhaul];
}

/** Per content, by falling popularity: Zipf's law, or the shares of a given log. */
export function popularityOf(params: Catalogue, log?: RequestLog): Float64Array {
  return log ? loggedPopularity(log, params) : zipfProbabilities(params.contents, params.zipf);
}

function drawLibrary(params: OfdmaParams, random: Random, log?: RequestLog): Library {
  const deviation = Math.sqrt(params.sizeLogVariance);
  const sizesMbit =
    loggedSizesBytes(log, params.contents)?.map((bytes) => (MBIT_PER_MB * bytes) / 1e6) ??
    new Float64Array(params.contents).map(
      () => MBIT_PER_MB * Math.exp(params.sizeLogMean + deviation * gaussian(random)),
    );
  const totalMbit = sum(sizesMbit);
  const cachesMbit = new Float64Array(params.stations).fill(params.femtoCacheShare * totalMbit);
  cachesMbit[MACRO] = params.macroCacheShare * totalMbit;
  return { popularity: popularityOf(params, log), sizesMbit, cachesMbit };
}

/** One network of Section V. Each period has streams of its own, so more periods or users leave the others alone. */
export function drawWorld(params: OfdmaParams, streams: Streams, { district, requests }: Inputs): World {
  const layout = drawLayout(params, streams, district);
  const [access, backhaul] = drawBands(params, streams, layout);
  const library = drawLibrary(params, streams('sizes'), requests);
  const drawRequests = requestDrawer(library.popularity);
  const isCaching = params.phase === 'caching';
  const draws = isCaching ? params.fadingDraws : 1;
  // It goes through `this`, so that the copy of a world that a plugin gets shares no period with the original.
  function period(this: World | undefined, index: number): Period {
    const kept = this?.kept ?? [];
    const drawn = kept[index] ?? {
      access: drawChannel(access, streams(`fading ${index}`), draws),
      backhaul: drawChannel(backhaul, streams(`backhaul fading ${index}`), draws),
      requests: isCaching ? null : drawRequests(streams(`requests ${index}`), params.users),
    };
    if (index * drawn.access.gains.length < MAX_KEPT_GAINS) kept[index] = drawn;
    return drawn;
  }
  return { ...library, layout, access, backhaul, periods: isCaching ? 1 : params.periods, period, kept: [] };
}

/** Refuses a world that the given positions, the subcarriers or memory cannot hold. */
export function checkWorldSize(params: OfdmaParams, { district, requests }: Inputs): void {
  const { users, stations, accessSubcarriers, backhaulSubcarriers } = params;
  requirePositions(district, params);
  checkCatalogue(requests, params);
  const [draws, periods] = params.phase === 'caching' ? [params.fadingDraws, 1] : [1, params.periods];
  if (users > stations * accessSubcarriers * draws) {
    throw new InputError(
      `With ${counted(users, 'user')} at ${counted(stations, 'station')}, some cell has more users than its ` +
        `${counted(accessSubcarriers, 'subcarrier')}, and each user needs one. Raise accessSubcarriers or lower users.`,
    );
  }
  const needs = {
    'users × stations × subcarriers': stations * (users * accessSubcarriers + backhaulSubcarriers) * draws,
    'periods × stations × subcarriers': periods * (stations * accessSubcarriers + backhaulSubcarriers + users),
    'stations × contents': stations * params.contents,
  };
  for (const [product, entries] of Object.entries(needs)) {
    if (entries <= MAX_ENTRIES) continue;
    throw new InputError(`${product} comes to ${counted(entries, 'number')}; at most 100 million fit.`);
  }
}
