import { stepsInReach } from '../../network/movement.js';
import { cachesOf, fillInOrder } from './caches.js';
import { tariffOf } from './costs.js';
import { exactAssociation, type Outlook } from './exact-association.js';
import type { Instance, Plan } from './instance.js';
import { referenceSlopes, type Slopes } from './normalise.js';
import { playSlots, type Caching } from './online.js';
import type { MobilityParams } from './parameters.js';
import type { World } from './world.js';

// Chosen on seed 2: the slots over which a fetch must repay, and the chance that a cell gains a user in its range.
const HORIZON_SLOTS = 5;
const JOINING_CHANCE = 0.2;
/** Small enough to choose only among the optima of (7). */
const TIE_BREAK = 1e-9;

/**
 * Caches as investments. A content is worth the savings on this slot's requests and on those expected over the next
 * slots, less its fetch; each cell takes the best per megabyte, and keeps what else it has while there is room.
 */
function investingCaching(instance: Instance, params: MobilityParams): Caching {
  const { popularity, weightedMB, sizesMB, slots } = instance;
  const { fetch, hit, miss } = tariffOf(params);
  const worthPerMB = new Float64Array(sizesMB.length);
  const askers = new Float64Array(sizesMB.length);
  let caches = cachesOf(instance, instance.start.placement);
  return (index, previous) => {
    const { covered, requests } = slots[index];
    const slotsAhead = Math.min(HORIZON_SLOTS, slots.length - 1 - index);
    const placement = caches.placement.map((_, cell) => {
      askers.fill(0);
      let audience = 0;
      for (let at = covered.starts[cell]; at < covered.starts[cell + 1]; at++) {
        const user = covered.entries[at];
        const chance = previous[user] === cell ? 1 : JOINING_CHANCE;
        askers[requests[user]] += chance;
        audience += chance;
      }
      const worthwhile: number[] = [];
      for (let content = 0; content < sizesMB.length; content++) {
        const isHeld = caches.holds[cell * sizesMB.length + content];
        const hits = askers[content] + audience * popularity[content] * slotsAhead;
        worthPerMB[content] = ((hits * (miss - hit) - (isHeld ? 0 : fetch)) * weightedMB[content]) / sizesMB[content];
        if (worthPerMB[content] > 0 || (isHeld && miss > hit)) worthwhile.push(content);
      }
      return fillInOrder(
        instance,
        worthwhile.sort((a, b) => worthPerMB[b] - worthPerMB[a]),
      );
    });
    return (caches = cachesOf(instance, placement));
  };
}

/** A link saves its cell's mean saving for as long as the user's last step, repeated, stays in range; then it breaks. */
function straightLineOutlook(world: World, params: MobilityParams, slopes: readonly Slopes[]): Outlook {
  const { popularity, weightedMB, sites, tracks, slots } = world;
  const { hit, miss, macro } = tariffOf(params);
  return (index, holds, linkCosts) => {
    const { reach, fetchFactors } = slots[index];
    const { perUsd, perHandover } = slopes[index];
    const savings = sites.map((_, cell) => {
      let usd = 0;
      for (let content = 0; content < popularity.length; content++) {
        const price = holds[cell * popularity.length + content] ? hit : miss;
        usd += popularity[content] * weightedMB[content] * (macro - price);
      }
      return perUsd * fetchFactors[cell] * usd;
    });
    const slotsLeft = slots.length - 1 - index;
    // Where a miss hands the user over, a link seldom outlasts its slot.
    const longestStay = params.miss === 'handover' ? 0 : slotsLeft;
    const [before, now] = [tracks[index], tracks[index + 1]];
    for (let user = 0; user < now.xM.length; user++) {
      const from = { xM: before.xM[user], yM: before.yM[user] };
      const to = { xM: now.xM[user], yM: now.yM[user] };
      for (let link = reach.starts[user]; link < reach.starts[user + 1]; link++) {
        const cell = reach.entries[link];
        const stay = Math.min(longestStay, stepsInReach(from, to, sites[cell], params.radiusM));
        linkCosts[link] += TIE_BREAK * ((stay < slotsLeft ? perHandover : 0) - stay * savings[cell]);
      }
    }
  };
}

/**
 * Solves each slot's (7) exactly and, given positions, takes among its optima the one with the best outlook.
 * Of the slots to come it knows only their number and the slopes.
 */
export function improved(
  world: Instance | World,
  params: MobilityParams,
  slopes = referenceSlopes(world, params),
): Plan {
  const outlook = 'tracks' in world ? straightLineOutlook(world, params, slopes) : undefined;
  return playSlots(world, params, investingCaching(world, params), exactAssociation(world, params, slopes, outlook));
}
