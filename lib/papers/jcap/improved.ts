import { randomIndex, type Random } from '../../math/random.js';
import type { Assignment } from '../../solvers/assignment-graph.js';
import { assignByPrices, priceCapacities } from '../../solvers/assignment-priced.js';
import { decoupled } from './decoupled.js';
import { hitDemand, linksOf } from './evaluate.js';
import { greedy } from './greedy.js';
import { planOf, type Instance, type Plan } from './instance.js';
import { iterative } from './iterative.js';
import type { JcapParams } from './parameters.js';
import { repackingJudge } from './repacking.js';
import { Seating } from './seating.js';
import { linkProfits, packCaches } from './subproblems.js';

// These constants were chosen on seed 1001, which no figure, claim or test uses.
const PRICED_ROUNDS = 4;
const PRICING_STEPS = 100;
const [MIN_MOVES, MAX_MOVES] = [20_000, 2_000_000];
/**
 * Moves per link, and temperatures in units of one user's hits. With shared tastes most moves are judged from memory,
 * so a long, hot search is cheap; with private tastes each costs a pass over the catalogue.
 */
const SHARED_TASTES = { movesPerLink: 200, hot: 0.05, cold: 0.002 };
const PRIVATE_TASTES = { movesPerLink: 15, hot: 0.01, cold: 0.0005 };
/** A small instance gets more moves than its share, and spends them on a hotter start, up to this. */
const HOTTEST = 0.2;

function withBestCaches(instance: Instance, assignment: Assignment): Plan {
  return planOf(assignment, packCaches(instance, assignment));
}

function bestOf(instance: Instance, plans: Plan[]): Plan {
  const values = plans.map((plan) => hitDemand(instance, plan));
  return plans[values.indexOf(Math.max(...values))];
}

/** The paper's alternation, with (P3b) solved by pricing capacity. Unlike Cohen-Katzir-Raz it favours cheap links. */
function alternateWithPrices(instance: Instance, start: Plan): Plan {
  const plans = [start];
  for (let round = 0; round < PRICED_ROUNDS; round++) {
    const profits = linkProfits(instance, plans[round].placement);
    const { prices } = priceCapacities(instance.reach, profits, PRICING_STEPS);
    plans.push(withBestCaches(instance, assignByPrices(instance.reach, profits, prices)));
  }
  return bestOf(instance, plans);
}

function coolingFor({ reach, preferences, tastes }: Instance): { moves: number; hot: number; cold: number } {
  const { movesPerLink, hot, cold } = preferences.length <= tastes.length / 4 ? SHARED_TASTES : PRIVATE_TASTES;
  const share = movesPerLink * reach.edges.length;
  const moves = Math.min(MAX_MOVES, Math.max(MIN_MOVES, share));
  return { moves, hot: Math.max(cold, Math.min(HOTTEST, (hot * moves) / share)), cold };
}

/** Simulated annealing over associations, cooled geometrically. Gives the best one met. */
function anneal(instance: Instance, start: Plan, random: Random): Assignment {
  const { edges } = instance.reach;
  const seating = new Seating(instance.reach, linksOf(instance, start));
  const best = seating.assignment.slice();
  const hitsPerUser = hitDemand(instance, start) / best.filter(Boolean).length;
  if (!(hitsPerUser > 0)) return best;

  const { moves, hot, cold } = coolingFor(instance);
  const judge = repackingJudge(instance, seating, random, 2 ** Math.floor(Math.log2(moves)));
  const factor = (cold / hot) ** (1 / moves);
  // Those who have moved since the best association: copying everyone would be quadratic in a city.
  const moved: number[] = [];
  const hasMoved = new Uint8Array(best.length);
  const noteMove = (user: number): void => {
    if (!hasMoved[user]) moved.push(user);
    hasMoved[user] = 1;
  };
  let aboveBest = 0;
  for (let move = 0, temperature = hot * hitsPerUser; move < moves; move++, temperature *= factor) {
    if (!seating.move(edges[randomIndex(random, edges.length)], random)) continue;
    const gain = judge(temperature * Math.log(1 - random()));
    if (gain === null) {
      seating.undo();
      continue;
    }
    for (let at = 0; at < seating.leftCount; at++) noteMove(seating.left[at].item);
    noteMove(seating.joined[0].item);
    if ((aboveBest += gain) <= 1e-12 * hitsPerUser) continue;
    for (const user of moved.splice(0)) {
      best[user] = seating.assignment[user];
      hasMoved[user] = 0;
    }
    aboveBest = 0;
  }
  return best;
}

/**
 * Our method: alternate with priced capacity from each of the three heuristics' plans, then anneal the best.
 * Every stage keeps its start unless it beats it, so the result is never below any of the three.
 */
export async function improved(instance: Instance, params: JcapParams, random: Random): Promise<Plan> {
  const heuristics = [await iterative(instance, params), decoupled(instance), greedy(instance)];
  const start = bestOf(
    instance,
    heuristics.map((plan) => alternateWithPrices(instance, plan)),
  );
  const { association, placement } = bestOf(instance, [
    start,
    withBestCaches(instance, anneal(instance, start, random)),
  ]);
  return { association, placement };
}
