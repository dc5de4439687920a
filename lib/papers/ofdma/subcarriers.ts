import type { Link } from './link.js';
import { NOBODY } from './plan.js';

/** A move must save this share of the two costs that it touches, so that round-off cannot make a cycle. */
const MIN_SAVING = 1e-9;
/** Exchanges are tried for owners of at most this many subcarriers; for the others, handing one over is fine enough. */
const FEW_SUBCARRIERS = 3;

/**
 * Problem (19): the owners of subcarriers at fixed powers. A new owner inherits the slot's power, so interference
 * stays as it is and each cell is a problem of its own. Owners are always whole; the paper relaxes them and does not
 * say how to round.
 * @paper ofdma (19), (19a), (20), (24)
 */
export class SubcarrierStep {
  /** [receiver × subcarriers + subcarrier]: the rate that it would get there; on a silent slot, its SINR per watt. */
  private readonly offers: Float64Array;
  private readonly heardW: Float64Array;
  private readonly costs: Float64Array;
  private readonly slopes: Float64Array;
  /** Per receiver, how many of its slots carry power. */
  private readonly held: Int32Array;

  constructor(private readonly link: Link) {
    const { receivers, subcarriers } = link.channel;
    this.offers = new Float64Array(receivers * subcarriers);
    this.heardW = new Float64Array(receivers * subcarriers);
    this.costs = new Float64Array(receivers);
    this.slopes = new Float64Array(receivers);
    this.held = new Int32Array(receivers);
  }

  /** Finds the first owners. No cell may have more receivers than there are subcarriers. */
  start(): void {
    this.listOffers();
    for (let from = 0; from < this.link.cells.length; from++) {
      if (this.link.cells[from].length === 0) continue;
      this.deal(from);
      this.improveCell(from);
    }
  }

  /** Never raises the cost. */
  improve(): void {
    this.listOffers();
    for (let from = 0; from < this.link.cells.length; from++) {
      if (this.link.cells[from].length > 0) this.improveCell(from);
    }
  }

  private listOffers(): void {
    const { link, offers, heardW } = this;
    const { transmitters, subcarriers, gains, noiseW } = link.channel;
    const { senders, senderPowersW, cells, mbpsPerNat } = link;
    const { powersW } = link.state;
    for (let n = 0; n < subcarriers; n++) {
      const count = link.listSenders(powersW, n);
      for (let from = 0, place = 0; from < transmitters; from++) {
        const cell = cells[from];
        const powerW = powersW[n * transmitters + from];
        if (powerW > 0) senderPowersW[place] = 0;
        for (let member = 0; member < cell.length; member++) {
          const entry = cell[member] * subcarriers + n;
          const row = entry * transmitters;
          let totalW = noiseW;
          for (let index = 0; index < count; index++) totalW += senderPowersW[index] * gains[row + senders[index]];
          const sinrPerW = gains[row + from] / totalW;
          heardW[entry] = totalW;
          offers[entry] = powerW > 0 ? mbpsPerNat * Math.log1p(powerW * sinrPerW) : sinrPerW;
        }
        if (powerW > 0) senderPowersW[place++] = powerW;
      }
    }
  }

  /** Each receiver takes its best free subcarrier; each one left goes to the receiver whose cost falls most. */
  private deal(from: number): void {
    const { link, offers, costs } = this;
    const { transmitters, subcarriers } = link.channel;
    const { owners, cost } = link;
    const { ratesMbps } = link.state;
    const cell = link.cells[from];
    for (const receiver of cell) {
      let best = -1;
      for (let n = 0; n < subcarriers; n++) {
        if (owners[n * transmitters + from] !== NOBODY) continue;
        if (best < 0 || offers[receiver * subcarriers + n] > offers[receiver * subcarriers + best]) best = n;
      }
      owners[best * transmitters + from] = receiver;
      this.setRate(receiver, offers[receiver * subcarriers + best]);
    }
    for (let n = 0; n < subcarriers; n++) {
      if (owners[n * transmitters + from] !== NOBODY) continue;
      let taker = cell[0];
      let largest = 0;
      for (let member = 0; member < cell.length; member++) {
        const receiver = cell[member];
        const offer = offers[receiver * subcarriers + n];
        if (this.slopes[receiver] * offer <= largest) continue;
        const saving = costs[receiver] - cost.at(receiver, ratesMbps[receiver] + offer);
        if (saving <= largest) continue;
        largest = saving;
        taker = receiver;
      }
      owners[n * transmitters + from] = taker;
      this.setRate(taker, ratesMbps[taker] + offers[taker * subcarriers + n]);
    }
  }

