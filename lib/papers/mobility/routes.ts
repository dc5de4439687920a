import { cellToCellUnits, handoverUnits } from './costs.js';
import { MACRO, type Instance } from './instance.js';
import type { Slopes } from './normalise.js';
import type { MobilityParams } from './parameters.js';

/** One user's cheapest sequence of stations over all slots, alone in the network: a shortest path through time. */
export class Routes {
  /** [slot][link]: what the link costs in its slot, more than the macro cell. The caller fills it. */
  readonly linkCosts: Float64Array[];
  /** [slot][link]: the least cost of the later slots after this link, less that after the macro cell. */
  readonly outlooks: Float64Array[];
  /** Per slot, the link of the route last found, or -1 for the macro cell. */
  readonly links: Int32Array;
  private readonly cellToCell: number;
  /** Per cell, the cost from the next slot on of being there; Infinity out of range. */
  private readonly onwards: Float64Array;

  constructor(
    private readonly instance: Instance,
    params: MobilityParams,
    private readonly slopes: readonly Slopes[],
  ) {
    this.linkCosts = instance.slots.map(({ reach }) => new Float64Array(reach.entries.length));
    this.outlooks = instance.slots.map(({ reach }) => new Float64Array(reach.entries.length));
    this.links = new Int32Array(instance.slots.length);
    this.cellToCell = cellToCellUnits(params);
    this.onwards = new Float64Array(instance.places.length).fill(Infinity);
  }

  /** Fills `outlooks` and `links` for one user, and gives the route's cost: its links and its handovers. */
  find(user: number): number {
    this.lookBack(user);
    const { slots, start } = this.instance;
    let station = start.association[user];
    let total = 0;
    for (let index = 0; index < slots.length; index++) {
      const { starts, entries } = slots[index].reach;
      const { perHandover } = this.slopes[index];
      const costs = this.linkCosts[index];
      const outlooks = this.outlooks[index];
      let best = -1;
      let bestStep = station === MACRO ? 0 : perHandover;
      let least = bestStep;
      for (let link = starts[user]; link < starts[user + 1]; link++) {
        const step = costs[link] + perHandover * handoverUnits(station, entries[link], this.cellToCell);
        if (step + outlooks[link] >= least) continue;
        best = link;
        bestStep = step;
        least = step + outlooks[link];
      }
      total += bestStep;
      this.links[index] = best;
      station = best < 0 ? MACRO : entries[best];
    }
    return total;
  }

  /** The Bellman recursion. From a cell one stays, leaves for the macro cell, or changes to the best cell. */
  private lookBack(user: number): void {
    const { slots } = this.instance;
    const { onwards } = this;
    for (let index = slots.length - 1; index > 0; index--) {
      const next = slots[index].reach;
      const { perHandover } = this.slopes[index];
      const costs = this.linkCosts[index];
      const nextOutlooks = this.outlooks[index];
      let bestCell = Infinity;
      for (let link = next.starts[user]; link < next.starts[user + 1]; link++) {
        const onward = costs[link] + nextOutlooks[link];
        onwards[next.entries[link]] = onward;
        if (onward < bestCell) bestCell = onward;
      }
      const afterMacro = Math.min(0, perHandover + bestCell);
      const afterLeaving = Math.min(perHandover, this.cellToCell * perHandover + bestCell);
      const { starts, entries } = slots[index - 1].reach;
      const outlooks = this.outlooks[index - 1];
      for (let link = starts[user]; link < starts[user + 1]; link++) {
        const staying = onwards[entries[link]];
        outlooks[link] = (staying < afterLeaving ? staying : afterLeaving) - afterMacro;
      }
      for (let link = next.starts[user]; link < next.starts[user + 1]; link++) onwards[next.entries[link]] = Infinity;
    }
  }
}
