import { compareStudy } from '../compare/index.js';
import { resolvePoint } from '../study/sweep-plan.js';

export const DEFAULTS = resolvePoint(compareStudy, {}, {});
/** A world that takes a few milliseconds. */
export const TINY = { users: 16, stations: 4, contents: 30, places: 5, pastSlots: 20, slots: 3 };

/** Links of one rate for a given reach, with a macro cell unless `stations` leaves it out. */
export function linksFor(reach, stations, rateBps = new Float64Array(reach.length * stations).fill(1e6)) {
  return { reach, rateBps, hitCapacityBps: rateBps, missCapacityBps: rateBps };
}

/** A scenario written out. What is not given is without limit, or empty. */
export function scenario({ cells, slots, sizesMbit, ...given }) {
  const users = slots[0].requests.length;
  const popularity = new Float64Array(sizesMbit.length).fill(1 / sizesMbit.length);
  return {
    cells,
    sizesMbit: Float64Array.from(sizesMbit),
    slots: slots.map((slot) => ({ ...slot, requests: Int32Array.from(slot.requests) })),
    places: new Array(cells).fill(users),
    backhaulBps: new Array(cells + 1).fill(1e6),
    popularity,
    demand: new Array(users).fill(popularity),
    past: [],
    recent: [slots[0]],
    start: new Int32Array(users).fill(cells),
    ...given,
  };
}