  private setRate(receiver: number, rateMbps: number): void {
    const { cost, state } = this.link;
    state.ratesMbps[receiver] = rateMbps;
    this.costs[receiver] = cost.at(receiver, rateMbps);
    this.slopes[receiver] = cost.slope(receiver, rateMbps);
  }

  private improveCell(from: number): void {
    const { link, held } = this;
    const { transmitters, subcarriers } = link.channel;
    const { owners } = link;
    const { powersW, ratesMbps, interferenceW } = link.state;
    for (const receiver of link.cells[from]) {
      this.setRate(receiver, ratesMbps[receiver]);
      held[receiver] = 0;
    }
    for (let slot = from; slot < owners.length; slot += transmitters) if (powersW[slot] > 0) held[owners[slot]]++;
    for (let n = 0, quiet = 0; quiet < subcarriers; n = n + 1 < subcarriers ? n + 1 : 0) {
      quiet = powersW[n * transmitters + from] > 0 && this.move(from, n) ? 0 : quiet + 1;
    }
    for (let n = 0; n < subcarriers; n++) {
      const slot = n * transmitters + from;
      if (!(powersW[slot] > 0)) owners[slot] = this.keenest(from, n);
      interferenceW[slot] = this.heardW[owners[slot] * subcarriers + n];
    }
  }

  /** A silent slot costs nothing to move. It goes to whoever would gain most from a first watt. */
  private keenest(from: number, n: number): number {
    const { offers, slopes } = this;
    const { subcarriers } = this.link.channel;
    const cell = this.link.cells[from];
    let keenest = cell[0];
    let largest = 0;
    for (let member = 0; member < cell.length; member++) {
      const worth = slopes[cell[member]] * offers[cell[member] * subcarriers + n];
      if (worth <= largest) continue;
      largest = worth;
      keenest = cell[member];
    }
    return keenest;
  }

  /** Hands subcarrier n over, alone or in exchange for another, if that lowers the cost. */
  private move(from: number, n: number): boolean {
    const { link, offers, slopes, held } = this;
    const { transmitters, subcarriers } = link.channel;
    const { owners } = link;
    const { powersW } = link.state;
    const cell = link.cells[from];
    const giver = owners[n * transmitters + from];
    const given = offers[giver * subcarriers + n];
    for (let member = 0; member < cell.length; member++) {
      const taker = cell[member];
      const taken = offers[taker * subcarriers + n];
      // Costs are convex, so a move that loses to first order loses in full.
      const firstOrder = slopes[taker] * taken - slopes[giver] * given;
      if (!(firstOrder > 0)) continue;
      if (held[giver] > 1 && this.shiftRates(giver, -given, taker, taken)) {
        owners[n * transmitters + from] = taker;
        held[giver]--;
        held[taker]++;
        return true;
      }
      if (transmitters > 1 && held[giver] > FEW_SUBCARRIERS) continue;
      for (let m = 0; m < subcarriers; m++) {
        const slot = m * transmitters + from;
        if (owners[slot] !== taker || !(powersW[slot] > 0)) continue;
        const back = offers[giver * subcarriers + m];
        const lost = offers[taker * subcarriers + m];
        if (firstOrder + slopes[giver] * back - slopes[taker] * lost <= 0) continue;
        if (!this.shiftRates(giver, back - given, taker, taken - lost)) continue;
        owners[n * transmitters + from] = taker;
        owners[slot] = giver;
        return true;
      }
    }
    return false;
  }

  /** Changes two rates if that lowers the cost. */
  private shiftRates(first: number, firstChange: number, second: number, secondChange: number): boolean {
    const { cost, state } = this.link;
    const firstRate = state.ratesMbps[first] + firstChange;
    const secondRate = state.ratesMbps[second] + secondChange;
    const before = this.costs[first] + this.costs[second];
    if (!(cost.at(first, firstRate) + cost.at(second, secondRate) < before * (1 - MIN_SAVING))) return false;
    this.setRate(first, firstRate);
    this.setRate(second, secondRate);
    return true;
  }
}
