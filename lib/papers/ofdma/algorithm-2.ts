import type { Link, PowerState } from './link.js';
import { NOBODY } from './plan.js';
import { PowerStep, type CostObserver } from './power.js';

/**
 * Each loop ends after so many rounds, or when one saves less than this share of the cost. The shares are small because
 * the method creeps at first: the surrogate lets a weak user's interference fall only by about its SINR a round.
 */
const LINEARISATIONS = { rounds: 50, saving: 1e-7 };
const CONVEX_PROBLEM = { rounds: 20, saving: 1e-7 };
/** Several interferers of one user move at once, so a slot's own curvature understates the total. */
const BEND_MARGIN = 4;

/**
 * One subcarrier's rate in nats, with the logarithm of its interference replaced by the tangent at the anchor: a
 * concave lower bound on ln(1 + signal / interference), tight at the anchor.
 * @paper ofdma (15), (16), (17), (43)
 */
export function surrogateNats(signalW: number, interferenceW: number, anchorW: number): number {
  const rise = (interferenceW - anchorW) / anchorW;
  return Math.log1p(rise + signalW / anchorW) - rise;
}

/**
 * The powers at fixed owners, as printed: linearise the interference, solve the convex problem, and repeat.
 * @paper ofdma Algorithm 2, Proposition 2
 */
export class Algorithm2 extends PowerStep {
  private readonly anchorsW: Float64Array;
  private readonly surrogatesMbps: Float64Array;
  /** Per slot: the curvature that its interference adds to the cost. */
  private readonly bends: Float64Array;

  constructor(link: Link) {
    super(link);
    this.anchorsW = new Float64Array(link.owners.length);
    this.surrogatesMbps = new Float64Array(link.channel.receivers);
    this.bends = new Float64Array(link.owners.length);
  }

  override improve(observe?: CostObserver): void {
    const { link } = this;
    let cost = link.totalCost();
    for (let round = 0; round < LINEARISATIONS.rounds; round++) {
      const before = cost;
      this.solveConvexProblem();
      cost = link.totalCost();
      observe?.(cost);
      if (!(cost < before * (1 - LINEARISATIONS.saving))) return;
    }
  }

  /**
   * It never looks at a true rate.
   * @paper ofdma (18), (23), (30)
   */
  private solveConvexProblem(): void {
    const { link, surrogatesMbps } = this;
    this.anchorsW.set(link.state.interferenceW);
    surrogatesMbps.set(link.state.ratesMbps);
    let cost = link.totalCost();
    for (let round = 0; round < CONVEX_PROBLEM.rounds; round++) {
      const before = cost;
      this.weigh(surrogatesMbps);
      this.priceSurrogate();
      this.damp(surrogatesMbps, true, 0);
      this.dampBends();
      cost = this.advance(before, true);
      if (!(cost < before * (1 - CONVEX_PROBLEM.saving))) return;
    }
  }

  /** Unlike the true rate, the surrogate feels interference on silent slots too, and loses by a fall as by a rise. */
  private priceSurrogate(): void {
    const { link, worths, dampings, anchorsW, bends } = this;
    const { prices } = this.water;
    const { transmitters, gains } = link.channel;
    const { owners } = link;
    const { powersW, interferenceW } = link.state;
    prices.fill(0);
    bends.fill(0);
    for (let slot = 0; slot < owners.length; slot++) {
      const owner = owners[slot];
      if (owner === NOBODY) continue;
      const [row, first] = [owner * owners.length, slot - (slot % transmitters)];
      const signalW = powersW[slot] * gains[row + slot];
      const totalW = interferenceW[slot] + signalW;
      dampings[owner] += signalW / totalW;
      const harm = (worths[owner] * (totalW - anchorsW[slot])) / (anchorsW[slot] * totalW);
      const bend = worths[owner] / (totalW * totalW);
      for (let other = first; other < first + transmitters; other++) {
        if (other === slot) continue;
        const gain = gains[row + other];
        prices[other] += harm * gain;
        bends[other] += bend * gain * gain;
      }
    }
  }

  /** Shortens each slot's step as Newton's method would, for the curvature that water-filling does not know of. */
  private dampBends(): void {
    const { worths, prices, floorsW, dampings } = this.water;
    const { owners, state } = this.link;
    for (let slot = 0; slot < owners.length; slot++) {
      if (owners[slot] === NOBODY) continue;
      const levelW = state.powersW[slot] + floorsW[slot];
      const ownBend = Math.max(prices[slot], worths[slot] / levelW) / levelW;
      dampings[slot] = 1 / (1 / dampings[slot] + (BEND_MARGIN * this.bends[slot]) / ownBend);
    }
  }

  protected override judgedRates(state: PowerState): Float64Array {
    const { link, surrogatesMbps, anchorsW } = this;
    const { owners, mbpsPerNat } = link;
    link.measureSilent(state);
    surrogatesMbps.fill(0);
    for (let slot = 0; slot < owners.length; slot++) {
      const owner = owners[slot];
      if (owner === NOBODY) continue;
      const signalW = state.powersW[slot] * link.channel.gains[owner * owners.length + slot];
      surrogatesMbps[owner] += mbpsPerNat * surrogateNats(signalW, state.interferenceW[slot], anchorsW[slot]);
    }
    return surrogatesMbps;
  }
}
