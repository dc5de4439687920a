import { sumAt } from '../../math/arrays.js';
import { loadLimit } from '../../solvers/capacity.js';
import { cachesOf, type Caches } from './caches.js';
import { tariffOf } from './costs.js';
import type { Instance, Slot } from './instance.js';
import type { MobilityParams } from './parameters.js';

/**
 * Algorithm 1, the mobility-aware online caching. We read it so that it runs: request times are updated before any
 * cell evicts, only covered users score, and each content is added at most once.
 * @paper mobility Algorithm 1
 */
export class OnlineCaching {
  /** The most eviction tests, score terms and comparisons that any slot took. */
  mostSteps = 0;
  private steps = 0;
  private caches: Caches;
  private readonly savingPerMB: number;
  /** Per content: the sum of n_f over the window, t̃_f, and the outcome of line 4. */
  private readonly windowRequests: Int32Array;
  private readonly lastRequested: Int32Array;
  private readonly isOutdated: Uint8Array;
  /** Fit of the cell in hand, and the contents that have one. */
  private readonly fitness: Float64Array;
  private readonly candidates: Int32Array;

  constructor(
    private readonly instance: Instance,
    private readonly params: MobilityParams,
  ) {
    const contents = instance.sizesMB.length;
    const { macro, hit } = tariffOf(params);
    this.savingPerMB = macro - hit;
    this.caches = cachesOf(instance, instance.start.placement);
    this.windowRequests = new Int32Array(contents);
    this.lastRequested = new Int32Array(contents);
    this.isOutdated = new Uint8Array(contents);
    this.fitness = new Float64Array(contents);
    this.candidates = new Int32Array(contents);
  }

  /** The caches of the next slot. Their table is overwritten by the call after. */
  next(index: number, previous: Int32Array): Caches {
    this.steps = 0;
    this.markOutdated(index);
    const placement = this.caches.placement.map((held, cell) => {
      const contents = this.evict(cell, held);
      this.addFittest(cell, contents, this.score(cell, this.instance.slots[index], previous));
      return contents;
    });
    this.mostSteps = Math.max(this.mostSteps, this.steps);
    this.caches = { placement, holds: this.caches.holds };
    return this.caches;
  }

  /** Lines 4 and 8. n̄ is the same window's mean over the contents, so the divisor τ cancels. */
  private markOutdated(index: number): void {
    const { windowRequests, lastRequested, isOutdated } = this;
    const { windowSlots, idleSlots } = this.params;
    const { requests } = this.instance.slots[index];
    const time = index + 1;
    const expired = index > windowSlots ? this.instance.slots[index - windowSlots - 1].requests : undefined;
    for (let user = 0; user < requests.length; user++) {
      windowRequests[requests[user]]++;
      lastRequested[requests[user]] = time;
      if (expired) windowRequests[expired[user]]--;
    }
    const meanRequests = (requests.length * (windowSlots + 1)) / isOutdated.length;
    for (let content = 0; content < isOutdated.length; content++) {
      const isRare = time > windowSlots && windowRequests[content] < meanRequests;
      isOutdated[content] = Number(isRare || time - lastRequested[content] >= idleSlots);
    }
    this.steps += requests.length + isOutdated.length;
  }

  /** Lines 3-7. */
  private evict(cell: number, held: readonly number[]): number[] {
    const kept: number[] = [];
    for (const content of held) {
      if (this.isOutdated[content]) this.caches.holds[cell * this.fitness.length + content] = 0;
      else kept.push(content);
    }
    this.steps += held.length;
    return kept;
  }

  /** Lines 9-18, for the contents that the cell lacks. Gives the number of candidates. */
  private score(cell: number, { covered, requests, requestMB }: Slot, previous: Int32Array): number {
    const { fitness, candidates, savingPerMB } = this;
    const { holds } = this.caches;
    const { ownUserWeight } = this.params;
    let count = 0;
    for (let at = covered.starts[cell]; at < covered.starts[cell + 1]; at++) {
      const user = covered.entries[at];
      const content = requests[user];
      const term = (previous[user] === cell ? ownUserWeight : 1 - ownUserWeight) * requestMB[user] * savingPerMB;
      if (term <= 0 || holds[cell * fitness.length + content]) continue;
      if (fitness[content] === 0) candidates[count++] = content;
      fitness[content] += term;
    }
    this.steps += covered.starts[cell + 1] - covered.starts[cell];
    return count;
  }

  /** Lines 19-22. Each pass takes the fittest and discards what no longer fits, so a full cache costs one pass. */
  private addFittest(cell: number, contents: number[], count: number): void {
    const { fitness, candidates } = this;
    const { sizesMB, storageMB } = this.instance;
    const mayOverflow = this.params.lastContent === 'overflows';
    let roomMB = loadLimit(storageMB) - sumAt(sizesMB, contents);
    while (count > 0) {
      this.steps += count;
      let left = 0;
      let bestAt = 0;
      let bestFitness = 0;
      for (let at = 0; at < count; at++) {
        const content = candidates[at];
        if (roomMB < (mayOverflow ? 0 : sizesMB[content])) {
          fitness[content] = 0;
          continue;
        }
        if (fitness[content] > bestFitness || (fitness[content] === bestFitness && content < candidates[bestAt])) {
          bestAt = left;
          bestFitness = fitness[content];
        }
        candidates[left++] = content;
      }
      if (left === 0) return;
      const fittest = candidates[bestAt];
      count = left - 1;
      candidates[bestAt] = candidates[count];
      fitness[fittest] = 0;
      contents.push(fittest);
      roomMB -= sizesMB[fittest];
      this.caches.holds[cell * fitness.length + fittest] = 1;
    }
  }
}
