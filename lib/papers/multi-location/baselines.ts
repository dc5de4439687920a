import { indices } from '../../math/arrays.js';
import type { Random } from '../../math/random.js';
import { bestColumn } from '../../math/selection.js';
import { fillCaches, type Placement } from '../../network/caches.js';
import { daiYuPlacement, type DaiYuOptions } from '../../network/dai-yu.js';
import type { Delivery, DeliveryProblem, Forecast } from './instance.js';
import { atFullRate } from './shares.js';

/** BA1's caches: each station stores what is most wanted in its own cell. */
export function locallyPopular(forecast: Forecast): Placement {
  const stations = forecast.cacheSizes.length;
  const presence = new Float64Array(forecast.demand.length * stations);
  for (const { user, cell, probability } of forecast.locations) presence[user * stations + cell] += probability;
  return fillCaches(forecast, (user, station) => presence[user * stations + station]);
}

/** BA1's association: the highest SINR. */
export function strongestStations({ bandRatesBps, backhaulBps }: DeliveryProblem): Int32Array {
  const stations = backhaulBps.length;
  return new Int32Array(bandRatesBps.length / stations).map((_, request) =>
    bestColumn(bandRatesBps, stations, request),
  );
}

/** A station's users share its blocks equally, and its misses share the backhaul equally. */
export function equalShares(problem: DeliveryProblem, association: Int32Array): Delivery {
  const { backhaulBps, misses } = problem;
  const stations = backhaulBps.length;
  const [users, missed] = [new Int32Array(stations), new Int32Array(stations)];
  association.forEach((station, request) => {
    users[station]++;
    missed[station] += misses[request * stations + station];
  });
  const shares = new Float64Array(association.length).map((_, request) => 1 / users[association[request]]);
  const delivery = atFullRate(problem, association, shares);
  association.forEach((station, request) => {
    if (!misses[request * stations + station]) return;
    delivery.ratesBps[request] = Math.min(delivery.ratesBps[request], backhaulBps[station] / missed[station]);
  });
  return delivery;
}

/** BA2's caches: our reconstruction of Dai and Yu, with each user fixed at one random location of their own. */
export function singleLocationCaches(forecast: Forecast, options: DaiYuOptions, random: Random): Placement {
  const { demand, locations, bandRatesBps } = forecast;
  const stations = forecast.cacheSizes.length;
  const drawsLeft = indices(demand.length).map(random);
  const ratesBps = new Float64Array(demand.length * stations);
  locations.forEach(({ user, probability }, at) => {
    if (drawsLeft[user] >= 0) ratesBps.set(bandRatesBps.subarray(at * stations, (at + 1) * stations), user * stations);
    drawsLeft[user] -= probability;
  });
  return daiYuPlacement(forecast, ratesBps, options).placement;
}
