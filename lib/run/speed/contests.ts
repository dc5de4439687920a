import { indices, sum, sumAt } from '../../math/arrays.js';
import { randomIndex, randomStreams } from '../../math/random.js';
import { shuffledPreference, zipfProbabilities } from '../../network/demand.js';
import { hitDemand } from '../../papers/jcap/evaluate.js';
import { exact } from '../../papers/jcap/exact.js';
import { ilp } from '../../papers/jcap/ilp.js';
import { parameters } from '../../papers/jcap/parameters.js';
import { drawWorld } from '../../papers/jcap/world.js';
import { assignByCkr } from '../../solvers/assignment-ckr.js';
import { assignExactly, assignmentConstraints } from '../../solvers/assignment-exact.js';
import { assignmentGraph, profitOf } from '../../solvers/assignment-graph.js';
import { assignByPrices, priceCapacities } from '../../solvers/assignment-priced.js';
import { maximise } from '../../solvers/highs.js';
import { packKnapsack } from '../../solvers/knapsack.js';
import { assignSeats } from '../../solvers/seat-assignment.js';
import { resolveParameters } from '../../study/parameters.js';
import { listsOf } from '../../network/coverage.js';

/** One problem and two ways to its value, which is maximised. */
export interface Contest {
  problem: string;
  method: string;
  /** Whether our method promises the optimum. */
  exact: boolean;
  ours(): number | Promise<number>;
  highs(): Promise<number>;
}

const streams = randomStreams(1, 0);

function knapsack(problem: string, values: Float64Array, weights: Float64Array, capacity: number): Contest {
  const programme = {
    gains: Array.from(values),
    binaryColumns: values.length,
    constraints: [{ columns: indices(values.length), coefficients: Array.from(weights), max: capacity }],
  };
  return {
    problem,
    method: weights.every(Number.isInteger) ? 'table on a core' : 'frontier',
    exact: true,
    ours: () => packKnapsack(values, weights, capacity).value,
    highs: async () => (await maximise(programme)).bound,
  };
}

function knapsacks(): Contest[] {
  const random = streams('knapsacks');
  const demand = shuffledPreference(random, zipfProbabilities(1000, 0.8)).weights;
  const weights = new Float64Array(500).map(() => 1 + randomIndex(random, 1000));
  const correlated = weights.map((weight) => Math.max(1, weight - 100 + randomIndex(random, 201)));
  return [
    knapsack(
      'Cache, 1000 items',
      demand,
      demand.map(() => 1 + randomIndex(random, 12)),
      900,
    ),
    knapsack(
      'Cache, 1000 fractional items',
      demand,
      demand.map(() => 1 + 11 * random()),
      900,
    ),
    knapsack('Weakly correlated knapsack, 500 items', correlated, weights, Math.floor(sum(weights) / 10)),
  ];
}

/** Type C of Martello and Toth. */
function assignments(bins = 5, items = 40): Contest[] {
  const random = streams('assignment');
  const options = indices(items).map(() => indices(bins).map((bin) => ({ bin, weight: 5 + randomIndex(random, 21) })));
  const capacities = new Float64Array(bins).map((_, bin) =>
    Math.floor((0.8 * sum(options.map((own) => own[bin].weight))) / bins),
  );
  const graph = assignmentGraph(capacities, options);
  const profits = Float64Array.from(graph.edges, () => 10 + randomIndex(random, 41));
  const shared = {
    problem: `Generalized assignment, ${bins} × ${items}`,
    exact: false,
    highs: async () => profitOf(await assignExactly(graph, profits), profits),
  };
  const priced = (): number =>
    profitOf(assignByPrices(graph, profits, priceCapacities(graph, profits, 100).prices), profits);
  return [
    { ...shared, method: 'Cohen-Katzir-Raz', ours: () => profitOf(assignByCkr(graph, profits), profits) },
    { ...shared, method: 'prices', ours: priced },
  ];
}

/** With unit weights the linear programme has a whole optimum, so HiGHS need not branch. */
function seating(bins = 50, items = 1000): Contest {
  const random = streams('seats');
  const choices = indices(items).map(() => indices(bins).filter(() => random() < 0.1));
  const seats = new Float64Array(bins).fill(15);
  const graph = assignmentGraph(
    seats,
    choices.map((own) => own.map((bin) => ({ bin, weight: 1 }))),
  );
  const gains = graph.edges.map(() => random());
  const { starts, entries } = listsOf(choices);
  const problem = { starts, bins: entries, costs: Float64Array.from(gains, (gain) => -gain), seats };
  const programme = { gains, binaryColumns: 0, constraints: assignmentConstraints(graph) };
  return {
    problem: `Seating, ${bins} × ${items}`,
    method: 'shortest paths',
    exact: true,
    ours: () => {
      const taken = assignSeats(problem);
      return sumAt(
        gains,
        indices(gains.length).filter((id) => taken[graph.edges[id].item] === entries[id]),
      );
    },
    highs: async () => (await maximise(programme)).bound,
  };
}

function jointProblem(): Contest {
  const set = { users: 6, stations: 2, contents: 100, cellCapacity: 20, radiusM: 700, demand: 'random' };
  const params = resolveParameters(parameters, set);
  const world = drawWorld(params, streams, {});
  return {
    problem: 'jcap, 2 cells, 6 users, 100 items',
    method: 'subsets of users',
    exact: true,
    ours: async () => hitDemand(world, await exact(world, params)),
    highs: async () => hitDemand(world, await ilp(world, params)),
  };
}

export function contests(): Contest[] {
  return [...knapsacks(), ...assignments(), seating(), jointProblem()];
}
