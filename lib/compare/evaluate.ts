import { maximum, sum } from '../math/arrays.js';
import { lastResult } from '../math/remember.js';
import { BPS_PER_MBPS } from '../math/units.js';
import { listOf, nonNegativeNumber } from '../math/validate.js';
import { cellToCellUnits, handoverUnits, tariffOf } from '../papers/mobility/costs.js';
import { utilityOf } from '../papers/multi-location/delivery.js';
import { optimalShares } from '../papers/multi-location/shares.js';
import type { Measures, Metric } from '../study/paper.js';
import { asMobility, MBIT_PER_MB, MOBILITY } from './adapters/mobility.js';
import { deliveryProblemOf } from './adapters/multi-location.js';
import { admit, store } from './rules.js';
import type { Caches, Known, Plan, Slot, World } from './scenario.js';

export const metrics = {
  hitRatio: { label: 'Hit ratio' },
  utility: { label: 'Log-rate utility per user', unit: 'ln bit/s' },
  effectiveCapacity: { label: 'Mean effective capacity', unit: 'Mbit/s' },
  fairness: { label: 'Jain’s index' },
  handovers: { label: 'Handovers', unit: 'units a slot' },
  transmissionUsd: { label: 'Transmission cost', unit: 'USD a slot' },
  totalLatencyS: { label: 'Total latency', unit: 's a slot' },
  worstLatencyS: { label: 'Worst latency', unit: 's' },
  work: { label: 'Work', unit: 'pairs weighed a request' },
  reseatedShare: { label: 'Share of requests that a cell turned away' },
  trimmedShare: { label: 'Share of caches that were overfull' },
  lateShare: { label: 'Share of requests whose content was fetched too late' },
  macroShare: { label: 'Share of requests on the macro cell' },
} satisfies Record<string, Metric>;

type Score = Record<Exclude<keyof typeof metrics, 'work'>, number>;

/** The measures that methods are ranked by: 1 where more is better, and -1 where less is. */
export const SENSES: Record<string, 1 | -1> = {
  hitRatio: 1,
  utility: 1,
  effectiveCapacity: 1,
  fairness: 1,
  handovers: -1,
  transmissionUsd: -1,
  totalLatencyS: -1,
  worstLatencyS: -1,
  work: -1,
};

/** One slot as it was served. */
interface Served {
  slot: Slot;
  association: Int32Array;
  /** Per user, 1 for a hit. */
  hits: Int32Array;
}

/** As delay-aware scores a slot: a user among n on a station gets 1/n of the link's effective capacity. */
function capacities(
  { backhaulBps }: Known,
  { slot, association, hits }: Served,
): Pick<Score, 'effectiveCapacity' | 'fairness'> {
  const loads = new Int32Array(backhaulBps.length);
  for (const station of association) loads[station]++;
  let [totalBps, squares] = [0, 0];
  association.forEach((station, user) => {
    const capacityBps = (hits[user] ? slot.hitCapacityBps : slot.missCapacityBps)[user * loads.length + station];
    totalBps += capacityBps / loads[station];
    squares += (capacityBps / loads[station]) ** 2;
  });
  return {
    effectiveCapacity: totalBps / BPS_PER_MBPS / association.length,
    fairness: totalBps ** 2 / squares / association.length,
  };
}

/**
 * Per user, (5) of ofdma: the time on the access link, plus that on the backhaul, which a content crosses once however
 * many wait for it. Both are shared by the square-root rule, which gives the least total.
 */
