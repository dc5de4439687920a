import { loadLimit } from '../solvers/capacity.js';
import { presentLinks, type Known, type Planned } from './scenario.js';

/** One user at one position: the cells in reach, and what a copy at each is worth to them, at most 1. */
export interface Listener {
  user: number;
  cells: readonly number[];
  worths: readonly number[];
}

/**
 * Maximises Σ demand × (the worth of the listener's best copy), which is submodular: it adds the copy of the
 * highest gain per bit that fits, until none gains.
 */
export function greedyCoverage(known: Known, listeners: readonly Listener[]): Planned {
  const { cells, sizesMbit, demand } = known;
  const contents = sizesMbit.length;
  const placement = known.places.map((): number[] => []);
  const roomMbit = new Float64Array(cells).fill(loadLimit(known.cacheMbit));
  const holds = new Uint8Array(contents * cells);
  /** [content × cells + cell]; and per content its best cell with room, with that gain per bit. */
  const gains = new Float64Array(contents * cells);
  const bestCells = new Int32Array(contents);
  const bestGains = new Float64Array(contents);
  let work = 0;

  const rank = (content: number): void => {
    bestGains[content] = 0;
    for (let cell = 0; cell < cells; cell++) {
      const gain = gains[content * cells + cell] / sizesMbit[content];
      if (gain <= bestGains[content] || sizesMbit[content] > roomMbit[cell]) continue;
      bestGains[content] = gain;
      bestCells[content] = cell;
    }
  };
  const weigh = (content: number): void => {
    const row = content * cells;
    gains.fill(0, row, row + cells);
    for (const { user, cells: reached, worths } of listeners) {
      const wanted = demand[user][content];
      let had = 0;
      for (let at = 0; at < reached.length; at++) if (holds[row + reached[at]] && worths[at] > had) had = worths[at];
      for (let at = 0; at < reached.length; at++)
        if (worths[at] > had) gains[row + reached[at]] += wanted * (worths[at] - had);
    }
    work += cells;
    rank(content);
  };

  for (let content = 0; content < contents; content++) weigh(content);
  for (;;) {
    let content = 0;
    for (let other = 1; other < contents; other++) if (bestGains[other] > bestGains[content]) content = other;
    if (bestGains[content] === 0) return { placement, work };
    const cell = bestCells[content];
    if (sizesMbit[content] > roomMbit[cell]) {
      rank(content);
      continue;
    }
    placement[cell].push(content);
    roomMbit[cell] -= sizesMbit[content];
    holds[content * cells + cell] = 1;
    weigh(content);
  }
}

/**
 * The greedy placement of Shanmugam, Golrezaei, Dimakis, Molisch and Caire, "FemtoCaching", with all links in reach
 * equally good: it maximises the chance that some cell in reach holds the request.
 */
export function femtoCaching(known: Known): Planned {
  const listeners = presentLinks(known).reach.map((cells, user) => ({ user, cells, worths: cells.map(() => 1) }));
  return greedyCoverage(known, listeners);
}
