// Section V of the jcap paper on dense matrices, as plainly as it can be written, and instances to run it on.
import fc from 'fast-check';
import { indices, sum, sumAt } from '../math/arrays.js';
import { randomStreams } from '../math/random.js';
import { parameters } from '../papers/jcap/parameters.js';
import { drawWorld } from '../papers/jcap/world.js';
import { resolveParameters } from '../study/parameters.js';
import { combinationsOf, plainKnapsack, subsetsOf } from './reference.js';

export const paramsOf = (set = {}) => resolveParameters(parameters, set);

export const worldOf = (set = {}, trial = 0) => drawWorld(paramsOf(set), randomStreams(1, trial), {});

/** Instances for brute force, rich in ties, zeros, repeated tastes and links out of reach. */
export const tinyInstances = fc
  .tuple(fc.nat(4), fc.integer({ min: 1, max: 3 }), fc.nat(5), fc.constantFrom(1, 1, 0.25))
  .chain(([users, cells, items, unit]) => {
    const list = (entry, length) => fc.array(entry, { minLength: length, maxLength: length });
    const amount = (most) => fc.nat(most).map((units) => units * unit);
    const row = list(
      fc.nat(8).map((eighths) => eighths / 8),
      items,
    );
    return fc.record({
      itemSizes: list(amount(4), items),
      cacheCapacity: list(amount(7), cells),
      cellCapacity: list(amount(6), cells),
      associationCost: list(list(fc.option(amount(4)), cells), users),
      demand: list(row, 3).chain((rows) => list(fc.constantFrom(...rows), users)),
    });
  });

const usersOf = (association, cell) => indices(association.length).filter((user) => association[user] === cell);

const profitsOf = ({ itemSizes, demand }, users) =>
  itemSizes.map((_, item) => sum(users.map((user) => demand[user][item])));

export const plainValue = ({ demand }, { association, placement }) =>
  sum(association.map((cell, user) => (cell === null ? 0 : sumAt(demand[user], placement[cell]))));

/** (P1) by trying every association and, per cell, every cache. */
export function bruteForce(data) {
  const { itemSizes, cacheCapacity, cellCapacity, associationCost } = data;
  const caches = cacheCapacity.map((storage) =>
    subsetsOf(itemSizes.length).filter((set) => sumAt(itemSizes, set) <= storage),
  );
  const choices = associationCost.map((costs) => [
    null,
    ...indices(costs.length).filter((cell) => costs[cell] !== null),
  ]);
  const cellValue = (users, cell) => {
    if (sum(users.map((user) => associationCost[user][cell])) > cellCapacity[cell]) return -Infinity;
    const profits = profitsOf(data, users);
    return Math.max(...caches[cell].map((set) => sumAt(profits, set)));
  };
  return Math.max(
    ...combinationsOf(choices).map((association) =>
      sum(caches.map((_, cell) => cellValue(usersOf(association, cell), cell))),
    ),
  );
}

const cacheFor = (data, cell, users) =>
  plainKnapsack(profitsOf(data, users), data.itemSizes, data.cacheCapacity[cell]).items;

const cachesFor = (data, association) =>
  data.cacheCapacity.map((_, cell) => cacheFor(data, cell, usersOf(association, cell)));

const cellsByCost = (costs) =>
  indices(costs.length)
    .filter((cell) => costs[cell] !== null)
    .sort((a, b) => costs[a] - costs[b]);

function plainCkr({ demand, associationCost, cellCapacity }, placement) {
  const association = demand.map(() => null);
  const profit = (user, cell) => (cell === null ? 0 : sumAt(demand[user], placement[cell]));
  cellCapacity.forEach((capacity, cell) => {
    const gains = association.map((own, user) => profit(user, cell) - profit(user, own));
    const costs = associationCost.map((row) => row[cell] ?? Infinity);
    for (const user of plainKnapsack(gains, costs, capacity).items) association[user] = cell;
  });
  return association;
}

export function plainIterative(data) {
  const inReach = (cell) => indices(data.demand.length).filter((user) => data.associationCost[user][cell] !== null);
  const placement = data.cacheCapacity.map((_, cell) => cacheFor(data, cell, inReach(cell)));
  let best = { placement, association: plainCkr(data, placement) };
  for (let packing = true; ; packing = !packing) {
    const next = packing
      ? { ...best, placement: cachesFor(data, best.association) }
      : { ...best, association: plainCkr(data, best.placement) };
    if (plainValue(data, next) <= plainValue(data, best) + 1e-10) return best;
    best = next;
  }
}

export function plainDecoupled(data) {
  const { associationCost: costs } = data;
  const [room, association] = [[...data.cellCapacity], costs.map(() => null)];
  const cheapest = (user) => costs[user][cellsByCost(costs[user])[0]] ?? Number.MAX_VALUE;
  for (const user of indices(costs.length).sort((a, b) => cheapest(a) - cheapest(b))) {
    association[user] = cellsByCost(costs[user]).find((cell) => costs[user][cell] <= room[cell]) ?? null;
    if (association[user] !== null) room[association[user]] -= costs[user][association[user]];
  }
  return { association, placement: cachesFor(data, association) };
}

export function plainGreedy({ itemSizes, cacheCapacity, cellCapacity, associationCost: costs, demand }) {
  const [room, storage] = [[...cellCapacity], [...cacheCapacity]];
  const [association, placement] = [costs.map(() => null), room.map(() => [])];
  const pairs = demand.flatMap((row, user) => row.map((weight, item) => ({ user, item, weight })));
  for (const { user, item } of pairs.sort((a, b) => b.weight - a.weight)) {
    if (association[user] === null) {
      const open = cellsByCost(costs[user]).find(
        (cell) =>
          costs[user][cell] <= room[cell] && (placement[cell].includes(item) || itemSizes[item] <= storage[cell]),
      );
      if (open === undefined) continue;
      association[user] = open;
      room[open] -= costs[user][open];
    }
    const cell = association[user];
    if (placement[cell].includes(item) || itemSizes[item] > storage[cell]) continue;
    placement[cell].push(item);
    storage[cell] -= itemSizes[item];
  }
  return { association, placement };
}
