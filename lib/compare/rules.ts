// The rules for what a method needs and the scenario lacks, and for a plan that breaks a limit. They hold for all.
import { sum, sumAt } from '../math/arrays.js';
import { InputError } from '../math/errors.js';
import { listOf, wholeNumber } from '../math/validate.js';
import { checkAssociation, type Catalogue, type Placement } from '../network/caches.js';
import { loadLimit, overflows } from '../solvers/capacity.js';
import type { Caches, Known, Links } from './scenario.js';

const UNSEATED = -1;

/** Seats, in their order, the users who have no station: at the strongest cell with a free place, else the macro cell. */
function seatTheRest(free: number[], reach: readonly number[][], association: Int32Array): Int32Array {
  for (let user = 0; user < association.length; user++) {
    if (association[user] !== UNSEATED) continue;
    const cell = reach[user].find((candidate) => free[candidate] > 0);
    if (cell !== undefined) free[cell]--;
    association[user] = cell ?? free.length;
  }
  return association;
}

/** Today's association: a user whose strongest cell is full takes the next. */
export function strongestWithRoom(places: readonly number[], reach: readonly number[][]): Int32Array {
  return seatTheRest([...places], reach, new Int32Array(reach.length).fill(UNSEATED));
}

/**
 * A cell turns away the users who are out of its reach, and then those with the lowest rates until the rest have places.
 * They are seated by the strongest signal.
 * @throws InputError unless `asked` has one station per user.
 */
export function admit(
  { cells, places, backhaulBps }: Known,
  { reach, rateBps }: Links,
  asked: ArrayLike<number>,
  place: string,
): { association: Int32Array; reseated: number } {
  checkAssociation(asked, reach.length, cells + 1, place);
  const stations = backhaulBps.length;
  const association = Int32Array.from(asked);
  const members = places.map((): number[] => []);
  const turnedAway: number[] = [];
  association.forEach((station, user) => {
    if (station < cells) (reach[user].includes(station) ? members[station] : turnedAway).push(user);
  });
  const free = members.map((users, cell) => {
    if (users.length > places[cell]) {
      users.sort((a, b) => rateBps[b * stations + cell] - rateBps[a * stations + cell]);
      for (const user of users.splice(places[cell])) turnedAway.push(user);
    }
    return places[cell] - users.length;
  });
  for (const user of turnedAway) association[user] = UNSEATED;
  return { association: seatTheRest(free, reach, association), reseated: turnedAway.length };
}

/**
 * An overfull cache drops the contents that are least popular in the forecast until the rest fit.
 * @throws InputError unless `asked` has one list of distinct contents per small cell.
 */
export function store(known: Known, asked: Placement, place: string): Caches & { trimmed: number } {
  const { cells, sizesMbit, cacheMbit, popularity } = known;
  const contents = sizesMbit.length;
  const holds = new Uint8Array((cells + 1) * contents);
  let trimmed = 0;
  const readCache = (cache: unknown, cell: number): number[] => {
    if (!Array.isArray(cache)) throw new InputError(`${place}[${cell}] must be a list of contents.`);
    const each = `Each content of ${place}[${cell}]`;
    for (const content of cache) {
      const entry = cell * contents + wholeNumber(content, each, 0, contents - 1);
      if (holds[entry]) throw new InputError(`${place}[${cell}] lists content ${content} twice.`);
      holds[entry] = 1;
    }
    const wanted = cache as number[];
    let storedMbit = sumAt(sizesMbit, wanted);
    if (!overflows(storedMbit, cacheMbit)) return wanted;
    trimmed++;
    const kept = wanted.toSorted((a, b) => popularity[b] - popularity[a] || a - b);
    while (kept.length > 0 && overflows(storedMbit, cacheMbit)) {
      const dropped = kept.pop()!;
      storedMbit -= sizesMbit[dropped];
      holds[cell * contents + dropped] = 0;
    }
    return kept;
  };
  const placement = listOf((cache) => cache, { length: cells, per: 'small cell' })(asked, place).map(readCache);
  return { placement, holds, trimmed };
}

/** For a method whose contents have one size: each cache holds as many as fit at the mean size. */
export function equalSizeCatalogue({ cells, sizesMbit, cacheMbit, demand }: Known): Catalogue {
  const contents = sizesMbit.length;
  const fitting = Math.min(contents, Math.floor(loadLimit((cacheMbit * contents) / sum(sizesMbit))));
  return { contents, demand, cacheSizes: new Array<number>(cells).fill(fitting) };
}

/** For a placement that knows no macro cell: a link table without that column. */
export function ofSmallCells({ cells, backhaulBps }: Known, table: Float64Array): Float64Array {
  return table.filter((_, link) => link % backhaulBps.length < cells);
}