export function latenciesS({ sizesMbit, backhaulBps }: Known, { slot, association, hits }: Served): Float64Array {
  const { requests, rateBps } = slot;
  const stations = backhaulBps.length;
  const downloadOf = (user: number): number => requests[user] * stations + association[user];
  const waiting = new Map<number, number>();
  hits.forEach((hit, user) => hit || waiting.set(downloadOf(user), (waiting.get(downloadOf(user)) ?? 0) + 1));
  const [access, backhaul] = [new Float64Array(hits.length), new Float64Array(hits.length)];
  const [accessTotals, backhaulTotals] = [new Float64Array(stations), new Float64Array(stations)];
  association.forEach((station, user) => {
    const bits = sizesMbit[requests[user]] * BPS_PER_MBPS;
    accessTotals[station] += access[user] = Math.sqrt(bits / rateBps[user * stations + station]);
    if (hits[user]) return;
    backhaulTotals[station] += backhaul[user] = Math.sqrt(bits / backhaulBps[station] / waiting.get(downloadOf(user))!);
  });
  return access.map(
    (root, user) => root * accessTotals[association[user]] + backhaul[user] * backhaulTotals[association[user]],
  );
}

/** (5) of mobility with Q = 1, which is the cost that is actually paid. */
function transmissionUsd({ sizesMbit }: Known, { slot, hits }: Served, caches: Caches, before: Caches): number {
  const { fetch, hit, miss } = tariffOf(MOBILITY);
  let total = 0;
  slot.requests.forEach((content, user) => (total += sizesMbit[content] * (hits[user] ? hit : miss)));
  caches.placement.forEach((contents, cell) => {
    for (const content of contents)
      if (!before.holds[cell * sizesMbit.length + content]) total += sizesMbit[content] * fetch;
  });
  return total / MBIT_PER_MB;
}

/** (4) of mobility. */
function handovers(known: Known, previous: Int32Array, association: Int32Array): number {
  const [from, to] = [asMobility(known, previous), asMobility(known, association)];
  return sum(to.map((station, user) => handoverUnits(from[user], station, cellToCellUnits(MOBILITY))));
}

/**
 * Mends a plan by the common rules, counts how often, and scores it on every paper's measure. Each is a mean over the
 * later slots. A plan holds no shares: each measure shares band and backhaul as its own paper does.
 * @throws InputError if the plan is malformed.
 */
export function evaluate(world: World, plan: Plan): Measures {
  const { slots, cells, sizesMbit } = world;
  const users = world.start.length;
  for (const part of ['placement', 'association'] as const) {
    listOf((entry) => entry, { length: slots.length, per: 'later slot' })(plan[part], part);
  }
  const lastCaches = lastResult<ReturnType<typeof store>>();
  const cachesIn = (at: number): ReturnType<typeof store> =>
    lastCaches([plan.placement[at]], () => store(world, plan.placement[at], `placement[${at}]`));
  let before = { association: world.start, caches: cachesIn(0) };
  const scores = slots.map((slot, at): Score => {
    const caches = cachesIn(at);
    const { association, reseated } = admit(world, slot, plan.association[at], `association[${at}]`);
    const hits = slot.requests.map((content, user) => caches.holds[association[user] * sizesMbit.length + content]);
    const served = { slot, association, hits };
    const latencies = latenciesS(world, served);
    const incoming = plan.incoming?.[at] ?? [];
    const late = slot.requests.filter((content, user) => !hits[user] && incoming[association[user]]?.includes(content));
    const score = {
      hitRatio: sum(hits) / users,
      utility: utilityOf(optimalShares(deliveryProblemOf(world, slot, caches), association)) / users,
      ...capacities(world, served),
      handovers: handovers(world, before.association, association),
      transmissionUsd: transmissionUsd(world, served, caches, before.caches),
      totalLatencyS: sum(latencies),
      worstLatencyS: maximum(latencies),
      reseatedShare: reseated / users,
      trimmedShare: caches.trimmed / cells,
      lateShare: late.length / users,
      macroShare: association.filter((station) => station === cells).length / users,
    };
    before = { association, caches };
    return score;
  });
  const names = Object.keys(scores[0]) as (keyof Score)[];
  return {
    ...Object.fromEntries(names.map((name) => [name, sum(scores.map((score) => score[name])) / scores.length])),
    work:
      plan.work === undefined
        ? { undefinedBecause: 'the scheme does not count its work' }
        : nonNegativeNumber(plan.work, 'work') / (users * slots.length),
  };
}
