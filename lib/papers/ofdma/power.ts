import { PowerState, type Link } from './link.js';
import { WaterFilling } from './water-filling.js';

const MIN_STEP_LENGTH = 2 ** -20;
const MAX_STEPS = 10;
/** The steps end when one saves less than this share of the cost. */
const MIN_SAVING = 2e-3;
/** A slot that is not worth its price falls silent at once if it carries less than this share of its owner's rate. */
const NEGLIGIBLE_SHARE = 0.2;

/** Hears the true cost after each linearisation. */
export type CostObserver = (cost: number) => void;

/**
 * The powers at fixed owners, by default. It linearises the interference as Algorithm 2 does, but anew after every
 * step, and halves each step until the true cost falls. Both have the same stationary points.
 * @paper ofdma (13), (13a), (29)
 */
export class PowerStep {
  protected readonly water: WaterFilling;
  /** Per receiver: what one more nat is worth, and how far its slots may move towards their water levels. */
  protected readonly worths: Float64Array;
  protected readonly dampings: Float64Array;
  private trial: PowerState;
  private length = 1;

  constructor(protected readonly link: Link) {
    this.water = new WaterFilling(link);
    this.worths = new Float64Array(link.channel.receivers);
    this.dampings = new Float64Array(link.channel.receivers);
    this.trial = new PowerState(link.channel);
  }

  /** Never raises the cost. It follows a subcarrier step, which leaves the interference of every slot up to date. */
  improve(observe?: CostObserver): void {
    const { link } = this;
    let cost = link.totalCost();
    for (let step = 0; step < MAX_STEPS; step++) {
      const before = cost;
      // Only the first step may wake a silent slot: the others then work on a fraction of the slots.
      const wake = step === 0;
      this.weigh(link.state.ratesMbps);
      this.price(wake);
      this.damp(link.state.ratesMbps, wake, NEGLIGIBLE_SHARE);
      cost = this.advance(before, wake);
      observe?.(cost);
      if (!(cost < before * (1 - MIN_SAVING))) return;
    }
  }

  protected weigh(ratesMbps: Float64Array): void {
    const { served, cost, mbpsPerNat } = this.link;
    for (let index = 0; index < served.length; index++) {
      const receiver = served[index];
      this.worths[receiver] = mbpsPerNat * cost.slope(receiver, ratesMbps[receiver]);
      this.dampings[receiver] = 0;
    }
  }

  /** Sets the price of each slot, and leaves in `dampings` how strongly each rate answers a step. */
  private price(wake: boolean): void {
    const { link, worths, dampings } = this;
    const { prices } = this.water;
    const { transmitters, subcarriers, gains } = link.channel;
    const { owners, senders } = link;
    const { powersW, interferenceW } = link.state;
    prices.fill(0);
    for (let n = 0, first = 0; n < subcarriers; n++, first += transmitters) {
      const count = link.listSenders(powersW, n);
      for (let place = 0; place < count; place++) {
        const slot = first + senders[place];
        const owner = owners[slot];
        const row = owner * subcarriers * transmitters;
        const signalW = powersW[slot] * gains[row + slot];
        const share = signalW / (interferenceW[slot] + signalW);
        dampings[owner] += share;
        const harm = (worths[owner] * share) / interferenceW[slot];
        const own = prices[slot];
        if (wake) {
          for (let other = first; other < first + transmitters; other++) prices[other] += harm * gains[row + other];
        } else {
          for (let index = 0; index < count; index++) {
            const other = first + senders[index];
            prices[other] += harm * gains[row + other];
          }
        }
        prices[slot] = own;
      }
    }
  }

  /** Sets the worth, floor and damping of each slot. */
  protected damp(ratesMbps: Float64Array, wake: boolean, negligibleShare: number): void {
    const { link, worths, dampings, water } = this;
    const { served, cost, mbpsPerNat, owners } = link;
    const { gains } = link.channel;
    const { powersW, interferenceW } = link.state;
    // A receiver's worth falls as its rate rises: the faster it does, the shorter the step.
    for (let index = 0; index < served.length; index++) {
      const receiver = served[index];
      const stiffness = (mbpsPerNat * mbpsPerNat * cost.curvature(receiver, ratesMbps[receiver])) / worths[receiver];
      dampings[receiver] = 1 / (1 + stiffness * dampings[receiver]);
    }
    const negligibleNatsPerMbps = negligibleShare / mbpsPerNat;
    for (let slot = 0; slot < owners.length; slot++) {
      const owner = owners[slot];
      if (owner < 0 || (!wake && powersW[slot] === 0)) continue;
      const floorW = interferenceW[slot] / gains[owner * owners.length + slot];
      const isWanted = worths[owner] > water.prices[slot] * floorW;
      const isFading = !isWanted && powersW[slot] < negligibleNatsPerMbps * ratesMbps[owner] * floorW;
      water.worths[slot] = worths[owner];
      water.floorsW[slot] = floorW;
      water.dampings[slot] = isFading ? 1 : dampings[owner];
    }
  }

  /** The rates by which a step is judged. */
  protected judgedRates(state: PowerState): Float64Array {
    return state.ratesMbps;
  }

  /** Fills the water, and takes the longest of the halved steps that lowers the cost, if any does. Returns the cost. */
  protected advance(cost: number, wake: boolean): number {
    const { link, trial, water } = this;
    const { stepsW } = water;
    const { powersW } = link.state;
    const trialPowersW = trial.powersW;
    for (let from = 0; from < link.cells.length; from++) if (link.cells[from].length > 0) water.fill(from, wake);
    for (let length = Math.min(1, 2 * this.length); length >= MIN_STEP_LENGTH; length /= 2) {
      for (let slot = 0; slot < powersW.length; slot++) trialPowersW[slot] = powersW[slot] + length * stepsW[slot];
      link.measure(trial);
      const trialCost = link.totalCost(this.judgedRates(trial));
      if (!(trialCost <= cost)) continue;
      this.length = length;
      this.trial = link.state;
      link.state = trial;
      return trialCost;
    }
    this.length = 1;
    return cost;
  }
}
