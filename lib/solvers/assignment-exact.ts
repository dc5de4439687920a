import { TooHardError } from '../math/errors.js';
import { emptyAssignment, loadsOf, type Assignment, type AssignmentGraph } from './assignment-graph.js';
import { loadLimit, overflows } from './capacity.js';
import { maximise, type Constraint } from './highs.js';

/** Bin capacities and "at most one bin per item", over one column per edge. */
export function assignmentConstraints(graph: AssignmentGraph, assignAll = false): Constraint[] {
  return [
    ...graph.ofBin.map((edges, bin) => ({
      columns: edges.map((edge) => edge.id),
      coefficients: edges.map((edge) => edge.weight),
      max: edges.every((edge) => Number.isInteger(edge.weight))
        ? Math.floor(loadLimit(graph.capacities[bin]))
        : graph.capacities[bin],
    })),
    ...graph.ofItem.map((edges) => ({ columns: edges.map((edge) => edge.id), min: assignAll ? 1 : 0, max: 1 })),
  ];
}

/** Reads the columns of `assignmentConstraints` back. */
export function assignmentFromColumns(graph: AssignmentGraph, columns: Float64Array | null): Assignment {
  const assignment = emptyAssignment(graph);
  for (const edge of graph.edges) if (columns && columns[edge.id] > 0.5) assignment[edge.item] = edge;
  const overfull = loadsOf(graph, assignment).findIndex((load, bin) => overflows(load, graph.capacities[bin]));
  if (overfull >= 0) {
    throw new TooHardError(`Bin ${overfull} overflows by less than HiGHS can resolve. Round the weights to 8 digits.`);
  }
  return assignment;
}

/** The optimal assignment, by branch and bound without a limit. */
export async function assignExactly(
  graph: AssignmentGraph,
  profits: Float64Array,
  assignAll = false,
): Promise<Assignment> {
  const { columns } = await maximise({
    gains: Array.from(profits),
    binaryColumns: graph.edges.length,
    constraints: assignmentConstraints(graph, assignAll),
  });
  return assignmentFromColumns(graph, columns);
}
