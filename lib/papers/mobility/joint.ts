import { TooHardError } from '../../math/errors.js';
import { maximise, type Constraint } from '../../solvers/highs.js';
import { fillInOrder } from './caches.js';
import { cellToCellUnits, handoverUnits, planningTariff } from './costs.js';
import { MACRO, type Instance, type Plan } from './instance.js';
import { referenceSlopes, type Slopes } from './normalise.js';
import type { MobilityParams } from './parameters.js';

type State = Instance['start'];

/**
 * One slot of (6), caches and association together, as a 0-1 programme. Its columns are x per link, y per cell and
 * content requested in range, and their product, the hit, per link.
 * @paper mobility (6)
 */
export async function solveSlotJointly(
  instance: Instance,
  params: MobilityParams,
  { perUsd, perHandover }: Slopes,
  index: number,
  previous: State,
): Promise<State & { isProven: boolean }> {
  const { places, sizesMB, weightedMB, storageMB } = instance;
  const { reach, requests, requestMB, fetchFactors } = instance.slots[index];
  const { fetch, hit, miss, macro } = planningTariff(params);
  const cellToCell = cellToCellUnits(params);
  const links = [...requests.keys()].flatMap((user) =>
    Array.from(reach.entries.subarray(reach.starts[user], reach.starts[user + 1]), (cell) => ({ user, cell })),
  );
  const gains = links.map(({ user, cell }) => {
    const from = previous.association[user];
    const handovers = handoverUnits(from, MACRO, cellToCell) - handoverUnits(from, cell, cellToCell);
    return perHandover * handovers + perUsd * requestMB[user] * (macro - (miss < Infinity ? miss : hit));
  });
  const cacheColumns = Array.from(places, () => new Map<number, number>());
  const cacheOfLink = links.map(({ user, cell }) => {
    const content = requests[user];
    const fetchUsd = previous.placement[cell].includes(content) ? 0 : fetch * fetchFactors[cell] * weightedMB[content];
    const column = cacheColumns[cell].get(content) ?? gains.push(-perUsd * fetchUsd) - 1;
    cacheColumns[cell].set(content, column);
    return column;
  });
  const binaryColumns = gains.length;

  const ofUser = Array.from(requests, (): number[] => []);
  const ofCell = Array.from(places, (): number[] => []);
  const atMost = (column: number, limit: number): Constraint => ({
    columns: [column, limit],
    coefficients: [1, -1],
    max: 0,
  });
  const constraints = links.flatMap(({ user, cell }, link): Constraint[] => {
    ofUser[user].push(link);
    ofCell[cell].push(link);
    const cache = cacheOfLink[link];
    if (miss === Infinity) return [atMost(link, cache)];
    const product = gains.push(perUsd * requestMB[user] * (miss - hit)) - 1;
    if (miss >= hit) return [atMost(product, link), atMost(product, cache)];
    return [{ columns: [link, cache, product], coefficients: [1, 1, -1], max: 1 }];
  });
  for (const columns of ofUser) constraints.push({ columns, max: 1 });
  cacheColumns.forEach((byContent, cell) => {
    const coefficients = [...byContent.keys()].map((content) => sizesMB[content]);
    constraints.push({ columns: ofCell[cell], max: places[cell] });
    constraints.push({ columns: [...byContent.values()], coefficients, max: storageMB });
  });

  const { columns, optimal } = await maximise({ gains, binaryColumns, constraints }, { maxNodes: params.maxNodes });
  if (!columns) throw new TooHardError(`HiGHS found no plan for slot ${index + 1}. Raise maxNodes.`);
  const association = new Int32Array(requests.length).fill(MACRO);
  links.forEach(({ user, cell }, link) => {
    if (columns[link] > 0.5) association[user] = cell;
  });
  const placement = cacheColumns.map((byContent, cell) => {
    const chosen = [...byContent].filter(([, column]) => columns[column] > 0.5).map(([content]) => content);
    // Keeping a content is free, so the slot's optimum does not say what else stays: all that fits and does no harm.
    const harmless = previous.placement[cell].filter((content) => miss >= hit || !byContent.has(content));
    return fillInOrder(instance, [...new Set([...chosen, ...harmless])]);
  });
  return { association, placement, isProven: optimal };
}

/** The optimum of each one-slot subproblem of Section III, in turn. */
export async function joint(instance: Instance, params: MobilityParams): Promise<Plan> {
  const slopes = referenceSlopes(instance, params);
  const plan: Plan = { association: [], placement: [] };
  let state = instance.start;
  let proven = 0;
  for (const [index, slope] of slopes.entries()) {
    const solution = await solveSlotJointly(instance, params, slope, index, state);
    plan.association.push(solution.association);
    plan.placement.push(solution.placement);
    proven += Number(solution.isProven);
    state = solution;
  }
  return { ...plan, report: { provenShare: proven / slopes.length } };
}
