import type { Positions } from '../network/movement.js';
import { greedyCoverage, type Listener } from './femtocaching.js';
import { Radio } from './links.js';
import type { CompareParams } from './parameters.js';
import { presentLinks, type Known, type Links, type Planned } from './scenario.js';

/** The instants that we plan for besides the present, as shares of the later slots. */
const AHEAD = [0.25, 0.5];

/** Where the users will be if they keep the velocity of their last step. */
function extrapolate({ pastTracks }: Known, slots: number): Positions {
  const [before, now] = pastTracks.slice(-2);
  const along = (axis: keyof Positions): Float64Array =>
    now[axis].map((at, user) => at + slots * (at - before[axis][user]));
  return { xM: along('xM'), yM: along('yM') };
}

function listenersOf({ reach, rateBps }: Links, rateExponent: number): Listener[] {
  const stations = rateBps.length / reach.length;
  return reach.map((cells, user) => {
    const rateOf = (cell: number): number => rateBps[user * stations + cell];
    return { user, cells, worths: cells.map((cell) => (rateOf(cell) / rateOf(cells[0])) ** rateExponent) };
  });
}

/**
 * Our placement. It is FemtoCaching's greedy, over several positions a user as in multi-location, but predicted ones.
 * A copy counts less behind a slow link, since the association will seldom use it.
 */
export function improvedPlacement(known: Known, params: CompareParams): Planned {
  const radio = new Radio(params, known.sites);
  const predicted = AHEAD.map((share) => radio.linksAt(extrapolate(known, share * params.slots)));
  const listeners = [presentLinks(known), ...predicted].flatMap((links) => listenersOf(links, params.rateExponent));
  return greedyCoverage(known, listeners);
}
