import { indices } from '../../math/arrays.js';
import { contentAssociation } from '../../papers/ofdma/association.js';
import { ftacpsPlacement, mostPopular } from '../../papers/ofdma/placement.js';
import { MACRO } from '../../papers/ofdma/plan.js';
import type { Library } from '../../papers/ofdma/world.js';
import { linkCount, type Association, type Known, type Planned, type Tally } from '../scenario.js';

function placeBy(place: typeof mostPopular, { cells, popularity, sizesMbit, cacheMbit }: Known): Planned {
  const library: Library = { popularity, sizesMbit, cachesMbit: new Float64Array(cells).fill(cacheMbit) };
  return { placement: place(library).map((cache) => [...cache]), work: sizesMbit.length };
}

/** FTACPS. */
export function ofdmaPlacement(known: Known): Planned {
  return placeBy(ftacpsPlacement, known);
}

/** The most popular contents everywhere, which is that paper's CMP. */
export function popularPlacement(known: Known): Planned {
  return placeBy(mostPopular, known);
}

/** The nearest cell that holds the request, else the nearest. That paper counts the macro cell first. */
export function ofdmaAssociation({ cells, sizesMbit }: Known, tally: Tally): Association {
  const contents = sizesMbit.length;
  return (slot, { holds }) => {
    const stored = [cells, ...indices(cells)].map((at) => holds.subarray(at * contents, (at + 1) * contents));
    const reach = slot.reach.map((reached) => reached.map((cell) => cell + 1));
    tally.work += linkCount(slot);
    return contentAssociation(reach, stored, slot.requests).map((station) => (station === MACRO ? cells : station - 1));
  };
}
