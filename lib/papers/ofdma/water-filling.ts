import type { Link } from './link.js';

const MAX_NEWTON_STEPS = 30;
const BUDGET_TOLERANCE = 1e-4;
/** Stands in for the price of a slot that disturbs nobody, so that its water level is finite. */
const MIN_PRICE_SHARE = 1e-9;

/**
 * Water-filling in which each watt pays for the interference that it causes. A slot's power moves by its damping of
 * the way to worth / (μ + price) - floor, and μ is set so that the new powers keep the transmitter's budget.
 */
export class WaterFilling {
  /** Per slot: what one more nat is worth, the cost to others of one more watt, and interference over gain. */
  readonly worths: Float64Array;
  readonly prices: Float64Array;
  readonly floorsW: Float64Array;
  readonly dampings: Float64Array;
  /** Per slot: the result. */
  readonly stepsW: Float64Array;
  /** Per transmitter: μ, kept as the start of the next search. */
  private readonly budgetPrices: Float64Array;
  private readonly open: Int32Array;

  constructor(private readonly link: Link) {
    const slots = link.owners.length;
    this.worths = new Float64Array(slots);
    this.prices = new Float64Array(slots);
    this.floorsW = new Float64Array(slots);
    this.dampings = new Float64Array(slots);
    this.stepsW = new Float64Array(slots);
    this.budgetPrices = new Float64Array(link.channel.transmitters);
    this.open = new Int32Array(link.channel.subcarriers);
  }

  /** Sets the steps of one transmitter. With `wake`, its silent slots take part too. */
  fill(from: number, wake: boolean): void {
    const { link, worths, prices, floorsW, dampings, stepsW, open } = this;
    const { transmitters, budgetsW } = link.channel;
    const { powersW } = link.state;
    const budgetW = budgetsW[from];
    let roomW = budgetW;
    let leastPrice = 0;
    let count = 0;
    for (let slot = from; slot < powersW.length; slot += transmitters) {
      stepsW[slot] = 0;
      if (!wake && powersW[slot] === 0) continue;
      roomW -= (1 - dampings[slot]) * powersW[slot];
      if (worths[slot] <= prices[slot] * floorsW[slot]) continue;
      open[count++] = slot;
      leastPrice = Math.max(leastPrice, (MIN_PRICE_SHARE * worths[slot]) / (budgetW + floorsW[slot]) - prices[slot]);
    }
    // Newton's method on the reciprocal of the summed levels, which is concave in μ and nearly straight.
    let budgetPrice = Math.max(this.budgetPrices[from], leastPrice);
    let usedW = 0;
    for (let step = 0; step < MAX_NEWTON_STEPS; step++) {
      let levelsW = 0;
      let fall = 0;
      usedW = 0;
      for (let index = 0; index < count; index++) {
        const slot = open[index];
        const inverse = 1 / (budgetPrice + prices[slot]);
        const levelW = dampings[slot] * worths[slot] * inverse;
        const targetW = levelW - dampings[slot] * floorsW[slot];
        stepsW[slot] = targetW > 0 ? targetW : 0;
        if (!(targetW > 0)) continue;
        usedW += targetW;
        levelsW += levelW;
        fall += levelW * inverse;
      }
      const isFull = Math.abs(usedW - roomW) <= BUDGET_TOLERANCE * roomW;
      if (budgetPrice === leastPrice ? usedW <= roomW : isFull) break;
      const change = fall > 0 ? ((levelsW / fall) * (usedW - roomW)) / (levelsW - usedW + roomW) : -Infinity;
      budgetPrice = Math.max(leastPrice, budgetPrice + change);
    }
    const isBound = budgetPrice > leastPrice;
    this.budgetPrices[from] = isBound ? budgetPrice : 0;
    const fit = usedW > 0 && (isBound || usedW > roomW) ? Math.max(0, roomW) / usedW : 1;
    for (let slot = from; slot < powersW.length; slot += transmitters) {
      stepsW[slot] = fit * stepsW[slot] - dampings[slot] * powersW[slot];
    }
  }
}
