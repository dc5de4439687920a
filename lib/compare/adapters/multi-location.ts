import { BPS_PER_MBPS } from '../../math/units.js';
import { DeliveryDual } from '../../papers/multi-location/dual.js';
import type { DeliveryProblem, Forecast } from '../../papers/multi-location/instance.js';
import { parameters } from '../../papers/multi-location/parameters.js';
import { placeContents } from '../../papers/multi-location/placement.js';
import { resolveParameters } from '../../study/parameters.js';
import { equalSizeCatalogue, ofSmallCells } from '../rules.js';
import type { Association, Caches, Known, Planned, Slot, Tally } from '../scenario.js';

const MULTI_LOCATION = resolveParameters(parameters, {});

/** Algorithm 1. A user's locations are their recent positions, all equally likely. */
export function multiLocationPlacement(known: Known): Planned {
  const { cells, recent, demand, sizesMbit } = known;
  const ratesBps = recent.map(({ rateBps }) => ofSmallCells(known, rateBps));
  const bandRatesBps = new Float64Array(demand.length * recent.length * cells);
  const locations = demand.flatMap((_, user) =>
    recent.map(({ reach }, at) => {
      bandRatesBps.set(ratesBps[at].subarray(user * cells, (user + 1) * cells), (user * recent.length + at) * cells);
      return { user, probability: 1 / recent.length, cell: reach[user][0] ?? 0 };
    }),
  );
  const minRateBps = MULTI_LOCATION.minRateMbps * BPS_PER_MBPS;
  const forecast: Forecast = { ...equalSizeCatalogue(known), locations, bandRatesBps, minRateBps };
  const { placement, trace } = placeContents(forecast, MULTI_LOCATION);
  return {
    placement,
    work: sizesMbit.length + trace.progress.length * (bandRatesBps.length + cells * sizesMbit.length),
  };
}

/** P3 for one slot. */
export function deliveryProblemOf({ backhaulBps, sizesMbit }: Known, slot: Slot, { holds }: Caches): DeliveryProblem {
  const misses = new Uint8Array(slot.rateBps.length);
  for (let user = 0, link = 0; user < slot.requests.length; user++) {
    for (let station = 0; station < backhaulBps.length; station++) {
      misses[link++] = 1 - holds[station * sizesMbit.length + slot.requests[user]];
    }
  }
  return { backhaulBps, bandRatesBps: slot.rateBps, misses };
}

class CountingDual extends DeliveryDual {
  pricings = 0;

  override cheapest(request: number, prices: Float64Array): number {
    this.pricings++;
    return super.cheapest(request, prices);
  }
}

/** The stations of Algorithm 2. Its shares are those that the utility is scored with, for every method. */
export function multiLocationAssociation(known: Known, tally: Tally): Association {
  return (slot, caches) => {
    const dual = new CountingDual(deliveryProblemOf(known, slot, caches));
    const association = dual.association(dual.pricesByNewton());
    tally.work += dual.pricings * dual.stations;
    return association;
  };
}
