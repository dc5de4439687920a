import { lastResult } from '../../math/remember.js';
import { preferenceOf, type Preference } from '../../network/demand.js';
import type { Instance } from '../../papers/jcap/instance.js';
import { iterative } from '../../papers/jcap/iterative.js';
import { parameters } from '../../papers/jcap/parameters.js';
import { linkProfits } from '../../papers/jcap/subproblems.js';
import { assignByCkr } from '../../solvers/assignment-ckr.js';
import { assignmentGraph, profitOf, type Assignment } from '../../solvers/assignment-graph.js';
import { resolveParameters } from '../../study/parameters.js';
import { presentLinks, type Association, type Known, type Links, type Planned, type Tally } from '../scenario.js';

const JCAP = resolveParameters(parameters, {});
const lastPreferences = lastResult<Preference[]>();

/** Each user costs a cell one of its places. */
function instanceOf({ cells, places, sizesMbit, cacheMbit, demand }: Known, { reach }: Links): Instance {
  const options = reach.map((reached) => reached.toSorted((a, b) => a - b).map((bin) => ({ bin, weight: 1 })));
  return {
    itemSizes: sizesMbit,
    cacheCapacity: new Float64Array(cells).fill(cacheMbit),
    reach: assignmentGraph(Float64Array.from(places), options),
    preferences: lastPreferences(demand, () => demand.map(preferenceOf)),
    tastes: Int32Array.from(demand.keys()),
  };
}

/** The iterative heuristic, on the users' present positions. */
export async function jcapPlacement(known: Known): Promise<Planned> {
  const instance = instanceOf(known, presentLinks(known));
  const { placement, association, trace } = await iterative(instance, JCAP);
  const halfSteps = trace!.steps.length;
  const [assignments, packings] = [Math.ceil(halfSteps / 2), 1 + Math.floor(halfSteps / 2)];
  return {
    placement,
    association: Int32Array.from(association, (cell) => cell ?? known.cells),
    work: assignments * instance.reach.edges.length + packings * known.cells * known.sizesMbit.length,
  };
}

/**
 * (P3b) on each slot's reach. It goes by the forecast, never by the request. As in the heuristic, the last association
 * stays unless the new one is better.
 */
export function jcapAssociation(known: Known, tally: Tally, planned = known.start): Association {
  let last = planned;
  return (slot, { placement }) => {
    const instance = instanceOf(known, slot);
    const { reach } = instance;
    const profits = linkProfits(instance, placement);
    const kept: Assignment = reach.ofItem.map((edges, user) => edges.find(({ bin }) => bin === last[user]) ?? null);
    const fresh = assignByCkr(reach, profits);
    const isBetter = profitOf(fresh, profits) * (1 - 1e-12) > profitOf(kept, profits);
    tally.work += profits.length;
    return (last = Int32Array.from(isBetter ? fresh : kept, (edge) => edge?.bin ?? known.cells));
  };
}
