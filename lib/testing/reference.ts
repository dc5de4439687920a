// Slow and plain versions, for the tuned solvers to be tested against.
import { readFileSync } from 'node:fs';
import { indices } from '../math/arrays.js';

export function numbersIn(path) {
  return readFileSync(path, 'utf8').trim().split(/\s+/).map(Number);
}

export function subsetsOf(count) {
  const members = indices(count);
  return indices(2 ** count).map((mask) => members.filter((member) => mask & (1 << member)));
}

/** Every way to pick one entry from each list. */
export function combinationsOf(lists) {
  return lists.reduce((partial, list) => partial.flatMap((start) => list.map((entry) => [...start, entry])), [[]]);
}

/** The textbook table over all items and all whole capacities. */
export function plainKnapsack(values, weights, capacity) {
  const best = [new Float64Array(Math.floor(capacity) + 1)];
  for (let item = 0; item < values.length; item++) {
    const [before, row] = [best[item], best[item].slice()];
    for (let room = weights[item]; room < row.length; room++) {
      const withItem = before[room - weights[item]] + values[item];
      if (withItem > before[room] + 1e-13) row[room] = withItem;
    }
    best.push(row);
  }
  const items = [];
  for (let item = values.length - 1, room = Math.floor(capacity); item >= 0; item--) {
    if (best[item + 1][room] === best[item][room]) continue;
    items.unshift(item);
    room -= weights[item];
  }
  return { value: best.at(-1).at(-1), items };
}
