import { sum } from '../../math/arrays.js';
import { assignByCkr } from '../../solvers/assignment-ckr.js';
import { assignExactly } from '../../solvers/assignment-exact.js';
import { profitOf } from '../../solvers/assignment-graph.js';
import { planOf, type Instance, type Plan } from './instance.js';
import type { JcapParams } from './parameters.js';
import { linkProfits, packCache, startingCaches, usersByCell } from './subproblems.js';

const RELATIVE_GAIN = 1e-12;

/**
 * Section IV-A: alternate the assignment (P3b) with the knapsacks (P3a) until (1) stops rising.
 * Cohen-Katzir-Raz ignores the present association and can lower (1), so the best plan seen is the one returned.
 * @paper jcap Section IV-A
 */
export async function iterative(
  instance: Instance,
  { assignmentStep, stopRule }: Pick<JcapParams, 'assignmentStep' | 'stopRule'>,
): Promise<Plan> {
  const { reach } = instance;
  let caches = startingCaches(instance);
  let packedFor = reach.ofBin.map((edges) => edges.map((edge) => edge.item));
  const trace = { start: sum(caches.map((cache) => cache.value)), steps: [] as number[] };
  let best: Plan = { association: [], placement: [] };
  let bestValue = -Infinity;
  const beats = (value: number, earlier: number): boolean => value * (1 - RELATIVE_GAIN) > earlier;
  const record = (value: number, plan: Plan): void => {
    trace.steps.push(value);
    if (beats(value, bestValue)) [best, bestValue] = [plan, value];
  };

  for (;;) {
    const beforeRound = bestValue;
    const placement = caches.map((cache) => cache.items);
    const profits = linkProfits(instance, placement);
    const assignment = assignmentStep === 'ckr' ? assignByCkr(reach, profits) : await assignExactly(reach, profits);
    record(profitOf(assignment, profits), planOf(assignment, placement));
    if (stopRule === 'half-step' && bestValue === beforeRound) break;

    const beforePacking = stopRule === 'half-step' ? bestValue : beforeRound;
    const users = usersByCell(instance, assignment);
    caches = caches.map((cache, cell) => {
      const unchanged =
        users[cell].length === packedFor[cell].length && users[cell].every((user, at) => user === packedFor[cell][at]);
      return unchanged ? cache : packCache(instance, cell, users[cell]);
    });
    packedFor = users;
    record(
      sum(caches.map((cache) => cache.value)),
      planOf(
        assignment,
        caches.map((cache) => cache.items),
      ),
    );
    if (bestValue === beforePacking) break;
  }
  return { ...best, trace };
}
