import { sum } from '../../math/arrays.js';
import { CentralPath, type Expansion } from '../../solvers/newton.js';
import { SOFT_REACH, SoftChoice } from '../../solvers/soft-choice.js';
import type { DeliveryProblem } from './instance.js';

const FIRST_TEMPERATURE = 0.02;
const COOLING = 4;
const STAGES = 4;
/** Keeps a cost, and so (14), finite. */
const MIN_PRICE = 1e-3;
/** A price near 0 can draw any excess; uncapped, that throws the price out of reach of the later steps. */
const MAX_EXCESS = 3;

/**
 * The dual of P3. Prices are listed per station: λ, then η = β B, so that both are pure numbers. One bit/s on a link
 * then costs λ / (N R) + η c / B, and a user buys 1 / cost of them.
 */
export class DeliveryDual {
  readonly stations: number;
  readonly requests: number;
  /** Per link, the shares of the blocks and of the backhaul that one bit/s takes. */
  private readonly blockUse: Float64Array;
  private readonly backhaulUse: Float64Array;
  /** Per station, for the request that was priced last. */
  readonly costs: Float64Array;

  constructor({ backhaulBps, bandRatesBps, misses }: DeliveryProblem) {
    this.stations = backhaulBps.length;
    this.requests = bandRatesBps.length / this.stations;
    this.blockUse = new Float64Array(misses.length);
    this.backhaulUse = new Float64Array(misses.length);
    for (let link = 0; link < misses.length; link++) {
      this.blockUse[link] = 1 / bandRatesBps[link];
      this.backhaulUse[link] = misses[link] / backhaulBps[link % this.stations];
    }
    this.costs = new Float64Array(this.stations);
  }

  /**
   * The station of the lowest cost, which is that of the highest ln(N R / (λ + β N R c)).
   * @paper multi-location (15)
   */
  cheapest(request: number, prices: Float64Array): number {
    const { stations, blockUse, backhaulUse, costs } = this;
    const row = request * stations;
    let best = 0;
    let least = Infinity;
    for (let station = 0; station < stations; station++) {
      const cost = prices[2 * station] * blockUse[row + station] + prices[2 * station + 1] * backhaulUse[row + station];
      costs[station] = cost;
      if (cost < least) {
        least = cost;
        best = station;
      }
    }
    return best;
  }

  association(prices: Float64Array): Int32Array {
    return new Int32Array(this.requests).map((_, request) => this.cheapest(request, prices));
  }

  /**
   * The dual function. At any prices it bounds P3, and so P2, from above.
   * @paper multi-location (10), (11)
   */
  bound(prices: Float64Array): number {
    let bound = sum(prices) - this.requests;
    for (let request = 0; request < this.requests; request++)
      bound -= Math.log(this.costs[this.cheapest(request, prices)]);
    return bound;
  }

  /**
   * Listed like the prices: the shares of each station's blocks and backhaul that the users ask for.
   * @paper multi-location (13), (14)
   */
  usage(prices: Float64Array, into = new Float64Array(prices.length)): Float64Array {
    into.fill(0);
    for (let request = 0; request < this.requests; request++) {
      const station = this.cheapest(request, prices);
      const link = request * this.stations + station;
      const rateBps = 1 / this.costs[station];
      into[2 * station] += rateBps * this.blockUse[link];
      into[2 * station + 1] += rateBps * this.backhaulUse[link];
    }
    return into;
  }

  /** At the optimum all prices add up to the number of requests. */
  private evenPrices(): Float64Array {
    return new Float64Array(2 * this.stations).fill(Math.max(1, this.requests) / (2 * this.stations));
  }

  /**
   * The paper's method: a price rises while its resource is overused, in steps of (K / M) / (t + 2).
   * @returns the prices of the lowest bound
   * @paper multi-location (12)
   */
  pricesBySubgradient(steps: number): Float64Array {
    const prices = this.evenPrices();
    const [best, used] = [prices.slice(), prices.slice()];
    let lowest = this.bound(prices);
    for (let step = 0; step < steps; step++) {
      this.usage(prices, used);
      const stepSize = this.requests / this.stations / (step + 2);
      for (let at = 0; at < prices.length; at++) {
        prices[at] = Math.max(MIN_PRICE, prices[at] + stepSize * Math.min(used[at] - 1, MAX_EXCESS));
      }
      const bound = this.bound(prices);
      if (bound >= lowest) continue;
      lowest = bound;
      best.set(prices);
    }
    return best;
  }

  private smooth(prices: Float64Array, temperature: number, into: Expansion, choice: SoftChoice): void {
    const { stations, blockUse, backhaulUse, costs } = this;
    const reach = Math.exp(SOFT_REACH * temperature);
    let value = sum(prices);
    for (let at = 0; at < prices.length; at++) into.gradient[at] += 1;
    for (let request = 0; request < this.requests; request++) {
      const least = costs[this.cheapest(request, prices)];
      choice.clear();
      for (let station = 0, link = request * stations; station < stations; station++, link++) {
        const cost = costs[station];
        if (cost > least * reach) continue;
        const exponent = cost === least ? 0 : Math.log(least / cost) / temperature;
        choice.offer(station, exponent, -blockUse[link] / cost, -backhaulUse[link] / cost);
      }
      value -= Math.log(least);
      if (choice.total > 1) value += temperature * Math.log(choice.total);
      choice.addDerivatives(into, temperature, 1);
    }
    into.value += value;
  }

  /**
   * The same minimum by Newton's method, with each user's choice smoothed less and less.
   * @paper multi-location (12)
   */
  pricesByNewton(): Float64Array {
    const choice = new SoftChoice(this.stations);
    const path = new CentralPath((...point) => this.smooth(...point, choice), this.evenPrices(), FIRST_TEMPERATURE);
    for (let stage = 1; stage < STAGES; stage++) {
      path.centre(0.1);
      path.cool(COOLING);
    }
    path.centre(0.1);
    return path.prices;
  }
}

/** What given prices imply: the bound (11), the stations of (15), and what (14) asks of each station's two limits. */
export function dualAt(
  problem: DeliveryProblem,
  prices: Float64Array,
): { bound: number; association: Int32Array; blockUse: Float64Array; backhaulUse: Float64Array } {
  const dual = new DeliveryDual(problem);
  const usage = dual.usage(prices);
  const [blockUse, backhaulUse] = [0, 1].map((kind) => usage.filter((_, at) => at % 2 === kind));
  return { bound: dual.bound(prices), association: dual.association(prices), blockUse, backhaulUse };
}
