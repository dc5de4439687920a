import { addScaled, indices, sum } from '../math/arrays.js';
import { randomOrder, type Streams } from '../math/random.js';
import { zipfProbabilities } from '../network/demand.js';
import { loggedPreferences, loggedSizesBytes, type RequestLog } from '../network/request-log.js';
import { contentPicker, drawRequests, type ContentPicker } from '../papers/mobility/requests.js';
import type { CompareParams } from './parameters.js';
import type { Forecast } from './scenario.js';

const MBIT_PER_BYTE = 8e-6;

export interface Demand {
  sizesMbit: Float64Array;
  /** [slot][user]. */
  past: Int32Array[];
  later: Int32Array[];
}

/** Per user: the tastes of a log, or else a mix of the common ranking and a private one. */
function drawTastes(params: CompareParams, streams: Streams, log?: RequestLog): ContentPicker[] {
  const { users, contents, privateShare } = params;
  const random = streams('tastes');
  if (log) return loggedPreferences(random, log, params, users).map(({ weights }) => contentPicker(weights));
  const pickRank = contentPicker(zipfProbabilities(contents, params.zipf));
  return indices(users).map(() => {
    const ranking = randomOrder(random, contents);
    return (draw) =>
      draw < privateShare
        ? ranking[pickRank(draw / privateShare)]
        : pickRank((draw - privateShare) / (1 - privateShare));
  });
}

export function drawDemand(params: CompareParams, streams: Streams, log?: RequestLog): Demand {
  const { users, contents, minSizeMbit, maxSizeMbit } = params;
  const tastes = drawTastes(params, streams, log);
  const past = drawRequests(streams('past requests'), users, params.pastSlots, (user) => tastes[user]);
  const [errors, sizes] = [streams('errors'), streams('sizes')];
  const outdated = randomOrder(errors, contents);
  for (const requests of past) {
    for (let user = 0; user < users; user++)
      if (errors() < params.forecastError) requests[user] = outdated[requests[user]];
  }
  return {
    sizesMbit:
      loggedSizesBytes(log, contents)?.map((bytes) => bytes * MBIT_PER_BYTE) ??
      new Float64Array(contents).map(() => minSizeMbit + sizes() * (maxSizeMbit - minSizeMbit)),
    past,
    later: drawRequests(streams('requests'), users, params.slots, (user) => tastes[user]),
  };
}

/**
 * Each user's own past shares, drawn towards those of all users (empirical Bayes, with a Dirichlet prior). The more
 * often two requests of one user agree, beyond what popularity explains, the more the user's own count.
 * @param past [slot][user], at least one slot
 */
export function forecastFrom(past: readonly Int32Array[], contents: number): Forecast {
  const count = past.length;
  const shares = Array.from(past[0], () => new Float64Array(contents));
  let agreeingPairs = 0;
  for (const requests of past) requests.forEach((content, user) => (agreeingPairs += 2 * shares[user][content]++));
  const total = new Float64Array(contents);
  for (const row of shares) addScaled(total, row, 1);
  const popularity = total.map((requests) => requests / (count * shares.length));
  const byChance = sum(popularity.map((share) => share * share));
  const agreement = count > 1 ? agreeingPairs / (shares.length * count * (count - 1)) : 0;
  const likeness = agreement > byChance ? (agreement - byChance) / (1 - byChance) : 0;
  // Stopping short of 1 leaves every content that anyone wanted some chance with every user.
  const ownWeight = Math.min(count / (count + 1), (count * likeness) / (1 + (count - 1) * likeness));
  for (const row of shares) {
    for (let at = 0; at < contents; at++) row[at] = (ownWeight * row[at]) / count + (1 - ownWeight) * popularity[at];
  }
  return { demand: shares, popularity };
}
