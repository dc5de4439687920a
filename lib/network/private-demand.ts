import { randomOrder, type Random } from '../math/random.js';
import { zipfProbabilities } from './demand.js';

/** Users who all follow one Zipf law, each over a ranking of their own. */
export interface PrivateDemand {
  /** Per user, the probability that a request is for each content. */
  demand: Float64Array[];
  /** The content of a user's request, for a uniform draw from [0, 1). */
  contentAt(user: number, draw: number): number;
}

function deal(row: Float64Array, ranking: Int32Array, byRank: Float64Array): Float64Array {
  for (let rank = 0; rank < ranking.length; rank++) row[ranking[rank]] = byRank[rank];
  return row;
}

/** @paper multi-location (27) */
export function drawPrivateDemand(random: Random, users: number, contents: number, zipf: number): PrivateDemand {
  const byRank = zipfProbabilities(contents, zipf);
  let total = 0;
  const cumulative = byRank.map((probability) => (total += probability));
  const rankings = Array.from({ length: users }, () => randomOrder(random, contents));
  const rows = new Float64Array(users * contents);
  return {
    demand: rankings.map((ranking, user) =>
      deal(rows.subarray(user * contents, (user + 1) * contents), ranking, byRank),
    ),
    contentAt(user, draw) {
      let low = 0;
      for (let high = contents - 1; low < high;) {
        const middle = (low + high) >> 1;
        if (cumulative[middle] > draw) high = middle;
        else low = middle + 1;
      }
      return rankings[user][low];
    },
  };
}
