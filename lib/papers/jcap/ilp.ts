import { indices } from '../../math/arrays.js';
import { TooHardError } from '../../math/errors.js';
import { counted } from '../../math/format.js';
import { assignmentConstraints, assignmentFromColumns } from '../../solvers/assignment-exact.js';
import { loadLimit } from '../../solvers/capacity.js';
import { maximise, type Programme } from '../../solvers/highs.js';
import { demandOf, planOf, type Instance, type Plan } from './instance.js';
import { packCaches } from './subproblems.js';

/** Enough for every instance of Fig. 1. Beyond it the first node alone is slow, and no node limit cuts that short. */
const MAX_PRODUCTS = 2500;

/**
 * (P2), with columns y, then x, then z. Since no demand is negative, the objective pushes z up to min(x, y):
 * z needs neither integrality nor the third inequality of (6).
 * @paper jcap (P2), (6)
 */
function linearised(instance: Instance): Programme {
  const { reach, itemSizes, cacheCapacity } = instance;
  const products = reach.edges.length * itemSizes.length;
  if (products > MAX_PRODUCTS) {
    throw new TooHardError(
      `(P2) would have ${counted(products, 'product')} z, and ilp takes up to ${counted(MAX_PRODUCTS, 'product')}. ` +
        'Try the scheme "exact", or "improved" at any size.',
    );
  }
  const items = indices(itemSizes.length);
  const cached = (item: number, cell: number): number => reach.edges.length + cell * items.length + item;
  const binaryColumns = cached(0, cacheCapacity.length);
  const gains = new Array<number>(binaryColumns).fill(0);
  const constraints = assignmentConstraints(reach); // (3), (4)
  cacheCapacity.forEach((storage, cell) => {
    const columns = items.map((item) => cached(item, cell));
    constraints.push({ columns, coefficients: Array.from(itemSizes), max: loadLimit(storage) }); // (2)
  });
  for (const { id, item: user, bin: cell } of reach.edges) {
    demandOf(instance, user).forEach((demand, item) => {
      if (demand === 0) return;
      const product = gains.push(demand) - 1;
      for (const factor of [cached(item, cell), id]) {
        constraints.push({ columns: [product, factor], coefficients: [1, -1], max: 0 }); // (6)
      }
    });
  }
  return { gains, binaryColumns, constraints };
}

/** Section III-B: (P2) on HiGHS. If the node limit ends the search, the plan's proof says that it is not optimal. */
export async function ilp(instance: Instance, { maxNodes }: { maxNodes: number }): Promise<Plan> {
  const { columns, bound, optimal } = await maximise(linearised(instance), { maxNodes });
  const assignment = assignmentFromColumns(instance.reach, columns);
  // x is re-derived from y, which loses nothing and keeps unwanted items out of the caches.
  return { ...planOf(assignment, packCaches(instance, assignment)), proof: { bound, optimal } };
}

/** The value of (P2) when all its variables may be fractional. */
export async function relaxationValue(instance: Instance): Promise<number> {
  return (await maximise({ ...linearised(instance), binaryColumns: 0 })).bound;
}
