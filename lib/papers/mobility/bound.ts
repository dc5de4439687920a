import { sum } from '../../math/arrays.js';
import { overflows } from '../../solvers/capacity.js';
import { planningTariff, type Tariff } from './costs.js';
import type { Instance } from './instance.js';
import type { Slopes } from './normalise.js';
import type { MobilityParams } from './parameters.js';
import { Prices } from './prices.js';
import { Routes } from './routes.js';
import { Tenures } from './tenures.js';

/** How fast these prices move beside those of hits. Chosen on seed 2; they decide how tight the bound is, not whether it holds. */
const PLACE_PACE = 0.1;
const STORAGE_PACE = 0.02;

/**
 * Problem (6) with prices on storage (1), on places (3), and on "a hit needs the content". What remains falls apart
 * into one route per user and one tenure per cell and content. Its optimum, at any prices, is at most that of (6).
 */
export class Relaxation {
  readonly routes: Routes;
  private readonly tenures: Tenures;
  private readonly tariff: Tariff;
  /** At cell × T + slot: the price of a place, and of a megabyte. */
  private readonly placePrices: Prices;
  private readonly storagePrices: Prices;
  /** At `firstLinks[slot]` + link: what the user pays the cache for a hit. */
  private readonly hitPrices: Prices;
  private readonly firstLinks: number[] = [0];
  /** Per link, and then at (cell × F + content) × T + slot: what the caches are paid, and what they hold. */
  private readonly tenureOfLink: Int32Array;
  private readonly income: Float64Array;
  private readonly holds: Uint8Array;

  constructor(
    private readonly instance: Instance,
    params: MobilityParams,
    private readonly slopes: readonly Slopes[],
  ) {
    const { slots, places, sizesMB } = instance;
    this.routes = new Routes(instance, params, slopes);
    this.tenures = new Tenures(instance, params, slopes);
    this.tariff = planningTariff(params);
    slots.forEach(({ reach }, index) => this.firstLinks.push(this.firstLinks[index] + reach.entries.length));
    const links = this.firstLinks[slots.length];
    const weights = slots.map(({ requestMB }, index) => slopes[index].perUsd * sum(requestMB));
    const requestPace =
      (this.tariff.macro * sum(weights)) / Math.max(1, slots.length * instance.start.association.length);
    this.placePrices = new Prices(places.length * slots.length, PLACE_PACE * requestPace);
    this.storagePrices = new Prices(places.length * slots.length, STORAGE_PACE * requestPace);
    this.hitPrices = new Prices(links, 0);
    this.tenureOfLink = new Int32Array(links);
    this.income = new Float64Array(places.length * sizesMB.length * slots.length);
    this.holds = new Uint8Array(this.income.length);
    const { hit, miss, macro } = this.tariff;
    slots.forEach(({ reach, requests, requestMB }, index) => {
      requests.forEach((content, user) => {
        const weight = slopes[index].perUsd * requestMB[user];
        for (let link = reach.starts[user]; link < reach.starts[user + 1]; link++) {
          const at = this.firstLinks[index] + link;
          this.tenureOfLink[at] = (reach.entries[link] * sizesMB.length + content) * slots.length + index;
          this.hitPrices.paces[at] = weight * macro;
          if (miss < Infinity) this.hitPrices.caps[at] = weight * Math.max(0, miss - hit);
        }
      });
    });
  }

  /** The relaxed optimum at the present prices, as a mean over the slots. */
  solve(): number {
    return (this.solveCaches() + this.solveUsers()) / this.instance.slots.length;
  }

  /** One subgradient step, of the length that would gain `gain` if the bound were linear (Polyak's rule). */
  step(gain: number): void {
    const kinds = [this.placePrices, this.storagePrices, this.hitPrices];
    const squared = sum(kinds.map((prices) => prices.turn()));
    if (squared > 0) for (const prices of kinds) prices.advance((gain * this.instance.slots.length) / squared);
  }

  private solveCaches(): number {
    const { slots, places, sizesMB, storageMB } = this.instance;
    const { income, holds, tenures, tenureOfLink, hitPrices, storagePrices } = this;
    const count = slots.length;
    const rents = new Float64Array(count);
    income.fill(0);
    holds.fill(0);
    for (let link = 0; link < tenureOfLink.length; link++) income[tenureOfLink[link]] += hitPrices.values[link];
    storagePrices.excess.fill(-storageMB);
    let total = -storageMB * sum(storagePrices.values);
    for (let cell = 0; cell < places.length; cell++) {
      for (let content = 0; content < sizesMB.length; content++) {
        const first = (cell * sizesMB.length + content) * count;
        let mayPay = false;
        for (let index = 0; index < count; index++) {
          rents[index] = storagePrices.values[cell * count + index] * sizesMB[content] - income[first + index];
          if (rents[index] < 0) mayPay = true;
        }
        if (!mayPay || overflows(sizesMB[content], storageMB)) continue;
        const cost = tenures.find(cell, content, rents);
        if (cost === 0) continue;
        total += cost;
        for (let index = 0; index < count; index++) {
          holds[first + index] = tenures.held[index];
          storagePrices.excess[cell * count + index] += tenures.held[index] * sizesMB[content];
        }
      }
    }
    for (let link = 0; link < tenureOfLink.length; link++) hitPrices.excess[link] = -holds[tenureOfLink[link]];
    return total;
  }

  private solveUsers(): number {
    const { slots, places, start } = this.instance;
    const { routes, placePrices, hitPrices, firstLinks } = this;
    const { hit, miss, macro } = this.tariff;
    const count = slots.length;
    let total = 0;
    slots.forEach(({ reach, requestMB }, index) => {
      const costs = routes.linkCosts[index];
      const first = firstLinks[index];
      for (let user = 0; user < requestMB.length; user++) {
        const weight = this.slopes[index].perUsd * requestMB[user];
        total += weight * macro;
        // A hit's price is capped at its saving, so a user always claims the hit, unless a miss is cheaper still.
        const delivery = weight * (Math.min(hit, miss) - macro);
        for (let link = reach.starts[user]; link < reach.starts[user + 1]; link++) {
          costs[link] =
            delivery + hitPrices.values[first + link] + placePrices.values[reach.entries[link] * count + index];
        }
      }
      for (let cell = 0; cell < places.length; cell++) {
        placePrices.excess[cell * count + index] = -places[cell];
        total -= places[cell] * placePrices.values[cell * count + index];
      }
    });
    for (let user = 0; user < start.association.length; user++) {
      total += routes.find(user);
      for (let index = 0; index < count; index++) {
        const link = routes.links[index];
        if (link < 0) continue;
        placePrices.excess[slots[index].reach.entries[link] * count + index]++;
        hitPrices.excess[firstLinks[index] + link]++;
      }
    }
    return total;
  }
}

/**
 * Raises the relaxation by `steps` subgradient steps, and gives the best value seen: no plan that meets (1) to (3)
 * has a lower (6a), even one that knows all movement and requests in advance.
 * @param knownCost the cost of any plan, which sets the length of the steps.
 * @paper mobility (6)
 */
export function lowerBound(relaxation: Relaxation, knownCost: number, steps: number): number {
  let best = -Infinity;
  for (let step = 0; step < steps; step++) {
    const value = relaxation.solve();
    best = Math.max(best, value);
    if (best >= knownCost) break;
    relaxation.step((1 - step / steps) * (knownCost - value));
  }
  return best;
}
