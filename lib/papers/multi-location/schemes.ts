import type { Random } from '../../math/random.js';
import { storedTable, type Placement } from '../../network/caches.js';
import { daiYuAssociation, type DaiYuOptions } from '../../network/dai-yu.js';
import type { Scheme } from '../../study/paper.js';
import { equalShares, locallyPopular, singleLocationCaches, strongestStations } from './baselines.js';
import { inBlocks, type Rounding } from './blocks.js';
import { deliver, deliveryProblems, type DeliveryOptions } from './delivery.js';
import { improveByMoves, placeFromBothStarts } from './improved.js';
import type { Delivery, DeliveryProblem, Instance, PlacementTrace, Plan } from './instance.js';
import type { MultiLocationParams } from './parameters.js';
import { placeContents, type PlacementOptions } from './placement.js';

type Options = PlacementOptions & DeliveryOptions & { rounding: Rounding };
type Caches = { placement: Placement; trace?: PlacementTrace };

function planOf(
  instance: Instance,
  caches: Caches,
  rounding: Rounding,
  deliverSlot: (problem: DeliveryProblem, slot: number) => Delivery,
): Plan {
  const deliveries = deliveryProblems(instance, caches.placement).map((problem, slot) =>
    inBlocks(problem, deliverSlot(problem, slot), instance.blocks, rounding),
  );
  return { ...caches, deliveries };
}

/** The readings of (16) and (17) belong to Algorithm 2. Other schemes have continuous shares, or the repair. */
function unprinted({ rounding }: { rounding: Rounding }): Rounding {
  return rounding === 'repair' ? rounding : 'none';
}

function byAlgorithm2(instance: Instance, caches: Caches, options: Options): Plan {
  return planOf(instance, caches, options.rounding, (problem) => deliver(problem, options));
}

function byStrongestStation(instance: Instance, caches: Caches, options: { rounding: Rounding }): Plan {
  return planOf(instance, caches, unprinted(options), (problem) => equalShares(problem, strongestStations(problem)));
}

/** Algorithm 1 for the caches, and Algorithm 2 in each slot. */
export function proposed(instance: Instance, options: Options): Plan {
  return byAlgorithm2(instance, placeContents(instance, options), options);
}

/**
 * Local popularity, the strongest station and equal shares.
 * @paper multi-location Baseline 1
 */
export function ba1(instance: Instance, options: { rounding: Rounding }): Plan {
  return byStrongestStation(instance, { placement: locallyPopular(instance) }, options);
}

/**
 * Our reconstruction of Dai and Yu: it associates anew in each slot, but knows nothing of the backhaul.
 * @paper multi-location Baseline 2
 */
export function ba2(instance: Instance, options: DaiYuOptions & { rounding: Rounding }, random: Random): Plan {
  const placement = singleLocationCaches(instance, options, random);
  const associate = daiYuAssociation(
    instance.bandRatesBps,
    placement.length,
    storedTable(instance, placement),
    options,
  );
  return planOf(instance, { placement }, unprinted(options), (problem, slot) =>
    equalShares(problem, associate(instance.slots[slot].locations, instance.slots[slot].contents)),
  );
}

/** The better of two starts for Algorithm 1, and single-user moves after Algorithm 2. */
export function improved(instance: Instance, options: Options): Plan {
  return planOf(instance, placeFromBothStarts(instance, options), unprinted(options), (problem) =>
    improveByMoves(problem, deliver(problem, options)),
  );
}

export const schemes: Record<string, Scheme<MultiLocationParams, Instance, Plan>> = {
  proposed: { label: 'Proposed', look: 'proposed', solve: proposed },
  ba1: { label: 'BA1', look: 'baseline1', solve: ba1 },
  ba2: {
    label: 'BA2 (reconstruction)',
    look: 'baseline2',
    solve: (instance, params, streams) => ba2(instance, params, streams('locations')),
  },
  improved: { label: 'Improved (ours)', look: 'improved', solve: improved },
  'delivery-only': {
    label: 'BA1’s caches, proposed delivery',
    look: 'variant',
    solve: (instance, params) => byAlgorithm2(instance, { placement: locallyPopular(instance) }, params),
  },
  'placement-only': {
    label: 'Proposed caches, BA1’s delivery',
    look: 'variant2',
    solve: (instance, params) => byStrongestStation(instance, placeContents(instance, params), params),
  },
};
