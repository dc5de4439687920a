import { requireKnown } from '../math/errors.js';
import { lastResult } from '../math/remember.js';
import { requireObject } from '../math/validate.js';
import type { Placement } from '../network/caches.js';
import { delayAwareAssociation, delayAwarePlacement } from './adapters/delay-aware.js';
import { jcapAssociation, jcapPlacement } from './adapters/jcap.js';
import { mobilityAssociation, mobilityCaching } from './adapters/mobility.js';
import { multiLocationAssociation, multiLocationPlacement } from './adapters/multi-location.js';
import { ofdmaAssociation, ofdmaPlacement, popularPlacement } from './adapters/ofdma.js';
import { femtoCaching } from './femtocaching.js';
import { improvedAssociation } from './improved-association.js';
import { improvedPlacement } from './improved-placement.js';
import type { CompareParams } from './parameters.js';
import { reactiveCaching } from './reactive.js';
import { admit, store, strongestWithRoom } from './rules.js';
import {
  linkCount,
  type Association,
  type Caches,
  type Caching,
  type Known,
  type Plan,
  type Planned,
  type Tally,
  type World,
} from './scenario.js';

/** Caches that are filled once, or that change from slot to slot. */
export type Placer = (known: Known, params: CompareParams, tally: Tally) => Planned | Promise<Planned> | Caching;
export type Associator = (known: Known, params: CompareParams, tally: Tally, planned?: Int32Array) => Association;

export const PLACEMENTS: Record<string, Placer> = {
  popular: popularPlacement,
  lru: (known, _, tally) => reactiveCaching(known, tally, 'lru'),
  lfu: (known, _, tally) => reactiveCaching(known, tally, 'lfu'),
  femtocaching: femtoCaching,
  jcap: jcapPlacement,
  'multi-location': multiLocationPlacement,
  'delay-aware': delayAwarePlacement,
  mobility: (known, params, tally) => mobilityCaching(known, tally, params),
  ofdma: ofdmaPlacement,
  improved: improvedPlacement,
};

export const ASSOCIATIONS: Record<string, Associator> = {
  strongest: (known, _, tally) => (slot) => {
    tally.work += linkCount(slot);
    return strongestWithRoom(known.places, slot.reach);
  },
  jcap: (known, _, tally, planned) => jcapAssociation(known, tally, planned),
  'multi-location': (known, _, tally) => multiLocationAssociation(known, tally),
  'delay-aware': (known, _, tally) => delayAwareAssociation(known, tally),
  mobility: (known, _, tally) => mobilityAssociation(known, tally),
  ofdma: (known, _, tally) => ofdmaAssociation(known, tally),
  improved: (known, params, tally) => improvedAssociation(known, tally, params),
};

/** Runs the later slots in turn. The parts see one slot at a time, and what the common rules made of their decisions. */
export async function playParts(
  { slots, ...known }: World,
  params: CompareParams,
  place: Placer,
  associator: Associator,
): Promise<Required<Plan>> {
  const plan: Required<Plan> = { placement: [], association: [], incoming: [], work: 0 };
  const placed = await place(known, params, plan);
  const [caching, planned] = 'begin' in placed ? [placed] : [{ begin: () => placed } as Caching, placed];
  plan.work += planned?.work ?? 0;
  const associate = associator(known, params, plan, planned?.association);
  const lastCaches = lastResult<Caches>();
  let previous = known.start;
  slots.forEach((slot, at) => {
    const { placement, incoming } = caching.begin(slot, previous);
    const caches = lastCaches([placement], () => store(known, placement, 'placement'));
    const asked = associate(slot, caches, previous);
    previous = admit(known, slot, asked, `association[${at}]`).association;
    caching.end?.(slot, previous);
    plan.placement.push(placement);
    plan.incoming.push(incoming);
    plan.association.push(Int32Array.from(asked));
  });
  return plan;
}

export interface Parts {
  /** The name of one of ours, or per small cell the contents to hold throughout. */
  placement: string | Placement;
  /** The name of one of ours, or a function that gives each user a station in each slot. */
  association: string | Association;
}

/**
 * Makes a plan from a placement and an association, each ours or your own. Work is counted only if both are ours.
 * @example (world, params) => comparison.play(world, params, { placement: myCaches(world), association: 'improved' })
 */
export async function play(world: World, params: CompareParams, parts: Parts): Promise<Plan> {
  requireObject(parts, 'The third argument of play', ['placement', 'association']);
  const { placement, association } = parts;
  if (!Array.isArray(placement)) requireKnown('placement', String(placement), Object.keys(PLACEMENTS));
  if (typeof association !== 'function') requireKnown('association', String(association), Object.keys(ASSOCIATIONS));
  const { work, ...plan } = await playParts(
    world,
    params,
    typeof placement === 'string' ? PLACEMENTS[placement] : () => ({ placement, work: 0 }),
    typeof association === 'string' ? ASSOCIATIONS[association] : () => association,
  );
  return typeof placement === 'string' && typeof association === 'string' ? { ...plan, work } : plan;
}
