import { randomIndex, type Random } from '../../math/random.js';
import { isListed, type Lists } from '../../network/coverage.js';
import { MACRO } from './instance.js';

/** In an association that is being built: a user who has no station yet. */
export const UNSEATED = -2;

/** Picks one of the cells that cover a user and have a free place, or MACRO. */
export type SeatRule = (reach: Lists, user: number, freePlaces: Int32Array) => number;

/** Algorithm 1, line 1, and MCMA: the cell with most free places; the lowest on a tie. */
export const mostFreePlaces: SeatRule = ({ starts, entries }, user, freePlaces) => {
  let best = MACRO;
  let most = 0;
  for (let link = starts[user]; link < starts[user + 1]; link++) {
    if (freePlaces[entries[link]] <= most) continue;
    best = entries[link];
    most = freePlaces[best];
  }
  return best;
};

/** MCRA: any of them, with equal chances. */
export function anyFreePlace(random: Random): SeatRule {
  return ({ starts, entries }, user, freePlaces) => {
    let open = 0;
    for (let link = starts[user]; link < starts[user + 1]; link++) open += Number(freePlaces[entries[link]] > 0);
    if (open === 0) return MACRO;
    let link = starts[user];
    for (let skip = randomIndex(random, open); ; link++) {
      if (freePlaces[entries[link]] > 0 && skip-- === 0) return entries[link];
    }
  };
}

export function nobodySeated(users: number): Int32Array {
  return new Int32Array(users).fill(UNSEATED);
}

/** Seats only the users whom their previous small cell still covers. */
export function stillCovered(reach: Lists, previous: Int32Array): Int32Array {
  const kept = nobodySeated(previous.length);
  for (let user = 0; user < kept.length; user++) {
    if (isListed(reach, user, previous[user])) kept[user] = previous[user];
  }
  return kept;
}

export function freePlacesOf(places: Int32Array, association: ArrayLike<number>): Int32Array {
  const freePlaces = places.slice();
  for (let user = 0; user < association.length; user++) if (association[user] >= 0) freePlaces[association[user]]--;
  return freePlaces;
}

/** Completes an association, in the order of the users. */
export function seatTheRest(places: Int32Array, reach: Lists, kept: Int32Array, rule: SeatRule): Int32Array {
  const association = kept.slice();
  const freePlaces = freePlacesOf(places, kept);
  for (let user = 0; user < association.length; user++) {
    if (association[user] !== UNSEATED) continue;
    const cell = rule(reach, user, freePlaces);
    association[user] = cell;
    if (cell !== MACRO) freePlaces[cell]--;
  }
  return association;
}
