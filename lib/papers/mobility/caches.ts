import { randomOrder, type Random } from '../../math/random.js';
import { preferenceOf } from '../../network/demand.js';
import { loadLimit } from '../../solvers/capacity.js';
import type { Catalogue } from './instance.js';

/** Y in one slot, both as lists and as a table. */
export interface Caches {
  placement: number[][];
  /** At cell × F + content: 1 if held. */
  holds: Uint8Array;
}

export function cachesOf({ sizesMB }: Catalogue, placement: number[][]): Caches {
  const holds = new Uint8Array(placement.length * sizesMB.length);
  placement.forEach((contents, cell) => {
    for (const content of contents) holds[cell * sizesMB.length + content] = 1;
  });
  return { placement, holds };
}

/** Takes contents in the given order, and skips those that no longer fit. */
export function fillInOrder({ sizesMB, storageMB }: Catalogue, order: ArrayLike<number>): number[] {
  const contents: number[] = [];
  let roomMB = loadLimit(storageMB);
  for (let rank = 0; rank < order.length; rank++) {
    if (sizesMB[order[rank]] > roomMB) continue;
    roomMB -= sizesMB[order[rank]];
    contents.push(order[rank]);
  }
  return contents;
}

export function popularPlacement(catalogue: Catalogue): number[][] {
  const contents = fillInOrder(catalogue, preferenceOf(catalogue.popularity).ranking);
  return Array.from(catalogue.places, () => contents);
}

export function randomPlacement(catalogue: Catalogue, random: Random): number[][] {
  return Array.from(catalogue.places, () => fillInOrder(catalogue, randomOrder(random, catalogue.sizesMB.length)));
}
