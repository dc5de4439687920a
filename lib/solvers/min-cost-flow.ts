/**
 * Puts each item into one bin, to maximise the gains less the cost of the seats taken: a min-cost flow from the items
 * through the bins to a sink, with a convex cost on the last arcs. Items enter one by one along a shortest path, which
 * may push others from bin to bin. Prices on the bins keep the arc lengths non-negative for Dijkstra's method.
 * @param gains [item × bins + bin], finite
 * @param seatCost what the n-th item of a bin adds to its cost, from n = 1; it must not fall with n
 * @returns per item its bin
 */
export function assignByMinCostFlow(gains: Float64Array, bins: number, seatCost: (seat: number) => number): Int32Array {
  const items = gains.length / bins;
  const binOf = new Int32Array(items);
  const members = Array.from({ length: bins }, (): number[] => []);
  const prices = new Float64Array(bins).fill(seatCost(1));
  const nextSeatCost = prices.slice();
  const distances = new Float64Array(bins);
  /** The item that enters a bin on the shortest path to it. */
  const entering = new Int32Array(bins);
  const settled = new Uint8Array(bins);

  const offer = (item: number, base: number): void => {
    for (let bin = 0; bin < bins; bin++) {
      const distance = base - gains[item * bins + bin] + prices[bin];
      if (settled[bin] || distance >= distances[bin]) continue;
      distances[bin] = distance;
      entering[bin] = item;
    }
  };

  /** The bin in which the shortest path takes a new seat. */
  const search = (newcomer: number): number => {
    distances.fill(Infinity);
    settled.fill(0);
    offer(newcomer, 0);
    let [end, length] = [0, Infinity];
    for (;;) {
      let near = -1;
      for (let bin = 0; bin < bins; bin++) {
        if (!settled[bin] && (near < 0 || distances[bin] < distances[near])) near = bin;
      }
      if (near < 0 || distances[near] >= length) break;
      settled[near] = 1;
      const toSink = distances[near] + nextSeatCost[near] - prices[near];
      if (toSink < length) [end, length] = [near, toSink];
      for (const item of members[near]) offer(item, distances[near] + gains[item * bins + near] - prices[near]);
    }
    for (let bin = 0; bin < bins; bin++) if (settled[bin]) prices[bin] += length - distances[bin];
    return end;
  };

  for (let newcomer = 0; newcomer < items; newcomer++) {
    let bin = search(newcomer);
    nextSeatCost[bin] = seatCost(members[bin].length + 2);
    for (;;) {
      const item = entering[bin];
      const left = binOf[item];
      binOf[item] = bin;
      members[bin].push(item);
      if (item === newcomer) break;
      members[left].splice(members[left].indexOf(item), 1);
      bin = left;
    }
  }
  return binOf;
}
