import { maximum, sum } from '../../math/arrays.js';
import type { Channel } from './channel.js';
import type { Stored } from './placement.js';
import { HIT, type Traffic } from './traffic.js';

const DUAL_STEPS = 300;

/** The most that parallel subcarriers carry with one budget, in nats. A floor is noise over gain. */
export function waterFilledNats(floorsW: Float64Array, budgetW: number): number {
  const sorted = floorsW.toSorted();
  let [used, filledW] = [1, budgetW + sorted[0]];
  while (used < sorted.length && sorted[used] < filledW / used) filledW += sorted[used++];
  return sum(sorted.subarray(0, used).map((floorW) => Math.log(filledW / used / floorW)));
}

/**
 * No association or allocation has a lower total backhaul latency with this placement: it fetches only what no station
 * stores, each content once, and always at the backhaul's sum capacity.
 */
export function anyAssociationBoundS(
  backhaul: Channel,
  sizesMbit: Float64Array,
  stored: Stored,
  requests: Int32Array,
): number {
  const { receivers, subcarriers, gains, noiseW, widthMHz, budgetsW } = backhaul;
  const waiting = new Map<number, number>();
  for (const content of requests) {
    if (!stored.some((row) => row[content])) waiting.set(content, (waiting.get(content) ?? 0) + 1);
  }
  const root = sum([...waiting].map(([content, users]) => Math.sqrt(users * sizesMbit[content])));
  const floorsW = new Float64Array(subcarriers).map(
    (_, n) => noiseW / maximum(new Float64Array(receivers).map((_, station) => gains[station * subcarriers + n])),
  );
  return (root * root * Math.LN2) / (widthMHz * waterFilledNats(floorsW, budgetsW[0]));
}

/** Per station A = Σ √(users × size) over its downloads: at the best shares its users wait A² / rate in all. */
function stationRoots(stations: number, { downloads, downloadOf }: Traffic): Float64Array {
  const waiting = new Float64Array(downloads.length);
  for (const at of downloadOf) if (at !== HIT) waiting[at]++;
  const roots = new Float64Array(stations);
  downloads.forEach(({ station, sizeMbit }, at) => (roots[station] += Math.sqrt(waiting[at] * sizeMbit)));
  return roots;
}

/**
 * No allocation has a lower total backhaul latency with this traffic. For any water levels L, one per station, weak
 * duality gives Σ A² / nats ≥ (Σ A √L)² / (budget + Σ over subcarriers of the best L × nats − power). Subgradient steps
 * look for good levels; every one of them gives a valid bound.
 */
export function givenAssociationBoundS(backhaul: Channel, traffic: Traffic): number {
  const { receivers, subcarriers, gains, noiseW, widthMHz, budgetsW } = backhaul;
  const roots = stationRoots(receivers, traffic);
  const stations = Array.from(roots.keys()).filter((station) => roots[station] > 0);
  const floorsW = Float64Array.from(gains, (gain) => noiseW / gain);
  const logFloors = floorsW.map(Math.log);
  const levelsW = roots.map((_, station) => {
    const bestGain = maximum(gains.subarray(station * subcarriers, (station + 1) * subcarriers));
    return budgetsW[0] / subcarriers + noiseW / bestGain;
  });
  const [nats, logLevels] = [new Float64Array(receivers), new Float64Array(receivers)];
  let bound = 0;
  for (let step = 0; step < DUAL_STEPS && stations.length > 0; step++) {
    let [worth, spent] = [0, budgetsW[0]];
    for (const station of stations) {
      worth += roots[station] * Math.sqrt(levelsW[station]);
      logLevels[station] = Math.log(levelsW[station]);
    }
    nats.fill(0);
    for (let n = 0; n < subcarriers; n++) {
      let [surplus, winner, won] = [0, 0, 0];
      for (const station of stations) {
        const offered = logLevels[station] - logFloors[station * subcarriers + n];
        const own = levelsW[station] * (offered - 1) + floorsW[station * subcarriers + n];
        if (offered > 0 && own > surplus) [surplus, winner, won] = [own, station, offered];
      }
      spent += surplus;
      nats[winner] += won;
    }
    bound = Math.max(bound, (worth * worth) / spent);
    for (const station of stations) {
      const wanted = (roots[station] * spent) / (Math.sqrt(levelsW[station]) * worth);
      levelsW[station] *= Math.exp((Math.max(-1, 1 - nats[station] / wanted) * 4) / (step + 8));
    }
  }
  return (bound * Math.LN2) / widthMHz;
}
