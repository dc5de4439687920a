/**
 * Items of one seat each, and bins with few seats. Item i may take the options from `starts[i]` up to `starts[i + 1]`,
 * or stay out.
 */
export interface SeatProblem {
  starts: Int32Array;
  /** Per option, its bin. */
  bins: Int32Array;
  /** Per option, what it costs more than staying out. Only negative ones are ever taken. */
  costs: Float64Array;
  /** Per bin. */
  seats: ArrayLike<number>;
}

const OUT = -1;

/**
 * The cheapest seating: per item its bin, or -1. Exact. It is min-cost flow by successive shortest paths, on the bins
 * alone: items enter one by one, and a full bin carries the price at which one of its items would leave.
 */
export function assignSeats({ starts, bins, costs, seats }: SeatProblem): Int32Array {
  const taken = new Int32Array(starts.length - 1).fill(OUT);
  const seated = Array.from(seats, (): number[] => []);
  const prices = new Float64Array(seats.length);
  const distances = new Float64Array(seats.length).fill(Infinity);
  const enteringItem = new Int32Array(seats.length);
  const enteringOption = new Int32Array(seats.length);
  const isSettled = new Uint8Array(seats.length);
  const reached: number[] = [];
  // The best end of a path so far in which an item leaves all bins.
  let exitDistance = 0;
  let exitItem = 0;

  /** Extends the paths by moving `item`, which has been unseated at `distance`. */
  function offer(item: number, distance: number): void {
    if (distance < exitDistance) {
      exitDistance = distance;
      exitItem = item;
    }
    for (let option = starts[item]; option < starts[item + 1]; option++) {
      const bin = bins[option];
      const through = distance + costs[option] + prices[bin];
      if (isSettled[bin] || through >= distances[bin] || through >= exitDistance) continue;
      if (distances[bin] === Infinity) reached.push(bin);
      distances[bin] = through;
      enteringItem[bin] = item;
      enteringOption[bin] = option;
    }
  }

  /** Dijkstra's search; gives the bin with a free seat where the shortest path ends, or OUT. */
  function search(item: number): number {
    exitDistance = Infinity;
    offer(item, 0);
    for (;;) {
      let next = OUT;
      let least = exitDistance;
      for (const bin of reached) {
        if (isSettled[bin] || distances[bin] >= least) continue;
        least = distances[bin];
        next = bin;
      }
      if (next === OUT || seated[next].length < seats[next]) return next;
      isSettled[next] = 1;
      for (const other of seated[next]) offer(other, least - costs[taken[other]] - prices[next]);
    }
  }

  /** Gives `item` another option, and returns the bin that it leaves. */
  function move(item: number, option: number): number {
    const left = taken[item] === OUT ? OUT : bins[taken[item]];
    if (left !== OUT) seated[left].splice(seated[left].indexOf(item), 1);
    if (option !== OUT) seated[bins[option]].push(item);
    taken[item] = option;
    return left;
  }

  for (let item = 0; item < taken.length; item++) {
    const end = search(item);
    const length = end === OUT ? exitDistance : distances[end];
    let vacant = end === OUT ? move(exitItem, OUT) : end;
    while (vacant !== OUT) vacant = move(enteringItem[vacant], enteringOption[vacant]);
    for (const bin of reached) {
      if (isSettled[bin]) prices[bin] += length - distances[bin];
      distances[bin] = Infinity;
      isSettled[bin] = 0;
    }
    reached.length = 0;
  }
  return taken.map((option) => (option === OUT ? OUT : bins[option]));
}
