import { associateByPrices } from '../../papers/delay-aware/delivery.js';
import type { Instance } from '../../papers/delay-aware/instance.js';
import { parameters } from '../../papers/delay-aware/parameters.js';
import { placeContents, type Forecast } from '../../papers/delay-aware/placement.js';
import { resolveParameters } from '../../study/parameters.js';
import { equalSizeCatalogue, ofSmallCells } from '../rules.js';
import { presentLinks, type Association, type Known, type Planned, type Tally } from '../scenario.js';

export const DELAY_AWARE = resolveParameters(parameters, {});

/** Algorithm 2, on the users' present positions. Everyone is always active. */
export function delayAwarePlacement(known: Known): Planned {
  const { rateBps, hitCapacityBps, missCapacityBps } = presentLinks(known);
  const forecast: Forecast = {
    ...equalSizeCatalogue(known),
    meanRateBps: ofSmallCells(known, rateBps),
    hitCapacityBps: ofSmallCells(known, hitCapacityBps),
    missCapacityBps: ofSmallCells(known, missCapacityBps),
    activeLevels: new Float64Array(known.demand.length).fill(1),
  };
  const { placement, progress } = placeContents(forecast, DELAY_AWARE);
  const perRound = DELAY_AWARE.priceSteps * forecast.meanRateBps.length + known.cells * forecast.contents;
  return { placement, work: progress.length * perRound };
}

/** Algorithm 1. */
export function delayAwareAssociation({ demand, sizesMbit, backhaulBps }: Known, tally: Tally): Association {
  const users = Int32Array.from(demand.keys());
  const contents = sizesMbit.length;
  const fixed = { contents, demand, cacheSizes: backhaulBps.map(() => contents) };
  const activeLevels = new Float64Array(users.length).fill(1);
  return ({ requests, rateBps, hitCapacityBps, missCapacityBps }, { placement }) => {
    const links = { meanRateBps: rateBps, hitCapacityBps, missCapacityBps };
    const instance: Instance = { ...fixed, ...links, activeLevels, slots: [{ users, contents: requests }] };
    const ofStations = backhaulBps.map((_, station) => placement[station] ?? []);
    tally.work += DELAY_AWARE.priceSteps * rateBps.length;
    return associateByPrices(instance, ofStations, DELAY_AWARE)[0];
  };
}
