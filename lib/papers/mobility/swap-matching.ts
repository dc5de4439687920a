import type { Tariff } from './costs.js';
import { MACRO, type Instance, type Slot } from './instance.js';
import { freePlacesOf, UNSEATED } from './seating.js';

/**
 * Algorithm 2, lines 9-20: sweeps over all ordered pairs of the users who were not kept, and swaps their stations
 * whenever that lowers (5) and both stay in range.
 *
 * A swap can pay only if one of the two gains by it. Bit sets of such partners let a sweep skip all other pairs, and
 * make the very swaps of the printed double loop, in its order.
 * @paper mobility Algorithm 2
 */
export class SwapMatching {
  private readonly words: number;
  private readonly contents: number;
  /** Sets of users, one per station, the macro cell's first: in its range, at it, and better off at it. */
  private readonly inRange: Int32Array;
  private readonly members: Int32Array;
  private readonly keen: Int32Array;
  /** Per user, the term of (5) at the present station. */
  private readonly paid: Float64Array;
  /** The stations at which the user in hand would be better off. */
  private readonly wanted: Int32Array;
  private slot: Slot;
  private holds: Uint8Array = new Uint8Array(0);
  private association: Int32Array = new Int32Array(0);

  constructor(
    private readonly instance: Instance,
    private readonly tariff: Tariff,
    private readonly allowsMoves: boolean,
  ) {
    const users = instance.start.association.length;
    const stations = instance.places.length + 1;
    this.words = Math.ceil(users / 32);
    this.contents = instance.sizesMB.length;
    this.inRange = new Int32Array(stations * this.words);
    this.members = new Int32Array(stations * this.words);
    this.keen = new Int32Array(stations * this.words);
    this.paid = new Float64Array(users);
    this.wanted = new Int32Array(stations);
    this.slot = instance.slots[0];
  }

  /** Improves `association` in place. Gives the number of sweeps, with the last one, which changes nothing. */
  converge(slot: Slot, holds: Uint8Array, kept: Int32Array, association: Int32Array): number {
    this.slot = slot;
    this.holds = holds;
    this.association = association;
    for (const sets of [this.inRange, this.members, this.keen]) sets.fill(0);
    for (let user = 0; user < kept.length; user++) if (kept[user] === UNSEATED) this.seat(user, association[user]);
    const freePlaces = this.allowsMoves ? freePlacesOf(this.instance.places, association) : undefined;
    for (let sweeps = 1; ; sweeps++) {
      let changed = false;
      for (let user = 0; user < kept.length; user++) {
        if (kept[user] !== UNSEATED) continue;
        if (freePlaces && this.moveToFreePlace(user, freePlaces)) changed = true;
        for (let other = this.nextPartner(user, 0); other >= 0; other = this.nextPartner(user, other + 1)) {
          const station = association[user];
          this.seat(user, association[other]);
          this.seat(other, station);
          changed = true;
        }
      }
      if (!changed) return sweeps;
    }
  }

  private cost(user: number, station: number): number {
    const { tariff, slot } = this;
    if (station === MACRO) return slot.requestMB[user] * tariff.macro;
    const isHit = this.holds[station * this.contents + slot.requests[user]];
    return slot.requestMB[user] * (isHit ? tariff.hit : tariff.miss);
  }

  private seat(user: number, station: number): void {
    const { words, members, inRange, keen } = this;
    const { starts, entries } = this.slot.reach;
    const word = user >> 5;
    const bit = 1 << (user & 31);
    members[(this.association[user] + 1) * words + word] &= ~bit;
    members[(station + 1) * words + word] |= bit;
    this.association[user] = station;
    const paid = (this.paid[user] = this.cost(user, station));
    // The step before a user's first link stands for the macro cell.
    for (let link = starts[user] - 1; link < starts[user + 1]; link++) {
      const option = link < starts[user] ? MACRO : entries[link];
      const at = (option + 1) * words + word;
      inRange[at] |= bit;
      keen[at] = this.cost(user, option) < paid ? keen[at] | bit : keen[at] & ~bit;
    }
  }

  /** Fills `wanted`, and gives its length. */
  private listWanted(user: number): number {
    const { starts, entries } = this.slot.reach;
    let count = 0;
    for (let link = starts[user] - 1; link < starts[user + 1]; link++) {
      const option = link < starts[user] ? MACRO : entries[link];
      if (this.has(this.keen, option, user)) this.wanted[count++] = option;
    }
    return count;
  }

  private has(sets: Int32Array, station: number, user: number): boolean {
    return (sets[(station + 1) * this.words + (user >> 5)] & (1 << (user & 31))) !== 0;
  }

  /** The first user from `first` on with whom a swap pays, or -1. */
  private nextPartner(user: number, first: number): number {
    const { words, members, inRange, keen, wanted, paid, association } = this;
    const station = association[user];
    const row = (station + 1) * words;
    const wantedCount = this.listWanted(user);
    for (let word = first >> 5; word < words; word++) {
      let atWanted = 0;
      for (let at = 0; at < wantedCount; at++) atWanted |= members[(wanted[at] + 1) * words + word];
      let partners = keen[row + word] | (atWanted & inRange[row + word]);
      if (word === first >> 5) partners &= -1 << (first & 31);
      for (; partners !== 0; partners &= partners - 1) {
        const other = 32 * word + 31 - Math.clz32(partners & -partners);
        if (!this.has(inRange, association[other], user)) continue;
        if (this.cost(user, association[other]) + this.cost(other, station) < paid[user] + paid[other]) return other;
      }
    }
    return -1;
  }

  /** Not in the paper, whose swaps never change a cell's load. */
  private moveToFreePlace(user: number, freePlaces: Int32Array): boolean {
    const station = this.association[user];
    let best = station;
    for (let at = 0, count = this.listWanted(user); at < count; at++) {
      const option = this.wanted[at];
      const isOpen = option === MACRO || freePlaces[option] > 0;
      if (isOpen && this.cost(user, option) < this.cost(user, best)) best = option;
    }
    if (best === station) return false;
    if (station !== MACRO) freePlaces[station]++;
    if (best !== MACRO) freePlaces[best]--;
    this.seat(user, best);
    return true;
  }
}
