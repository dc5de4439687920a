import seedrandom from 'seedrandom';

/** Draws uniformly from [0, 1). */
export type Random = () => number;

/** Opens the stream of one purpose, from its start. */
export type Streams = (purpose: string) => Random;

/** Independent streams keyed by seed, trial and purpose, so that one more draw for one purpose moves no other. */
export function randomStreams(seed: number, trial: number | string): Streams {
  return (purpose) => seedrandom.alea(`${seed}/${trial}/${purpose}`);
}

/** One scheme's own streams within a trial, so that no scheme moves another's draws. */
export function schemeStreams(streams: Streams, scheme: string): Streams {
  return (purpose) => streams(`${scheme}/${purpose}`);
}

/** Uniform on 0 .. count - 1. */
export function randomIndex(random: Random, count: number): number {
  return Math.floor(random() * count);
}

/** A uniform order of 0 .. count - 1 (Fisher-Yates). Its first k entries are a uniform sample. */
export function randomOrder(random: Random, count: number): Int32Array {
  const order = new Int32Array(count);
  for (let next = 0; next < count; next++) {
    const place = randomIndex(random, next + 1);
    order[next] = order[place];
    order[place] = next;
  }
  return order;
}
