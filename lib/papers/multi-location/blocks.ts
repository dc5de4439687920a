import { sum } from '../../math/arrays.js';
import { largest } from '../../math/selection.js';
import { membersOf, type Delivery, type DeliveryProblem } from './instance.js';
import type { MultiLocationParams } from './parameters.js';
import { atFullRate } from './shares.js';

export type Rounding = MultiLocationParams['rounding'];

/**
 * The blocks for a share d, in three readings. With "d > 1" as printed, nobody is served.
 * @paper multi-location (16), (17)
 */
export const PRINTED_ROUNDINGS = {
  nearest: (share: number, blocks: number) => Math.round(blocks * share),
  'all-or-nothing': (share: number, blocks: number) => blocks * Math.round(share),
  printed: (share: number, blocks: number) => (share > 1 ? blocks * Math.round(share) : 0),
};

/** Floor(N d) but at least 1, and the rest by largest remainder. With more users than blocks some get none. */
export function wholeBlocks(shares: readonly number[], blocks: number): number[] {
  const counts = shares.map((share) => Math.max(1, Math.floor(blocks * share)));
  for (let excess = sum(counts) - blocks; excess > 0; excess--) {
    // A user's only block goes last.
    const surplus = Float64Array.from(
      counts,
      (count, at) => count - blocks * shares[at] + 2 * blocks * Math.min(count, 2),
    );
    counts[largest(surplus, 1)[0]]--;
  }
  const remainders = Float64Array.from(counts, (count, at) => blocks * shares[at] - count);
  for (const at of largest(remainders, blocks - sum(counts))) counts[at]++;
  return counts;
}

/** The max-min fair level: the highest cap on the rates at which they fit into the backhaul. */
function fairCapBps(ratesBps: number[], backhaulBps: number): number {
  let leftBps = backhaulBps;
  for (const [served, rateBps] of ratesBps.sort((a, b) => a - b).entries()) {
    const capBps = leftBps / (ratesBps.length - served);
    if (rateBps > capBps) return capBps;
    leftBps -= rateBps;
  }
  return Infinity;
}

/** Whole blocks that meet C8 and C9. To meet C10, the misses share the backhaul max-min fairly. */
function repair(problem: DeliveryProblem, { association, shares }: Delivery, blocks: number): Delivery {
  const { backhaulBps, misses } = problem;
  const members = membersOf(association, backhaulBps.length);
  const whole = new Float64Array(shares.length);
  for (const requests of members) {
    const wanted = requests.map((request) => shares[request]);
    wholeBlocks(wanted, blocks).forEach((count, at) => (whole[requests[at]] = count / blocks));
  }
  const delivery = atFullRate(problem, association, whole);
  const { ratesBps } = delivery;
  members.forEach((requests, station) => {
    const missed = requests.filter((request) => misses[request * members.length + station]);
    const capBps = fairCapBps(
      missed.map((request) => ratesBps[request]),
      backhaulBps[station],
    );
    for (const request of missed) ratesBps[request] = Math.min(ratesBps[request], capBps);
  });
  return delivery;
}

/** A delivery with continuous shares, in blocks. Only `repair` is sure to meet C9 and C10. */
export function inBlocks(problem: DeliveryProblem, delivery: Delivery, blocks: number, rounding: Rounding): Delivery {
  if (rounding === 'none') return delivery;
  if (rounding === 'repair') return { ...delivery, ...repair(problem, delivery, blocks) };
  // Round-off must not carry a lone user's share over 1.
  const shares = delivery.shares.map((share) => PRINTED_ROUNDINGS[rounding](Math.min(share, 1), blocks) / blocks);
  return { ...delivery, ...atFullRate(problem, delivery.association, shares) };
}
