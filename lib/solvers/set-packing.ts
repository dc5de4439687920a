import { indices, sum, sumAt } from '../math/arrays.js';
import { maximise, type Programme } from './highs.js';

export interface WeightedSet {
  elements: readonly number[];
  value: number;
}

export interface SetPackingSolution {
  /** Indices of disjoint sets. */
  chosen: number[];
  /** False if the node limit ended the search. */
  optimal: boolean;
}

const SETS_PER_PRICING_ROUND = 300;
const FIRST_SHORTLIST = 400;

function programmeOf(sets: readonly WeightedSet[], elementCount: number, binary: boolean): Programme {
  const constraints = indices(elementCount).map(() => ({ columns: [] as number[], max: 1 }));
  sets.forEach((set, column) => set.elements.forEach((element) => constraints[element].columns.push(column)));
  return { gains: sets.map((set) => set.value), binaryColumns: binary ? sets.length : 0, constraints };
}

/** Prices of the elements that solve the linear relaxation, found by adding the sets that are underpriced. */
async function priceElements(sets: readonly WeightedSet[], elementCount: number): Promise<Float64Array> {
  let prices: Float64Array = new Float64Array(elementCount);
  const used = new Set<WeightedSet>();
  for (;;) {
    const entering = sets
      .map((set) => ({ set, surplus: set.value - sumAt(prices, set.elements) }))
      .filter(({ set, surplus }) => surplus > 1e-9 * set.value && !used.has(set))
      .sort((a, b) => b.surplus - a.surplus)
      .slice(0, SETS_PER_PRICING_ROUND);
    if (entering.length === 0) return prices;
    for (const { set } of entering) used.add(set);
    const relaxed = await maximise(programmeOf([...used], elementCount, false));
    prices = relaxed.prices.map((price) => Math.max(0, price));
  }
}

/**
 * The most valuable family of disjoint sets. With element prices π, a packing that holds set S is worth at most
 * bound - (π(S) - value(S)). So branch and bound runs on a shortlist of the least overpriced sets, which grows
 * until every set left out is too overpriced to be in a better packing.
 */
export async function packSets(
  sets: readonly WeightedSet[],
  elementCount: number,
  maxNodes: number,
): Promise<SetPackingSolution> {
  const prices = await priceElements(sets, elementCount);
  const overprice = sets.map((set) => sumAt(prices, set.elements) - set.value);
  // The second term keeps the bound valid whatever the accuracy of the prices.
  const bound = sum(prices) + sum(overprice.map((excess) => Math.max(0, -excess)));
  const ranked = indices(sets.length).sort((a, b) => overprice[a] - overprice[b]);

  let chosen: number[] = [];
  for (let size = FIRST_SHORTLIST; ;) {
    const shortlist = ranked.slice(0, size);
    const programme = programmeOf(
      shortlist.map((index) => sets[index]),
      elementCount,
      true,
    );
    const start = shortlist.map((index) => Number(chosen.includes(index)));
    const { columns, optimal } = await maximise(programme, { maxNodes, start });
    chosen = shortlist.filter((_, column) => columns && columns[column] > 0.5);
    const gap = bound * (1 - 1e-12) - sum(chosen.map((index) => sets[index].value));
    const needed = overprice.filter((excess) => excess < gap).length;
    if (!optimal || needed <= size || gap <= 0) return { chosen, optimal };
    size = Math.min(needed, 5 * size);
  }
}
