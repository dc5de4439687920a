/** One way to place an item: in this bin, at this weight. */
export interface Edge {
  /** Its position in `AssignmentGraph.edges`, and in every array of profits. */
  id: number;
  item: number;
  bin: number;
  weight: number;
}

/** The constraints of a generalized assignment problem, stored sparsely. Profits are passed beside it. */
export interface AssignmentGraph {
  capacities: Float64Array;
  edges: Edge[];
  /** Per item, by rising bin. */
  ofItem: Edge[][];
  /** Per bin, by rising item. */
  ofBin: Edge[][];
}

/** Per item the edge it uses, or null. */
export type Assignment = (Edge | null)[];

/** @param options per item, its bins in rising order. */
export function assignmentGraph(
  capacities: Float64Array,
  options: readonly (readonly { bin: number; weight: number }[])[],
): AssignmentGraph {
  let id = 0;
  const ofItem = options.map((choices, item) => choices.map(({ bin, weight }) => ({ id: id++, item, bin, weight })));
  const edges = ofItem.flat();
  const ofBin = Array.from(capacities, (): Edge[] => []);
  for (const edge of edges) ofBin[edge.bin].push(edge);
  return { capacities, edges, ofItem, ofBin };
}

export function emptyAssignment(graph: AssignmentGraph): Assignment {
  return graph.ofItem.map(() => null);
}

export function profitOf(assignment: Assignment, profits: Float64Array): number {
  let total = 0;
  for (const edge of assignment) if (edge) total += profits[edge.id];
  return total;
}

export function loadsOf(graph: AssignmentGraph, assignment: Assignment): Float64Array {
  const loads = new Float64Array(graph.capacities.length);
  for (const edge of assignment) if (edge) loads[edge.bin] += edge.weight;
  return loads;
}
