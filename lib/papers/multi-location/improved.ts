import { locallyPopular } from './baselines.js';
import { utilityOf } from './delivery.js';
import { DeliveryDual } from './dual.js';
import { membersOf, type Delivery, type DeliveryProblem, type Forecast } from './instance.js';
import { placeContents, type Placed, type PlacementOptions } from './placement.js';
import { backhaulDemands, optimalShares, stationShares } from './shares.js';

const MIN_GAIN = 1e-9;

/**
 * Algorithm 1 from the paper's start and from BA1's caches; the better by P1. The paper's start gives all stations the
 * same cache, and where blocks are plentiful the alternation never tells them apart.
 */
export function placeFromBothStarts(forecast: Forecast, options: PlacementOptions): Placed {
  const [global, local] = [undefined, locallyPopular(forecast)].map((start) => placeContents(forecast, options, start));
  const valueOf = ({ trace }: Placed): number => trace.progress.at(-1) ?? -Infinity;
  return valueOf(local) > valueOf(global) ? local : global;
}

/** Moves one user at a time, judged with the exact shares of both stations, until no move gains. */
export function improveByMoves(problem: DeliveryProblem, start: Required<Delivery>): Required<Delivery> {
  const { prices } = start;
  const dual = new DeliveryDual(problem);
  const { stations, costs } = dual;
  const valueOf = (station: number, requests: number[]): number =>
    stationShares(backhaulDemands(problem, station, requests)).shares.reduce(
      (total, share, at) => total + Math.log(share * problem.bandRatesBps[requests[at] * stations + station]),
      0,
    );
  const association = start.association.slice();
  const members = membersOf(association, stations);
  const values = members.map((requests, station) => valueOf(station, requests));
  let gap = dual.bound(prices) - utilityOf(start);

  const tryMove = (request: number): boolean => {
    // A link that costs e^gap times the cheapest takes the bound below what we have: no better plan uses it.
    const limit = costs[dual.cheapest(request, prices)] * Math.exp(gap);
    const from = association[request];
    for (let to = 0; to < stations; to++) {
      if (to === from || costs[to] > limit) continue;
      const [left, joined] = [members[from].filter((other) => other !== request), [...members[to], request]];
      const [leftValue, joinedValue] = [valueOf(from, left), valueOf(to, joined)];
      const gain = leftValue + joinedValue - values[from] - values[to];
      if (gain <= MIN_GAIN) continue;
      [members[from], members[to], values[from], values[to]] = [left, joined, leftValue, joinedValue];
      association[request] = to;
      gap -= gain;
      return true;
    }
    return false;
  };
  for (let request = 0, quiet = 0; quiet < association.length; request = (request + 1) % association.length) {
    quiet = tryMove(request) ? 0 : quiet + 1;
  }
  return { ...optimalShares(problem, association), prices };
}
