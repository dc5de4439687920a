import { cachesOf } from './caches.js';
import { tariffOf } from './costs.js';
import type { Instance } from './instance.js';
import type { Slopes } from './normalise.js';
import type { MobilityParams } from './parameters.js';

/** The cheapest slots in which to hold one content at one cell: a shortest path over "held" and "not held". */
export class Tenures {
  /** Per slot, 1 if the tenure last found holds the content. */
  readonly held: Uint8Array;
  private readonly heldAtStart: Uint8Array;
  /** [cell][slot]: the normalised cost of fetching one weighted megabyte. */
  private readonly fetchCosts: Float64Array[];
  /** Per slot, what holding costs from there on, more than not holding. */
  private readonly onwards: Float64Array;

  constructor(
    private readonly instance: Instance,
    params: MobilityParams,
    slopes: readonly Slopes[],
  ) {
    const { slots, places, start } = instance;
    const { fetch } = tariffOf(params);
    this.held = new Uint8Array(slots.length);
    this.onwards = new Float64Array(slots.length);
    this.heldAtStart = cachesOf(instance, start.placement).holds;
    this.fetchCosts = Array.from(places, (_, cell) =>
      Float64Array.from(slots, ({ fetchFactors }, index) => slopes[index].perUsd * fetch * fetchFactors[cell]),
    );
  }

  /**
   * Fills `held`, and gives the cost of the tenure with its fetches: 0 or less.
   * @param rents per slot, the cost of holding; negative for a gain, and Infinity where there is no room.
   */
  find(cell: number, content: number, rents: Float64Array): number {
    const { held, onwards } = this;
    const { weightedMB } = this.instance;
    const fetchCosts = this.fetchCosts[cell];
    let advantage = 0;
    for (let index = held.length - 1; index >= 0; index--) {
      const onward = (onwards[index] = rents[index] + advantage);
      // Entering a slot with the content in place saves the fetch, or as much of it as holding is worth.
      advantage = onward >= 0 ? 0 : Math.max(onward, -fetchCosts[index] * weightedMB[content]);
    }
    let isHeld = this.heldAtStart[cell * weightedMB.length + content];
    let total = 0;
    for (let index = 0; index < held.length; index++) {
      const fetchCost = isHeld ? 0 : fetchCosts[index] * weightedMB[content];
      isHeld = held[index] = Number(onwards[index] + fetchCost < 0);
      if (isHeld) total += rents[index] + fetchCost;
    }
    return total;
  }
}
