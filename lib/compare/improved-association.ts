import { sum } from '../math/arrays.js';
import { BPS_PER_MBPS } from '../math/units.js';
import type { CompareParams } from './parameters.js';
import { strongestWithRoom } from './rules.js';
import type { Association, Caches, Known, Slot, Tally } from './scenario.js';

/** In mean latencies. A smaller saving is round-off. */
const MIN_SAVING = 1e-9;

/**
 * One slot's association and its cost. By the square-root rule of ofdma, a station whose band and backhaul are shared
 * at their best delays its users by (Σ √(size / rate))² for each of the two.
 */
class Seating {
  readonly association: Int32Array;
  readonly members: number[][];
  missPriceS = 0;
  handoverPriceS = 0;
  private readonly accessRoots: Float64Array;
  private readonly backhaulRoots: Float64Array;
  /** [station × contents + content]: the users who wait for one download. */
  private readonly waiting: Int32Array;

  constructor(
    private readonly known: Known,
    private readonly slot: Slot,
    private readonly holds: Uint8Array,
    private readonly previous: Int32Array,
  ) {
    this.association = strongestWithRoom(known.places, slot.reach);
    this.members = known.backhaulBps.map(() => []);
    this.accessRoots = new Float64Array(this.members.length);
    this.backhaulRoots = new Float64Array(this.members.length);
    this.waiting = new Int32Array(holds.length);
    this.association.forEach((station, user) => this.join(user, station));
  }

  get meanLatencyS(): number {
    const squares = (roots: Float64Array): number => sum(roots.map((root) => root * root));
    return (squares(this.accessRoots) + squares(this.backhaulRoots)) / this.association.length;
  }

  private entry(user: number, station: number): number {
    return station * this.known.sizesMbit.length + this.slot.requests[user];
  }

  private accessRoot(user: number, station: number): number {
    const bits = this.known.sizesMbit[this.slot.requests[user]] * BPS_PER_MBPS;
    return Math.sqrt(bits / this.slot.rateBps[user * this.members.length + station]);
  }

  /** What a user who is not at the station would add to its backhaul's root. */
  private backhaulRoot(user: number, station: number): number {
    const entry = this.entry(user, station);
    if (this.holds[entry]) return 0;
    const bits = this.known.sizesMbit[this.slot.requests[user]] * BPS_PER_MBPS;
    const others = this.waiting[entry];
    return Math.sqrt(bits / this.known.backhaulBps[station]) / (Math.sqrt(others + 1) + Math.sqrt(others));
  }

  /** For a user who is at no station. */
  costOfJoining(user: number, station: number): number {
    const access = this.accessRoot(user, station);
    const backhaul = this.backhaulRoot(user, station);
    return (
      access * (2 * this.accessRoots[station] + access) +
      backhaul * (2 * this.backhaulRoots[station] + backhaul) +
      (backhaul > 0 ? this.missPriceS : 0) +
      (station === this.previous[user] ? 0 : this.handoverPriceS)
    );
  }

  hasRoom(station: number): boolean {
    return station === this.known.cells || this.members[station].length < this.known.places[station];
  }

  join(user: number, station: number): void {
    this.accessRoots[station] += this.accessRoot(user, station);
    this.backhaulRoots[station] += this.backhaulRoot(user, station);
    this.waiting[this.entry(user, station)]++;
    this.members[station].push(user);
    this.association[user] = station;
  }

  /** Gives what that saves. */
  leave(user: number): number {
    const station = this.association[user];
    this.members[station].splice(this.members[station].indexOf(user), 1);
    this.waiting[this.entry(user, station)]--;
    this.accessRoots[station] -= this.accessRoot(user, station);
    this.backhaulRoots[station] -= this.backhaulRoot(user, station);
    return this.costOfJoining(user, station);
  }
}

function search(seating: Seating, options: readonly number[][], minSavingS: number, tally: Tally): void {
  const { association, members } = seating;

  /** Seats a user at the cheapest station with room, if that costs less than `limitS`. */
  const seatBelow = (user: number, limitS: number): boolean => {
    let best = -1;
    for (const station of options[user]) {
      const costS = seating.hasRoom(station) ? seating.costOfJoining(user, station) : Infinity;
      if (costS < limitS) [limitS, best] = [costS, station];
    }
    tally.work += options[user].length;
    if (best >= 0) seating.join(user, best);
    return best >= 0;
  };

  /** The same at a full cell, one of whose users then goes elsewhere. */
  const displaceBelow = (user: number, cell: number, limitS: number): boolean => {
    for (const other of [...members[cell]]) {
      const leftS = limitS + seating.leave(other) - seating.costOfJoining(user, cell);
      tally.work += 2;
      if (leftS > 0) {
        seating.join(user, cell);
        if (seatBelow(other, leftS)) return true;
        seating.leave(user);
      }
      seating.join(other, cell);
    }
    return false;
  };

  for (let user = 0, quiet = 0; quiet < options.length; user = (user + 1) % options.length) {
    const home = association[user];
    const limitS = seating.leave(user) - minSavingS;
    const moved =
      seatBelow(user, limitS) ||
      options[user].some(
        (cell) =>
          !seating.hasRoom(cell) && seating.costOfJoining(user, cell) < limitS && displaceBelow(user, cell, limitS),
      );
    if (!moved) seating.join(user, home);
    quiet = moved ? 0 : quiet + 1;
  }
}

/**
 * Our association. From the strongest signal, users move while that lowers the total latency of ofdma, plus a price per
 * miss, which is jcap's objective, and a price per handover, which is half of mobility's. It keeps reach and places.
 */
export function improvedAssociation(
  known: Known,
  tally: Tally,
  { missPrice, handoverPrice }: Pick<CompareParams, 'missPrice' | 'handoverPrice'>,
): Association {
  return (slot: Slot, { holds }: Caches, previous) => {
    const seating = new Seating(known, slot, holds, previous);
    const { meanLatencyS } = seating;
    seating.missPriceS = missPrice * meanLatencyS;
    seating.handoverPriceS = handoverPrice * meanLatencyS;
    const options = slot.reach.map((cells) => [...cells, known.cells]);
    search(seating, options, MIN_SAVING * meanLatencyS, tally);
    return seating.association;
  };
}
