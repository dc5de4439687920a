import { loadLimit } from '../solvers/capacity.js';
import type { Caching, Known, Tally } from './scenario.js';

export type Eviction = 'lru' | 'lfu';

/**
 * A cache that takes in whatever it misses, and makes room by dropping the least recently used content (LRU) or the
 * least often requested one (LFU). LFU keeps its counts after an eviction, and breaks ties by recency.
 */
export class ReactiveCache {
  /** Its look-ups and evictions. */
  work = 0;
  /** In no order. */
  readonly contents: number[] = [];
  private readonly isHeld: Uint8Array;
  private readonly counts: Float64Array;
  private readonly lastUsed: Float64Array;
  private clock = 0;
  private used = 0;

  constructor(
    private readonly eviction: Eviction,
    private readonly sizes: Float64Array,
    private readonly capacity: number,
  ) {
    this.isHeld = new Uint8Array(sizes.length);
    this.counts = new Float64Array(sizes.length);
    this.lastUsed = new Float64Array(sizes.length);
  }

  /** Whether it is a hit. A content that is larger than the cache evicts nothing. */
  request(content: number): boolean {
    this.work++;
    this.lastUsed[content] = ++this.clock;
    if (this.eviction === 'lfu') this.counts[content]++;
    if (this.isHeld[content]) return true;
    const room = loadLimit(this.capacity) - this.sizes[content];
    if (room < 0) return false;
    while (this.contents.length > 0 && this.used > room) this.evict();
    this.contents.push(content);
    this.isHeld[content] = 1;
    this.used += this.sizes[content];
    return false;
  }

  private evict(): void {
    const { contents, counts, lastUsed } = this;
    let worst = 0;
    for (let at = 1; at < contents.length; at++) {
      const lead = counts[contents[at]] - counts[contents[worst]] || lastUsed[contents[at]] - lastUsed[contents[worst]];
      if (lead < 0) worst = at;
    }
    // One step, as with the linked lists of a production cache.
    this.work++;
    this.isHeld[contents[worst]] = 0;
    this.used -= this.sizes[contents[worst]];
    contents[worst] = contents[contents.length - 1];
    contents.pop();
  }
}

/** One such cache per cell, warmed by the past slots. Each sees the requests of the users that it serves. */
export function reactiveCaching(known: Known, tally: Tally, eviction: Eviction): Caching {
  const caches = known.places.map(() => new ReactiveCache(eviction, known.sizesMbit, known.cacheMbit));
  const serve = (requests: Int32Array, association: Int32Array): void =>
    association.forEach((station, user) => caches[station]?.request(requests[user]));
  const workSoFar = (): number => caches.reduce((total, { work }) => total + work, 0);
  for (const { requests, association } of known.past) serve(requests, association);
  return {
    begin: () => ({ placement: caches.map(({ contents }) => [...contents]) }),
    end({ requests }, association) {
      const before = workSoFar();
      serve(requests, association);
      tally.work += workSoFar() - before;
    },
  };
}
