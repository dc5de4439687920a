import { maximum, sum } from '../../math/arrays.js';
import type { Measures, Metric } from '../../study/paper.js';
import { anyAssociationBoundS, givenAssociationBoundS } from './bounds.js';
import { checkAllocation, checkPlacement, requireLength } from './constraints.js';
import { serve } from './latency.js';
import type { OfdmaParams } from './parameters.js';
import { storedTable, type Stored } from './placement.js';
import type { Allocation, Plan, Stage } from './plan.js';
import { deliveryTraffic } from './traffic.js';
import type { Period, World } from './world.js';

/** Unless its label says otherwise, a metric is a mean over the periods of one network. */
export const metrics: Record<string, Metric> = {
  totalLatencyS: { label: 'Total latency', unit: 's' },
  accessLatencyS: { label: 'Total access latency', unit: 's' },
  backhaulLatencyS: { label: 'Total backhaul latency', unit: 's' },
  maxLatencyS: { label: 'Largest latency of a period', unit: 's' },
  worstUserLatencyS: { label: 'Largest mean latency of a user', unit: 's' },
  userLatencyS: { label: 'Mean latency', unit: 's', per: 'User' },
  hitRatio: { label: 'Hit ratio' },
  missedDeadline: { label: 'Share of periods that miss the deadline' },
  missedMinRate: { label: 'Share of periods that miss the minimum rate' },
  steps: { label: 'Steps of Algorithm 1' },
  risingSteps: { label: 'Steps of Algorithm 1 that raise its objective' },
  givenAssociationBoundS: { label: 'Lower bound on the backhaul latency at this association', unit: 's' },
  anyAssociationBoundS: { label: 'Lower bound on the backhaul latency at any association', unit: 's' },
};

const ROUND_OFF = 1e-9;

/** How many steps raised the objective of their stage. */
export function countRises(stages: readonly Stage[]): number {
  return stages.flatMap(({ objectives }) =>
    objectives.filter((objective, step) => step > 0 && !(objective <= objectives[step - 1] * (1 + ROUND_OFF))),
  ).length;
}

function bounds({ sizesMbit }: World, stored: Stored, period: Period, allocation: Allocation): Record<string, number> {
  const { backhaul, requests } = period;
  if (!requests) return {};
  const traffic = deliveryTraffic(sizesMbit, stored, Int32Array.from(allocation.association), requests);
  return {
    givenAssociationBoundS: givenAssociationBoundS(backhaul, traffic),
    anyAssociationBoundS: anyAssociationBoundS(backhaul, sizesMbit, stored, requests),
  };
}

/**
 * Checks every constraint of a plan, and scores it. A period that misses the deadline or the minimum rate is kept in
 * the means, and counted.
 * @throws InputError if the plan breaks a resource limit or leaves a request unserved.
 * @paper ofdma (4a), (4c), (4d), (6a), (6b), (6c), (7a), (8a)
 */
export function evaluate(world: World, plan: Plan, params: OfdmaParams): Measures {
  checkPlacement(world, plan?.placement);
  requireLength(plan.allocations, world.periods, 'allocations', 'period');
  const contents = world.sizesMbit.length;
  const stored = storedTable(plan.placement, contents);
  const totals: Record<string, number> = {};
  const userLatencyS = world.layout.users.map(() => 0);
  for (const [index, allocation] of plan.allocations.entries()) {
    const period = world.period(index);
    checkAllocation(period, allocation, contents, `allocations[${index}]`);
    const services = serve(world, stored, period, allocation);
    const latenciesS = services.map(({ accessS, backhaulS }) => accessS + backhaulS);
    latenciesS.forEach((latencyS, user) => (userLatencyS[user] += latencyS / world.periods));
    const { stages } = allocation;
    const scores = {
      totalLatencyS: sum(latenciesS),
      accessLatencyS: sum(services.map(({ accessS }) => accessS)),
      backhaulLatencyS: sum(services.map(({ backhaulS }) => backhaulS)),
      maxLatencyS: maximum(latenciesS),
      hitRatio: sum(services.map(({ hit }) => hit)) / services.length,
      missedDeadline: +(maximum(latenciesS) > params.deadlineS * (1 + ROUND_OFF)),
      missedMinRate: +services.some(({ rateMbps }) => rateMbps < params.minRateMbps * (1 - ROUND_OFF)),
      ...(stages && {
        steps: sum(stages.map((stage) => stage.objectives.length - 1)),
        risingSteps: countRises(stages),
      }),
      ...(params.bounds === 'compute' && bounds(world, stored, period, allocation)),
    };
    for (const [name, score] of Object.entries(scores)) totals[name] = (totals[name] ?? 0) + score;
  }
  const means = Object.fromEntries(Object.entries(totals).map(([name, total]) => [name, total / world.periods]));
  return { ...means, worstUserLatencyS: maximum(userLatencyS), userLatencyS };
}
