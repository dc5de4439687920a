import { indices } from '../../math/arrays.js';
import type { Random } from '../../math/random.js';
import type { Look } from '../../study/exhibit.js';
import type { Scheme } from '../../study/paper.js';
import { contentAssociation, femtosInReach, nearestAssociation } from './association.js';
import { checkPlacement } from './constraints.js';
import { diversePlacement } from './diverse.js';
import { minMaxFair, proportionalFair, type Allocator } from './fairness.js';
import type { OfdmaParams } from './parameters.js';
import { ftacpsPlacement, mostPopular, noCaching, popularRandom, storedTable, uniformRandom } from './placement.js';
import type { Placement, Plan } from './plan.js';
import { planningRatesMbps } from './planning.js';
import { searchAssociation } from './search.js';
import { deliveryTraffic, expectedTraffic, type Traffic } from './traffic.js';
import type { World } from './world.js';

/** A scheme is a placement, an association rule and a kind of fairness. */
interface Recipe {
  label: string;
  look: Look;
  place(world: World, random: Random): Placement;
  /** Default: the parameter. */
  association?: OfdmaParams['association'];
  /** Default: proportional. */
  allocate?: Allocator;
}

const ftacps = { place: ftacpsPlacement };
const minMax = { ...ftacps, allocate: minMaxFair };

export const RECIPES: Record<string, Recipe> = {
  'ftacps-pf': { label: 'FTACPS, PF', look: 'proposed', ...ftacps },
  'ftacps-mmf': { label: 'FTACPS, MMF', look: 'variant', ...minMax },
  cmp: { label: 'CMP', look: 'baseline1', place: mostPopular },
  urc: { label: 'URC', look: 'baseline2', place: uniformRandom },
  prc: { label: 'PRC', look: 'baseline3', place: popularRandom },
  nc: { label: 'No caching', look: 'baseline4', place: noCaching },
  'ftacps-pf-fixed': { label: 'FTACPS, PF, fixed θ', look: 'variant2', ...ftacps, association: 'fixed' },
  'ftacps-mmf-fixed': { label: 'FTACPS, MMF, fixed θ', look: 'variant3', ...minMax, association: 'fixed' },
  improved: {
    label: 'Improved (ours)',
    look: 'improved',
    place: (world) => diversePlacement(world, planningRatesMbps(world.access)),
    association: 'search',
  },
};

/** Gives the function from a period's requests to its traffic. Without requests, every rule takes the nearest station. */
function routerOf(world: World, placement: Placement, params: OfdmaParams): (requests: Int32Array | null) => Traffic {
  const { sizesMbit } = world;
  const stored = storedTable(placement, sizesMbit.length);
  const reach = femtosInReach(world.layout, params.association === 'fixed' ? params.femtoRadiusM : params.reachM);
  const search = params.association === 'search' && {
    accessMbps: planningRatesMbps(world.access),
    backhaulMbps: planningRatesMbps(world.backhaul),
    sizesMbit,
    stored,
    minRateMbps: params.minRateMbps,
    seats: world.access.subcarriers,
  };
  return (requests) => {
    if (!requests) return expectedTraffic(world, stored, nearestAssociation(reach));
    const start =
      params.association === 'fixed' ? nearestAssociation(reach) : contentAssociation(reach, stored, requests);
    return deliveryTraffic(sizesMbit, stored, search ? searchAssociation(search, requests, start) : start, requests);
  };
}

/**
 * Completes any placement to a plan: association by the rule that `params` names, then Algorithm 1 in every period.
 * @example evaluate(deliver(world, myPlacement, params))
 */
export function deliver(
  world: World,
  placement: Placement,
  params: OfdmaParams,
  allocate: Allocator = proportionalFair,
): Plan {
  checkPlacement(world, placement);
  const route = routerOf(world, placement, params);
  // (4c) spreads each backhaul over all uncached contents at once, and is out of reach at the paper's parameters.
  const options = params.phase === 'caching' ? { ...params, deadlineS: Infinity } : params;
  const allocations = indices(world.periods).map((index) => {
    const period = world.period(index);
    return allocate(period, route(period.requests), options);
  });
  return { placement, allocations };
}

export function deliverBy(recipe: Recipe, world: World, placement: Placement, params: OfdmaParams): Plan {
  const association = recipe.association ?? params.association;
  return deliver(world, placement, { ...params, association }, recipe.allocate);
}

/** A delivery sweep skips the radio step of the caching phase, which cannot change the placement. */
export const schemes: Record<string, Scheme<OfdmaParams, World, Plan>> = Object.fromEntries(
  Object.entries(RECIPES).map(([name, recipe]) => [
    name,
    {
      label: recipe.label,
      look: recipe.look,
      solve: (world, params, streams) => deliverBy(recipe, world, recipe.place(world, streams('placement')), params),
    },
  ]),
);
