import { indices, sum } from '../../math/arrays.js';
import { InputError } from '../../math/errors.js';
import { formatNumber } from '../../math/format.js';
import { listOf, nonNegativeNumber } from '../../math/validate.js';
import { checkAssociation } from '../../network/caches.js';
import type { Measure, Measures, Metric } from '../../study/paper.js';
import { PRINTED_ROUNDINGS, type Rounding } from './blocks.js';
import { deliveryProblems, utilityOf } from './delivery.js';
import { DeliveryDual } from './dual.js';
import type { Delivery, DeliveryProblem, Instance, PlacementTrace, Plan } from './instance.js';
import type { MultiLocationParams } from './parameters.js';

export const metrics = {
  utility: { label: 'Utility', unit: 'Σ ln bit/s' },
  utilityPerUser: { label: 'Utility per user', unit: 'ln bit/s' },
  qosShare: { label: 'Share of satisfied users' },
  hitRatio: { label: 'Hit ratio' },
  dualGap: { label: 'Gap to the bound', unit: 'Σ ln bit/s' },
  unservedShare: { label: 'Share of users with no rate' },
  overBlocksShare: { label: 'Share of stations that break C9' },
  overBackhaulShare: { label: 'Share of stations that break C10' },
  stateOneShare: { label: 'Share of stations bound by their blocks alone' },
  stateTwoShare: { label: 'Share of stations bound by their backhaul alone' },
  stateThreeShare: { label: 'Share of stations bound by both' },
  placementValue: { label: 'Objective of P1' },
  placementGap: { label: 'Largest certified gap of P1.1' },
  unplannedShare: { label: 'Share of requests that P1 leaves without a station' },
  rounds: { label: 'Rounds of Algorithm 1' },
  progress: { label: 'Objective of P1', per: 'Round' },
} satisfies Record<string, Metric>;

/** Round-off decides nothing: at the default point a lone miss gets exactly the minimum rate. */
const TOLERANCE = 1e-9;

interface SlotScore {
  requests: number;
  utility: number;
  satisfied: number;
  hits: number;
  unserved: number;
  /** Per station, the shares of its blocks and of its backhaul that are in use. */
  blockUse: Float64Array;
  backhaulUse: Float64Array;
}

function checkAmounts(amounts: ArrayLike<number>, length: number, place: string): void {
  if (amounts?.length !== length) throw new InputError(`${place} must be a list of ${length} numbers.`);
  const entry = `Each entry of ${place}`;
  for (let at = 0; at < length; at++) nonNegativeNumber(amounts[at], entry);
}

function scoreSlot(instance: Instance, problem: DeliveryProblem, delivery: Delivery, place: string): SlotScore {
  const { backhaulBps, bandRatesBps, misses } = problem;
  const stations = backhaulBps.length;
  const requests = misses.length / stations;
  checkAssociation(delivery?.association, requests, stations, `${place}.association`);
  const { association, shares, ratesBps, prices } = delivery;
  checkAmounts(shares, requests, `${place}.shares`);
  checkAmounts(ratesBps, requests, `${place}.ratesBps`);
  if (prices) checkAmounts(prices, 2 * stations, `${place}.prices`);
  const [blockUse, backhaulUse] = [new Float64Array(stations), new Float64Array(stations)];
  let [satisfied, hits, unserved] = [0, 0, 0];
  for (let request = 0; request < requests; request++) {
    const station = association[request];
    const link = request * stations + station;
    const rateBps = ratesBps[request];
    if (rateBps > shares[request] * bandRatesBps[link] * (1 + TOLERANCE)) {
      throw new InputError(`The plan breaks (1): in ${place}, request ${request} gets more than its blocks carry.`);
    }
    blockUse[station] += shares[request];
    backhaulUse[station] += (misses[link] * rateBps) / backhaulBps[station];
    if (rateBps > instance.minRateBps * (1 + TOLERANCE)) satisfied++;
    if (rateBps === 0) unserved++;
    else hits += 1 - misses[link];
  }
  return { requests, utility: utilityOf(delivery), satisfied, hits, unserved, blockUse, backhaulUse };
}

