import { indices } from '../../math/arrays.js';
import { TooHardError } from '../../math/errors.js';
import { counted } from '../../math/format.js';
import { loadLimit } from '../../solvers/capacity.js';
import { lowerBound, Relaxation } from './bound.js';
import { cachesOf } from './caches.js';
import { planningTariff, tariffOf } from './costs.js';
import { evaluate } from './evaluate.js';
import { exactAssociation } from './exact-association.js';
import { improved } from './improved.js';
import type { Instance, Plan } from './instance.js';
import { objective, referenceSlopes, type Slopes } from './normalise.js';
import { playSlots } from './online.js';
import type { MobilityParams } from './parameters.js';
import { Routes } from './routes.js';
import { freePlacesOf } from './seating.js';
import { Tenures } from './tenures.js';

const POLISH_ROUNDS = 3;
/** About 1 GB of prices. */
const MAX_ENTRIES = 2e7;

/** Caches for a known association: contents claim their best slots in the order of their gain per megabyte. */
function refill(instance: Instance, params: MobilityParams, slopes: Slopes[], { association }: Plan): Plan {
  const { slots, places, sizesMB, storageMB } = instance;
  const { hit, miss } = tariffOf(params);
  const tenures = new Tenures(instance, params, slopes);
  const placement = slots.map(() => Array.from(places, (): number[] => []));
  places.forEach((_, cell) => {
    const rentsOf = new Map<number, Float64Array>();
    slots.forEach(({ covered, requests, requestMB }, index) => {
      for (let at = covered.starts[cell]; at < covered.starts[cell + 1]; at++) {
        const user = covered.entries[at];
        if (association[index][user] !== cell) continue;
        const rents = rentsOf.get(requests[user]) ?? new Float64Array(slots.length);
        rents[index] -= slopes[index].perUsd * requestMB[user] * (miss - hit);
        rentsOf.set(requests[user], rents);
      }
    });
    const claims = [...rentsOf].map(([content, rents]) => ({
      content,
      rents,
      costPerMB: tenures.find(cell, content, rents) / sizesMB[content],
    }));
    const roomMB = slots.map(() => loadLimit(storageMB));
    for (const { content, rents } of claims.sort((a, b) => a.costPerMB - b.costPerMB)) {
      for (let index = 0; index < slots.length; index++) if (roomMB[index] < sizesMB[content]) rents[index] = Infinity;
      tenures.find(cell, content, rents);
      for (let index = 0; index < slots.length; index++) {
        if (!tenures.held[index]) continue;
        placement[index][cell].push(content);
        roomMB[index] -= sizesMB[content];
      }
    }
  });
  return { association, placement };
}

/** An association for known caches: each user in turn takes the best route through the places that are free. */
function reroute(instance: Instance, params: MobilityParams, slopes: Slopes[], plan: Plan): Plan {
  const { slots, places, sizesMB, start } = instance;
  const { hit, miss, macro } = planningTariff(params);
  const routes = new Routes(instance, params, slopes);
  const association = plan.association.map((stations) => Int32Array.from(stations));
  const freePlaces = association.map((stations) => freePlacesOf(places, stations));
  const holds = plan.placement.map((placement) => cachesOf(instance, placement).holds);
  for (let user = 0; user < start.association.length; user++) {
    slots.forEach(({ reach, requests, requestMB }, index) => {
      if (association[index][user] >= 0) freePlaces[index][association[index][user]]++;
      for (let link = reach.starts[user]; link < reach.starts[user + 1]; link++) {
        const cell = reach.entries[link];
        const price = holds[index][cell * sizesMB.length + requests[user]] ? hit : miss;
        const isOpen = freePlaces[index][cell] > 0 && price < Infinity;
        routes.linkCosts[index][link] = isOpen ? slopes[index].perUsd * requestMB[user] * (price - macro) : Infinity;
      }
    });
    routes.find(user);
    routes.links.forEach((link, index) => {
      association[index][user] = link < 0 ? link : slots[index].reach.entries[link];
      if (link >= 0) freePlaces[index][association[index][user]]--;
    });
  }
  return { association, placement: plan.placement };
}

/** A plan that knows all movement and requests in advance, with a lower bound on any plan's cost. */
export function offlinePlan(instance: Instance, params: MobilityParams, slopes: Slopes[]): Plan & { bound: number } {
  const costOf = (plan: Plan): number => objective(evaluate(instance, plan, params), slopes).cost;
  const polish = (plan: Plan): Plan =>
    indices(POLISH_ROUNDS).reduce(
      (last) => reroute(instance, params, slopes, refill(instance, params, slopes, last)),
      plan,
    );
  const cheaper = (a: Plan, b: Plan): Plan => (costOf(b) < costOf(a) ? b : a);

  const online = improved(instance, params, slopes);
  const first = cheaper(online, polish(online));
  const relaxation = new Relaxation(instance, params, slopes);
  const bound = lowerBound(relaxation, costOf(first), params.boundSteps);
  // The relaxation's prices tell what each link is worth later; seat the users by that, slot after slot.
  const associate = exactAssociation(instance, params, slopes, (index, _, linkCosts) => {
    relaxation.routes.outlooks[index].forEach((outlook, link) => (linkCosts[link] += outlook));
  });
  const priced = playSlots(instance, params, (index) => cachesOf(instance, online.placement[index]), associate);
  return { ...cheaper(first, polish(priced)), bound };
}

/** `offlinePlan` under the paper's normalisers. */
export function offline(instance: Instance, params: MobilityParams): Plan {
  const { slots, places, sizesMB } = instance;
  const entries = slots.reduce((total, { reach }) => total + reach.entries.length + places.length * sizesMB.length, 0);
  if (entries > MAX_ENTRIES) {
    throw new TooHardError(`The offline bound needs ${counted(entries, 'price')}; at most 20 million fit.`);
  }
  const { bound, ...plan } = offlinePlan(instance, params, referenceSlopes(instance, params));
  // Under its own maxima each plan has another objective, and no one bound holds for them all.
  return params.normaliser === 'own' ? plan : { ...plan, report: { lowerBound: bound } };
}
