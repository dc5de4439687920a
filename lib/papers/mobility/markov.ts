/** Section II-C's chain. State 0 is the macro cell, and state s + 1 is small cell s. */
export interface MarkovChain {
  /** P^init: the share of users who start in each state. */
  initial: Float64Array;
  /** M: [from][to]. A state that nobody was seen in before the last slot has a row of zeros. */
  transitions: Float64Array[];
}

/**
 * Estimates the chain by counting, as Section IV does.
 * @param locations l_u^t: [slot][user], a small cell or MACRO.
 * @paper mobility Section II-C
 */
export function estimateChain(locations: readonly ArrayLike<number>[], cells: number): MarkovChain {
  const users = locations[0].length;
  const initial = new Float64Array(cells + 1);
  const visits = new Float64Array(cells + 1);
  const counts = Array.from(initial, () => new Float64Array(cells + 1));
  for (let user = 0; user < users; user++) {
    initial[locations[0][user] + 1]++;
    for (let slot = 1; slot < locations.length; slot++) {
      const from = locations[slot - 1][user] + 1;
      visits[from]++;
      counts[from][locations[slot][user] + 1]++;
    }
  }
  return {
    initial: initial.map((count) => count / Math.max(1, users)),
    transitions: counts.map((row, from) => row.map((count) => count / Math.max(1, visits[from]))),
  };
}

/**
 * P_us of Section II-C, as printed: [slot][user], the probability of the user's whole path up to that slot.
 * @paper mobility Section II-C
 */
export function pathProbabilities(locations: readonly ArrayLike<number>[], chain: MarkovChain): Float64Array[] {
  const bySlot = [Float64Array.from(locations[0], (cell) => chain.initial[cell + 1])];
  for (let slot = 1; slot < locations.length; slot++) {
    const [from, to] = [locations[slot - 1], locations[slot]];
    bySlot.push(bySlot[slot - 1].map((soFar, user) => soFar * chain.transitions[from[user] + 1][to[user] + 1]));
  }
  return bySlot;
}
