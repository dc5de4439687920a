import type { Scheme } from '../../study/paper.js';
import { ba1, ba2, ba3, fixedAssociations } from './baselines.js';
import { associateByPrices, deliveryProblems, optimalAssociation } from './delivery.js';
import { improveAssociation } from './improved.js';
import type { Instance, Plan } from './instance.js';
import type { DelayAwareParams } from './parameters.js';
import { bestCaches, placeContents } from './placement.js';

type Options = Pick<DelayAwareParams, 'priceSteps' | 'maxRounds' | 'iterate'>;

/** Algorithm 2 for the caches, and Algorithm 1 in each slot. */
export function proposed(instance: Instance, options: Options): Plan {
  const { placement, association, progress } = placeContents(instance, options);
  const associations = associateByPrices(instance, placement, options);
  return { placement, associations, plannedAssociation: association, progress };
}

/** The best caches for a planned association, and the optimum of P2 in each slot. */
function deliverOptimally(instance: Instance, plannedAssociation: Int32Array): Plan {
  const placement = bestCaches(instance, plannedAssociation);
  return { placement, associations: deliveryProblems(instance, placement).map(optimalAssociation), plannedAssociation };
}

/** Local search from the result of Algorithm 2, and exact delivery. */
export function improved(instance: Instance, options: Options): Plan {
  return deliverOptimally(instance, improveAssociation(instance, placeContents(instance, options).association));
}

export const schemes: Record<string, Scheme<DelayAwareParams, Instance, Plan>> = {
  proposed: { label: 'Proposed', look: 'proposed', solve: proposed },
  ba1: { label: 'BA1', look: 'baseline1', solve: ba1 },
  ba2: { label: 'BA2 (reconstruction)', look: 'baseline2', solve: ba2 },
  ba3: { label: 'BA3 (reconstruction)', look: 'baseline3', solve: ba3 },
  improved: { label: 'Improved (ours)', look: 'improved', solve: improved },
  'exact-delivery': {
    label: 'Proposed caches, optimal delivery',
    look: 'optimum',
    solve: (instance, params) => deliverOptimally(instance, placeContents(instance, params).association),
  },
  'delivery-only': {
    label: 'BA1’s caches, proposed delivery',
    look: 'variant',
    solve: (instance, params) => {
      const { placement } = ba1(instance);
      return { placement, associations: associateByPrices(instance, placement, params) };
    },
  },
  'placement-only': {
    label: 'Proposed caches, planned association',
    look: 'variant2',
    solve: (instance, params) => {
      const { placement, association } = placeContents(instance, params);
      return { placement, associations: fixedAssociations(instance, association), plannedAssociation: association };
    },
  },
};
