import type { Channel } from './channel.js';
import { RateCost } from './cost.js';
import { NOBODY, type Spectrum } from './plan.js';

/** A product of (1 + SINR) is turned into its logarithm before it can overflow. */
const MAX_PRODUCT = 1e200;

/** Powers and what follows from them. A slot is subcarrier × transmitters + transmitter. */
export class PowerState {
  readonly powersW: Float64Array;
  /** Noise plus interference at each slot's owner. */
  readonly interferenceW: Float64Array;
  readonly ratesMbps: Float64Array;

  constructor({ transmitters, subcarriers, receivers }: Channel) {
    this.powersW = new Float64Array(subcarriers * transmitters);
    this.interferenceW = new Float64Array(subcarriers * transmitters);
    this.ratesMbps = new Float64Array(receivers);
  }
}

/**
 * One band while it is being allocated: the access band, or the backhaul with its single transmitter.
 * It starts at equal power, without owners.
 */
export class Link {
  readonly cost: RateCost;
  /** Per slot. */
  readonly owners: Int32Array;
  /** The receivers that some transmitter serves. */
  readonly served: Int32Array;
  /** Rate per unit of ln(1 + SINR). */
  readonly mbpsPerNat: number;
  state: PowerState;
  /** The transmitters that `listSenders` found on, and their powers. */
  readonly senders: Int32Array;
  readonly senderPowersW: Float64Array;
  private readonly excess: Float64Array;

  /** @param cells Per transmitter, its receivers. */
  constructor(
    readonly channel: Channel,
    readonly cells: readonly Int32Array[],
  ) {
    const { transmitters, receivers, subcarriers, budgetsW } = channel;
    this.cost = new RateCost(receivers);
    this.owners = new Int32Array(subcarriers * transmitters).fill(NOBODY);
    this.served = Int32Array.from(cells.flatMap((cell) => Array.from(cell)));
    this.mbpsPerNat = channel.widthMHz / Math.LN2;
    this.state = new PowerState(channel);
    this.senders = new Int32Array(transmitters);
    this.senderPowersW = new Float64Array(transmitters);
    this.excess = new Float64Array(receivers);
    for (let from = 0; from < transmitters; from++) {
      if (cells[from].length === 0) continue;
      for (let n = 0; n < subcarriers; n++) this.state.powersW[n * transmitters + from] = budgetsW[from] / subcarriers;
    }
  }

  /** Power control silences most slots, so sums over interferers run over this list. Returns its length. */
  listSenders(powersW: Float64Array, subcarrier: number): number {
    const { senders, senderPowersW } = this;
    const { transmitters } = this.channel;
    let count = 0;
    for (let from = 0; from < transmitters; from++) {
      const powerW = powersW[subcarrier * transmitters + from];
      senders[count] = from;
      senderPowersW[count] = powerW;
      count += +(powerW > 0);
    }
    return count;
  }

  /**
   * Fills in the rates of a state from its powers, and the interference on the slots that carry power.
   * @paper ofdma (1), (2)
   */
  measure({ powersW, interferenceW, ratesMbps }: PowerState): void {
    const { transmitters, subcarriers, gains, noiseW } = this.channel;
    const { owners, senders, senderPowersW, excess, served, mbpsPerNat } = this;
    // One logarithm per receiver: `excess` is its product of (1 + SINR), less 1 so that weak links keep their digits.
    excess.fill(0);
    ratesMbps.fill(0);
    for (let n = 0; n < subcarriers; n++) {
      const count = this.listSenders(powersW, n);
      for (let place = 0; place < count; place++) {
        const slot = n * transmitters + senders[place];
        const owner = owners[slot];
        const row = (owner * subcarriers + n) * transmitters;
        const powerW = senderPowersW[place];
        senderPowersW[place] = 0;
        let heardW = noiseW;
        for (let index = 0; index < count; index++) heardW += senderPowersW[index] * gains[row + senders[index]];
        senderPowersW[place] = powerW;
        interferenceW[slot] = heardW;
        const sinr = (powerW * gains[row + senders[place]]) / heardW;
        excess[owner] += sinr + sinr * excess[owner];
        if (excess[owner] < MAX_PRODUCT) continue;
        ratesMbps[owner] += mbpsPerNat * Math.log(excess[owner]);
        excess[owner] = 0;
      }
    }
    for (let index = 0; index < served.length; index++) {
      ratesMbps[served[index]] += mbpsPerNat * Math.log1p(excess[served[index]]);
    }
  }

  /** Fills in the interference on the slots that `measure` leaves out. */
  measureSilent({ powersW, interferenceW }: PowerState): void {
    const { transmitters, subcarriers, gains, noiseW } = this.channel;
    const { owners, senders, senderPowersW } = this;
    for (let n = 0; n < subcarriers; n++) {
      const count = this.listSenders(powersW, n);
      for (let slot = n * transmitters; slot < (n + 1) * transmitters; slot++) {
        if (powersW[slot] > 0 || owners[slot] === NOBODY) continue;
        const row = (owners[slot] * subcarriers + n) * transmitters;
        let heardW = noiseW;
        for (let index = 0; index < count; index++) heardW += senderPowersW[index] * gains[row + senders[index]];
        interferenceW[slot] = heardW;
      }
    }
  }

  totalCost(ratesMbps: Float64Array = this.state.ratesMbps): number {
    const { served, cost } = this;
    let total = 0;
    for (let index = 0; index < served.length; index++) total += cost.at(served[index], ratesMbps[served[index]]);
    return total;
  }

  /** A copy of the present owners and powers, per transmitter. */
  spectra(): Spectrum[] {
    const { transmitters, subcarriers } = this.channel;
    const owners = new Int32Array(this.owners.length);
    const powersW = new Float64Array(this.owners.length);
    return this.cells.map((_, from) => {
      const start = from * subcarriers;
      for (let n = 0; n < subcarriers; n++) {
        owners[start + n] = this.owners[n * transmitters + from];
        powersW[start + n] = this.state.powersW[n * transmitters + from];
      }
      return {
        owners: owners.subarray(start, start + subcarriers),
        powersW: powersW.subarray(start, start + subcarriers),
      };
    });
  }
}
