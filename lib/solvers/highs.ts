import type { Highs, Model } from 'highs';
import { scaleTo } from '../math/arrays.js';
import { InfeasibleError } from '../math/errors.js';

export interface Constraint {
  columns: readonly number[];
  /** One per column; all 1 if left out. */
  coefficients?: readonly number[];
  min?: number;
  max: number;
}

/** Maximise gains · x over 0 <= x <= 1. */
export interface Programme {
  gains: readonly number[];
  /** The columns before this one must be 0 or 1; the others may be fractional. */
  binaryColumns: number;
  constraints: readonly Constraint[];
}

export interface ProgrammeSolution {
  /** False if the node limit ended the search. */
  optimal: boolean;
  /** The best solution found; null if the search was cut short before any. */
  columns: Float64Array | null;
  /** No solution is worth more. */
  bound: number;
  /** Per constraint its shadow price. Only a programme without binary columns has them. */
  prices: Float64Array;
}

export interface SearchOptions {
  /** A limit on work. One on time would make results depend on the machine. */
  maxNodes?: number;
  /** A feasible solution to start from. */
  start?: readonly number[];
}

let loading: Promise<Highs> | undefined;

function loadHighs(): Promise<Highs> {
  // The package's types describe its CommonJS build, whose default export is nested once more.
  loading ??= import('highs').then(({ default: load }) => (load as unknown as typeof load.default)());
  return loading;
}

function readSolution(highs: Highs, model: Model, isInteger: boolean, scale: number): ProgrammeSolution {
  const { optimal, infeasible, unboundedOrInfeasible, solutionLimit } = highs.constants.modelStatus;
  const status = model.getModelStatus();
  if (status === infeasible || status === unboundedOrInfeasible) throw infeasibleError();
  if (status !== optimal && status !== solutionLimit) throw new Error(`HiGHS stopped with model status ${status}.`);
  const { colValue, rowDual } = model.getSolution();
  const FEASIBLE = 2;
  return {
    optimal: status === optimal,
    columns: model.info.get('primal_solution_status') === FEASIBLE ? colValue : null,
    bound: (isInteger ? Number(model.info.get('mip_dual_bound')) : model.getObjectiveValue()) / scale,
    prices: rowDual.map((price) => price / scale),
  };
}

function infeasibleError(): InfeasibleError {
  return new InfeasibleError('The programme is infeasible: no solution meets all its constraints.');
}

/** HiGHS's tolerances are absolute, so numbers are brought near a known size. Modest whole ones help it as they are. */
function scaleFor(size: number, values: readonly number[]): number {
  return values.every((value) => Number.isInteger(value) && Math.abs(value) <= 1e9) ? 1 : scaleTo(size, values);
}

/**
 * Solves a linear or mixed 0-1 programme on HiGHS, to a gap of zero.
 * @throws InfeasibleError if there is no solution.
 */
export async function maximise(programme: Programme, options: SearchOptions = {}): Promise<ProgrammeSolution> {
  const { gains, binaryColumns, constraints } = programme;
  const [numCols, numRows] = [gains.length, constraints.length];
  if (numCols === 0) {
    if (constraints.some(({ min = 0, max }) => min > 0 || max < 0)) throw infeasibleError();
    return { optimal: true, columns: new Float64Array(0), bound: 0, prices: new Float64Array(numRows) };
  }
  const highs = await loadHighs();
  const scale = scaleFor(1024, gains);
  const rowScales = constraints.map(({ coefficients = [] }) => scaleFor(16, coefficients));
  const starts = [0];
  for (const { columns } of constraints) starts.push(starts[starts.length - 1] + columns.length);
  const values = constraints.flatMap(({ columns, coefficients }, row) =>
    columns.map((_, entry) => (coefficients?.[entry] ?? 1) * rowScales[row]),
  );
  const indices = constraints.flatMap(({ columns }) => columns);
  const solution = highs.withModel(
    {
      numCols,
      numRows,
      sense: highs.constants.objectiveSense.maximize,
      colCost: gains.map((gain) => gain * scale),
      colLower: new Float64Array(numCols),
      colUpper: new Float64Array(numCols).fill(1),
      rowLower: constraints.map(({ min = -Infinity }, row) => min * rowScales[row]),
      rowUpper: constraints.map(({ max }, row) => max * rowScales[row]),
      matrix: { format: 'csr', numRows, numCols, starts, indices, values },
      ...(binaryColumns > 0 && { integrality: new Int32Array(numCols).fill(1, 0, binaryColumns) }),
    },
    (model) => {
      model.options.set({ output_flag: false, mip_rel_gap: 0, mip_abs_gap: 0, mip_feasibility_tolerance: 1e-9 });
      if (options.maxNodes !== undefined) model.options.set({ mip_max_nodes: options.maxNodes });
      if (options.start) model.setSolution({ colValue: options.start });
      model.run();
      return readSolution(highs, model, binaryColumns > 0, scale);
    },
  );
  return { ...solution, prices: solution.prices.map((price, row) => price * rowScales[row]) };
}
