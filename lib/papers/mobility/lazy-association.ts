import type { Caches } from './caches.js';
import { tariffOf } from './costs.js';
import type { Instance } from './instance.js';
import type { MobilityParams } from './parameters.js';
import { mostFreePlaces, nobodySeated, seatTheRest, stillCovered, UNSEATED } from './seating.js';
import { SwapMatching } from './swap-matching.js';

/**
 * Algorithm 2, the lazy re-association. We require coverage, and give the macro cell no limit.
 * @paper mobility Algorithm 2, Definition 1
 */
export class LazyAssociation {
  /** The most sweeps that any slot took. */
  mostSweeps = 0;
  private readonly matching: SwapMatching;

  constructor(
    private readonly instance: Instance,
    private readonly params: MobilityParams,
  ) {
    this.matching = new SwapMatching(instance, tariffOf(params), params.localSearch === 'swaps-and-moves');
  }

  /** Lines 3-7: the users who stay where they were. All others are UNSEATED. */
  keep(index: number, previous: Int32Array, { holds }: Caches): Int32Array {
    const { reach, requests } = this.instance.slots[index];
    const kept = stillCovered(reach, previous);
    if (this.params.keepRule === 'covered') return kept;
    const contents = this.instance.sizesMB.length;
    for (let user = 0; user < kept.length; user++) {
      if (kept[user] !== UNSEATED && !holds[kept[user] * contents + requests[user]]) kept[user] = UNSEATED;
    }
    return kept;
  }

  /** The matching that the swaps start from, which the paper leaves open. */
  startFrom(index: number, kept: Int32Array): Int32Array {
    const { places, slots } = this.instance;
    const { reach } = slots[index];
    if (this.params.startMatching === 'kept-first') return seatTheRest(places, reach, kept, mostFreePlaces);
    const everyone = seatTheRest(places, reach, nobodySeated(kept.length), mostFreePlaces);
    return everyone.map((station, user) => (kept[user] === UNSEATED ? station : kept[user]));
  }

  next(index: number, previous: Int32Array, caches: Caches): Int32Array {
    const kept = this.keep(index, previous, caches);
    const association = this.startFrom(index, kept);
    const sweeps = this.matching.converge(this.instance.slots[index], caches.holds, kept, association);
    this.mostSweeps = Math.max(this.mostSweeps, sweeps);
    return association;
  }
}
