import { InputError } from '../math/errors.js';
import { largest } from '../math/selection.js';
import { listOf, wholeNumber } from '../math/validate.js';

/** Per station the contents that it stores. */
export type Placement = number[][];

/** Contents of one size, who wants them, and the caches that can hold them. */
export interface Catalogue {
  contents: number;
  /** Per user, the probability that a request is for each content. */
  demand: readonly Float64Array[];
  /** Per station, how many contents fit. */
  cacheSizes: readonly number[];
}

/** Per content, the sum over users of weight × demand, added to `total`. */
export function weightedDemand(
  { contents, demand }: Catalogue,
  weightOf: (user: number) => number,
  total: Float64Array = new Float64Array(contents),
): Float64Array {
  const rows: Float64Array[] = [];
  const weights: number[] = [];
  for (let user = 0; user < demand.length; user++) {
    const weight = weightOf(user);
    if (weight === 0) continue;
    rows.push(demand[user]);
    weights.push(weight);
  }
  // Four users at a time save most of the reading and writing of the total.
  for (let at = 0; at < rows.length; at += 4) {
    const [a, b = a, c = a, d = a] = rows.slice(at, at + 4);
    const [wa, wb = 0, wc = 0, wd = 0] = weights.slice(at, at + 4);
    addFour(total, a, b, c, d, wa, wb, wc, wd);
  }
  return total;
}

type Row = Float64Array;

function addFour(total: Row, a: Row, b: Row, c: Row, d: Row, wa: number, wb: number, wc: number, wd: number): void {
  for (let at = 0; at < total.length; at++) total[at] += wa * a[at] + wb * b[at] + (wc * c[at] + wd * d[at]);
}

/** Each station stores the contents with the highest weighted demand. */
export function fillCaches(catalogue: Catalogue, weightOf: (user: number, station: number) => number): Placement {
  return catalogue.cacheSizes.map((size, station) =>
    largest(
      weightedDemand(catalogue, (user) => weightOf(user, station)),
      size,
    ),
  );
}

/** Every station stores the contents that are most wanted in the whole network. */
export function globallyPopular(catalogue: Catalogue, weightOf: (user: number) => number = () => 1): Placement {
  const popularity = weightedDemand(catalogue, weightOf);
  return catalogue.cacheSizes.map((size) => largest(popularity, size));
}

export function sameContents(first: readonly number[], second: readonly number[]): boolean {
  return first.length === second.length && first.every((content, at) => content === second[at]);
}

/** Four running sums, as one would wait for each addition. */
function storedShare(row: Row, cache: Int32Array): number {
  let a = 0;
  let b = 0;
  let c = 0;
  let d = 0;
  let at = 0;
  for (; at + 3 < cache.length; at += 4) {
    a += row[cache[at]];
    b += row[cache[at + 1]];
    c += row[cache[at + 2]];
    d += row[cache[at + 3]];
  }
  for (; at < cache.length; at++) a += row[cache[at]];
  return a + b + (c + d);
}

/** [user × stations + station]: the probability that the station stores what the user asks for. */
export function hitProbabilities({ demand }: Catalogue, placement: Placement): Float64Array {
  const stations = placement.length;
  const repeats = placement.map((cache, station) => station > 0 && sameContents(cache, placement[station - 1]));
  const caches = placement.map((cache) => new Int32Array(cache));
  const hits = new Float64Array(demand.length * stations);
  for (let user = 0, link = 0; user < demand.length; user++) {
    for (let station = 0; station < stations; station++, link++) {
      hits[link] = repeats[station] ? hits[link - 1] : storedShare(demand[user], caches[station]);
    }
  }
  return hits;
}

/**
 * [content × stations + station]: 1 where the content is stored.
 * @throws InputError if the placement is malformed or overfills a cache.
 */
export function storedTable({ contents, cacheSizes }: Catalogue, placement: Placement): Uint8Array {
  const stations = cacheSizes.length;
  const stored = new Uint8Array(contents * stations);
  listOf((cache) => cache, { length: stations, per: 'station' })(placement, 'placement');
  placement.forEach((cache, station) => {
    if (!Array.isArray(cache)) throw new InputError(`placement[${station}] must be a list of contents.`);
    if (cache.length > cacheSizes[station]) {
      throw new InputError(
        `The plan breaks storage: station ${station} stores ${cache.length} contents, and ${cacheSizes[station]} fit.`,
      );
    }
    const place = `Each content of placement[${station}]`;
    for (const content of cache) {
      const entry = wholeNumber(content, place, 0, contents - 1) * stations + station;
      if (stored[entry]) throw new InputError(`placement[${station}] lists content ${content} twice.`);
      stored[entry] = 1;
    }
  });
  return stored;
}

/** @throws InputError unless `association` names one station for each of `requests` requests. */
export function checkAssociation(
  association: ArrayLike<number>,
  requests: number,
  stations: number,
  place: string,
): void {
  if (association?.length !== requests) {
    throw new InputError(`${place} must be a list of ${requests} stations: one per request.`);
  }
  const entry = `Each station of ${place}`;
  for (let at = 0; at < requests; at++) wholeNumber(association[at], entry, 0, stations - 1);
}