function checkLimits({ blockUse, backhaulUse }: SlotScore, place: string): void {
  for (const [limit, uses] of Object.entries({ 'blocks (C9)': blockUse, 'backhaul (C10)': backhaulUse })) {
    const station = uses.findIndex((use) => use > 1 + TOLERANCE);
    if (station < 0) continue;
    const percent = formatNumber(100 * uses[station], 6);
    throw new InputError(`The plan breaks a limit: in ${place}, station ${station} uses ${percent} % of its ${limit}.`);
  }
}

function placementMeasures({ progress, gap, unplannedShare }: PlacementTrace): Measures {
  const rounds = progress.length;
  if (rounds === 0)
    return { placementValue: { undefinedBecause: 'an empty cache has no hits, and P1 is ln 0' }, rounds };
  return { placementValue: progress[rounds - 1], placementGap: gap, unplannedShare, rounds, progress };
}

/**
 * Checks the caches (C1, C2) and each slot's delivery (C6 to C10), and gives means over the slots. Whole blocks (C8)
 * are required under the rounding `repair`. The printed roundings are known to break C9 and C10, which is then counted.
 * The hit ratio counts served users with c = 0; the printed formula counts c = 1, the misses.
 * @paper multi-location (4), P2, Section 5 metrics
 * @throws InputError that names the broken constraint.
 */
export function evaluate(
  instance: Instance,
  plan: Plan,
  { rounding, boundFor }: { rounding: Rounding; boundFor?: MultiLocationParams['boundFor'] },
): Measures {
  const { deliveries, trace } = plan;
  const problems = deliveryProblems(instance, plan.placement);
  listOf((entry) => entry, { length: problems.length, per: 'slot' })(deliveries, 'deliveries');
  const isFraction = (share: number): boolean =>
    Math.abs(share * instance.blocks - Math.round(share * instance.blocks)) > 1e-6;
  const scores = problems.map((problem, slot) => {
    const place = `deliveries[${slot}]`;
    const score = scoreSlot(instance, problem, deliveries[slot], place);
    if (!(rounding in PRINTED_ROUNDINGS)) checkLimits(score, place);
    if (rounding === 'repair' && deliveries[slot].shares.some(isFraction)) {
      throw new InputError(`The plan breaks C8: ${place} has a share that is not a whole number of blocks.`);
    }
    return score;
  });

  const total = (count: (score: SlotScore) => number): number => sum(scores.map(count));
  const requests = total((score) => score.requests);
  const perRequest = (count: (score: SlotScore) => number): Measure =>
    requests > 0 ? total(count) / requests : { undefinedBecause: 'no slot has a request' };
  const stations = indices(instance.backhaulBps.length);
  const ofStations = (test: (blocks: number, backhaul: number) => boolean): number =>
    total(({ blockUse, backhaulUse }) => stations.filter((at) => test(blockUse[at], backhaulUse[at])).length) /
    (scores.length * stations.length);
  const isFull = (use: number): boolean => use > 1 - TOLERANCE;
  const utility = total((score) => score.utility);
  const ifAllServed = (measure: Measure): Measure =>
    Number.isFinite(utility) ? measure : { undefinedBecause: 'a user got no resource block, and ln 0 has no value' };
  const bounds = deliveries.flatMap(({ prices }, slot) => {
    if (!prices && boundFor !== 'all') return [];
    const dual = new DeliveryDual(problems[slot]);
    return dual.bound(prices ?? dual.pricesByNewton());
  });
  return {
    utility: ifAllServed(utility / scores.length),
    utilityPerUser: ifAllServed(perRequest((score) => score.utility)),
    qosShare: perRequest((score) => score.satisfied),
    hitRatio: perRequest((score) => score.hits),
    ...(bounds.length === scores.length && { dualGap: ifAllServed((sum(bounds) - utility) / scores.length) }),
    unservedShare: perRequest((score) => score.unserved),
    overBlocksShare: ofStations((blocks) => blocks > 1 + TOLERANCE),
    overBackhaulShare: ofStations((_, backhaul) => backhaul > 1 + TOLERANCE),
    stateOneShare: ofStations((blocks, backhaul) => isFull(blocks) && !isFull(backhaul)),
    stateTwoShare: ofStations((blocks, backhaul) => !isFull(blocks) && isFull(backhaul)),
    stateThreeShare: ofStations((blocks, backhaul) => isFull(blocks) && isFull(backhaul)),
    ...(trace && placementMeasures(trace)),
  };
}
