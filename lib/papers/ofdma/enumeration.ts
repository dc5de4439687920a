import { indices, maximum, minimum, sum } from '../../math/arrays.js';
import { TooHardError } from '../../math/errors.js';
import { accessCells, backhaulCells } from './cells.js';
import type { Channel } from './channel.js';
import { ratesMbps } from './latency.js';
import { storedTable } from './placement.js';
import { NOBODY, type Plan } from './plan.js';
import { deliveryTraffic, HIT, type Traffic } from './traffic.js';
import type { World } from './world.js';

const MAX_SLOTS = 6;
/** Shares of a budget on the first grid. Finer grids multiply the best point's powers by 1/f, 1 and f. */
const FIRST_LEVELS = [0, 0.003, 0.1, 1];
const FACTORS = [4, 2, 1.4, 1.15, 1.05, 1.02, 1.007];
const BACKHAUL_STEPS = 60;

function combinations<T>(choices: readonly (readonly T[])[]): T[][] {
  return choices.reduce<T[][]>((all, next) => all.flatMap((head) => next.map((choice) => [...head, choice])), [[]]);
}

/** Every way to deal the subcarriers that leaves nobody out, as [transmitter × subcarriers + subcarrier]. */
function ownerChoices({ subcarriers }: Channel, cells: Int32Array[]): number[][] {
  const choices = cells.flatMap((cell) => indices(subcarriers).map(() => (cell.length > 0 ? [...cell] : [NOBODY])));
  return combinations(choices).filter((owners) =>
    cells.every((cell) => cell.every((member) => owners.includes(member))),
  );
}

/** The rates at these shares of the budgets, which are scaled down where they sum to more than 1. */
function ratesAt(channel: Channel, owners: number[], levels: number[]): Float64Array {
  const { subcarriers, budgetsW } = channel;
  const spectra = indices(budgetsW.length).map((from) => {
    const own = levels.slice(from * subcarriers, (from + 1) * subcarriers);
    const scaleW = budgetsW[from] / Math.max(1, sum(own));
    return {
      owners: owners.slice(from * subcarriers, (from + 1) * subcarriers),
      powersW: own.map((level) => level * scaleW),
    };
  });
  return ratesMbps(channel, spectra);
}

/** The backhaul rates, over all owners and a grid of powers, that no other point of the grid beats. */
function backhaulFrontier(channel: Channel, traffic: Traffic): Float64Array[] {
  const heads = combinations(indices(channel.subcarriers - 1).map(() => indices(BACKHAUL_STEPS + 1)));
  const splits = heads
    .filter((head) => sum(head) <= BACKHAUL_STEPS)
    .map((head) => [...head, BACKHAUL_STEPS - sum(head)]);
  const points = ownerChoices(channel, backhaulCells(channel, traffic))
    .flatMap((owners) => splits.map((split) => ratesAt(channel, owners, split)))
    .sort((a, b) => sum(b) - sum(a));
  const frontier: Float64Array[] = [];
  for (const point of points) {
    if (!frontier.some((kept) => kept.every((rate, station) => rate >= point[station]))) frontier.push(point);
  }
  return frontier;
}

/** The least of a cost of the access latencies. The cost may give up once it cannot get below `best`. */
function searchAccess(
  channel: Channel,
  traffic: Traffic,
  cost: (accessS: Float64Array, best: number) => number,
): number {
  const perOwners = ownerChoices(channel, accessCells(channel, traffic)).map((owners) => {
    let best = { value: Infinity, levels: owners.map(() => 1) };
    const improves = (choices: number[][]): boolean => {
      const before = best.value;
      for (const levels of combinations(choices)) {
        const accessS = ratesAt(channel, owners, levels).map((rate, user) => traffic.loadsMbit[user] / rate);
        const value = cost(accessS, best.value);
        if (value < best.value) best = { value, levels };
      }
      return best.value < before * (1 - 1e-4);
    };
    improves(owners.map((owner) => (owner === NOBODY ? [0] : FIRST_LEVELS)));
    for (const factor of FACTORS) {
      while (improves(best.levels.map((level) => (level > 0 ? [level / factor, level, level * factor] : [0]))));
    }
    return best.value;
  });
  return minimum(perOwners);
}

/**
 * A check on Algorithm 1 that shares none of its steps: all owners of subcarriers, a grid search over powers, and exact
 * shares. It takes the first period of a tiny world, at the plan's placement and association, without service targets.
 * @throws TooHardError above 6 access slots (stations × subcarriers) or 3 backhaul subcarriers.
 */
export function enumeratedOptimumS(world: World, plan: Plan, objective: 'total' | 'maximum'): number {
  const { access, backhaul, requests } = world.period(0);
  if (!requests || access.transmitters * access.subcarriers > MAX_SLOTS || backhaul.subcarriers > MAX_SLOTS / 2) {
    throw new TooHardError(
      'Enumeration takes a delivery period with at most 6 access slots and 3 backhaul subcarriers.',
    );
  }
  const stored = storedTable(plan.placement, world.sizesMbit.length);
  const traffic = deliveryTraffic(world.sizesMbit, stored, Int32Array.from(plan.allocations[0].association), requests);
  const { downloads, downloadOf } = traffic;
  const frontier = backhaulFrontier(backhaul, traffic);
  const waiting = downloads.map((_, at) => indices(requests.length).filter((user) => downloadOf[user] === at));
  const perStation = (of: (sizeMbit: number, users: number[]) => number): number[] => {
    const totals = stored.map(() => 0);
    downloads.forEach(({ station, sizeMbit }, at) => (totals[station] += of(sizeMbit, waiting[at])));
    return totals;
  };
  if (objective === 'total') {
    const roots = perStation((sizeMbit, users) => Math.sqrt(users.length * sizeMbit));
    const backhaulS = frontier.map((rates) => sum(roots.map((root, station) => root && root ** 2 / rates[station])));
    return minimum(backhaulS) + searchAccess(access, traffic, sum);
  }
  return searchAccess(access, traffic, (accessS, best) => {
    let low = maximum(accessS);
    const isMet = (limitS: number): boolean => {
      const needs = perStation((sizeMbit, users) => sizeMbit / (limitS - maximum(users.map((user) => accessS[user]))));
      return frontier.some((rates) => needs.every((need, station) => need <= rates[station]));
    };
    if (downloadOf.every((at) => at === HIT)) return low;
    let high = Math.min(best, 1e12);
    if (low >= high || !isMet(high)) return Infinity;
    while (high - low > 1e-6 * high) {
      if (isMet((low + high) / 2)) high = (low + high) / 2;
      else low = (low + high) / 2;
    }
    return high;
  });
}
