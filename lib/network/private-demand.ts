import { firstAbove, indices, unique } from '../math/arrays.js';
import type { Random } from '../math/random.js';
import { zipfProbabilities } from './demand.js';
import { loggedPreferences, type Catalogue, type RequestLog } from './request-log.js';

/** Users who all follow one Zipf law, each over a ranking of their own. */
export interface PrivateDemand {
  /** Per user, the probability that a request is for each content. */
  demand: Float64Array[];
  /** The content of a user's request, for a uniform draw from [0, 1). */
  contentAt(user: number, draw: number): number;
}

/** Shuffles the contents into `ranking`, and gives each the probability of its rank. */
function deal(random: Random, row: Float64Array, ranking: Int32Array, byRank: Float64Array): Float64Array {
  // Fisher-Yates. The draws are most of a world's cost, so while a place needs only 10 of a draw's 32 bits, it gives two.
  for (let next = 0, draw = 0; next < ranking.length; next++) {
    if (next % 2 === 0 || next >= 1024) draw = random();
    draw *= next + 1;
    const place = Math.floor(draw);
    draw -= place;
    ranking[next] = ranking[place];
    ranking[place] = next;
  }
  for (let rank = 0; rank < ranking.length; rank++) row[ranking[rank]] = byRank[rank];
  return row;
}

/** @paper multi-location (27) */
export function drawPrivateDemand(random: Random, users: number, contents: number, zipf: number): PrivateDemand {
  const byRank = zipfProbabilities(contents, zipf);
  let total = 0;
  const cumulative = byRank.map((probability) => (total += probability));
  const [rankings, rows] = [new Int32Array(users * contents), new Float64Array(users * contents)];
  return {
    demand: indices(users).map((user) => {
      const [start, end] = [user * contents, (user + 1) * contents];
      return deal(random, rows.subarray(start, end), rankings.subarray(start, end), byRank);
    }),
    contentAt: (user, draw) => rankings[user * contents + firstAbove(cumulative, draw)],
  };
}

/** The preferences of a log's users where there is a log, and drawn ones otherwise. */
export function privateDemandOf(random: Random, size: Catalogue & { users: number }, log?: RequestLog): PrivateDemand {
  if (!log) return drawPrivateDemand(random, size.users, size.contents, size.zipf);
  const demand = loggedPreferences(random, log, size, size.users).map(({ weights }) => weights);
  const cumulativeOf = new Map(
    unique(demand).map((row) => {
      let total = 0;
      return [row, row.map((share) => (total += share)).map((soFar) => soFar / total)];
    }),
  );
  return { demand, contentAt: (user, draw) => firstAbove(cumulativeOf.get(demand[user])!, draw) };
}
