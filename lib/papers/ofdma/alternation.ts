import { Algorithm2 } from './algorithm-2.js';
import { accessCells, backhaulCells } from './cells.js';
import { wholePower } from './cost.js';
import { Link } from './link.js';
import type { OfdmaParams } from './parameters.js';
import type { Allocation, Share, Stage } from './plan.js';
import { PowerStep } from './power.js';
import { SubcarrierStep } from './subcarriers.js';
import { HIT, type Traffic } from './traffic.js';
import type { Period } from './world.js';

export type RadioOptions = Pick<OfdmaParams, 'minRateMbps' | 'deadlineS' | 'powerControl' | 'maxExponent'>;

/** The penalty starts a little above the minimum rate, so that its optimum lies on the allowed side. */
const RATE_MARGIN = 1.1;
const RATE_PENALTY = 100;
/** Keeps a share from rounding to 0 at high exponents. */
const MIN_PULL = 1e-200;

/** One band with its two steps. */
interface Hop {
  link: Link;
  power: PowerStep;
  subcarriers: SubcarrierStep;
}

function hopOf(link: Link, { powerControl }: RadioOptions): Hop {
  const power = powerControl === 'algorithm-2' ? new Algorithm2(link) : new PowerStep(link);
  return { link, power, subcarriers: new SubcarrierStep(link) };
}

/**
 * The state of Algorithm 1 and its steps. They lower Σ weight × (latency / unit)^exponent plus the penalty for low
 * rates: exponent 1 is the paper's weighted sum, and a high one comes close to its maximum.
 */
export class Alternation {
  readonly access: Hop;
  readonly backhaul: Hop;
  /** Per user. A change takes effect with the next stage. */
  readonly weights: Float64Array;
  readonly latenciesS: Float64Array;
  readonly stages: Stage[] = [];
  private exponent = 1;
  private unitS = 1;
  private readonly waitsS: Float64Array;
  /** Per download: β, and how fast the objective falls with ln β. */
  private readonly shares: Float64Array;
  private readonly pulls: Float64Array;
  private readonly stationSums: Float64Array;

  /** The start of Section III-A1: equal powers, and the owners that suit them. */
  constructor(
    { access, backhaul }: Omit<Period, 'requests'>,
    private readonly traffic: Traffic,
    options: RadioOptions,
  ) {
    this.access = hopOf(new Link(access, accessCells(access, traffic)), options);
    this.backhaul = hopOf(new Link(backhaul, backhaulCells(backhaul, traffic)), options);
    this.weights = new Float64Array(access.receivers).fill(1);
    this.latenciesS = new Float64Array(access.receivers);
    this.waitsS = new Float64Array(access.receivers);
    this.shares = new Float64Array(traffic.downloads.length).fill(1);
    this.pulls = new Float64Array(traffic.downloads.length);
    this.stationSums = new Float64Array(backhaul.receivers);
    this.access.link.cost.targetMbps = RATE_MARGIN * options.minRateMbps;
    this.access.link.cost.penalties.fill(RATE_PENALTY);
    // At exponent 1 neither the shares nor the costs depend on the rates, so any will do until there are owners.
    for (const hop of [this.access, this.backhaul]) hop.link.state.ratesMbps.fill(1);
    this.refresh();
    this.stepShares();
    for (const hop of [this.access, this.backhaul]) hop.subcarriers.start();
    this.refresh();
  }

  /** From here on the objective has this exponent and unit, and the present weights and penalties. */
  beginStage(exponent = this.exponent, unitS = this.unitS): void {
    this.exponent = exponent;
    this.unitS = unitS;
    this.stages.push({ exponent, objectives: [this.refresh()] });
  }

  /**
   * One round: shares, powers, subcarriers. Placement and association are at their optimum already, for the reasons
   * given with `ftacpsPlacement` and `contentAssociation`. No step raises the objective.
   * @paper ofdma (33), (35), (36), (37), Algorithm 1, Proposition 1
   */
  sweep(hops: readonly Hop[] = [this.access, this.backhaul]): void {
    const { objectives } = this.stages.at(-1)!;
    for (let pass = 0; pass < (this.exponent === 1 ? 1 : 3); pass++) objectives.push(this.stepShares());
    for (const { power } of hops) {
      power.improve();
      objectives.push(this.refresh());
    }
    for (const { subcarriers } of hops) {
      subcarriers.improve();
      objectives.push(this.refresh());
    }
  }

  /**
   * The shares that minimise Σ pull × (β now / β)^exponent. At exponent 1 that is the objective, and this is the
   * square-root rule; above, it bounds the objective from above and touches it at the present shares.
   */
  private stepShares(): number {
    const { shares, pulls, stationSums } = this;
    const { downloads } = this.traffic;
    const root = 1 / (this.exponent + 1);
    stationSums.fill(0);
    for (let at = 0; at < downloads.length; at++) {
      shares[at] *= (pulls[at] / shares[at]) ** root;
      stationSums[downloads[at].station] += shares[at];
    }
    for (let at = 0; at < downloads.length; at++) shares[at] /= stationSums[downloads[at].station];
    return this.refresh();
  }

  /** Recomputes the latencies, and from them what a rate is worth on each hop. Returns the objective. */
  private refresh(): number {
    const { weights, latenciesS, waitsS, shares, pulls, exponent, unitS } = this;
    const { loadsMbit, downloadOf, downloads } = this.traffic;
    const [access, backhaul] = [this.access.link, this.backhaul.link];
    const [accessMbps, backhaulMbps] = [access.state.ratesMbps, backhaul.state.ratesMbps];
    let objective = 0;
    pulls.fill(MIN_PULL);
    for (let user = 0; user < weights.length; user++) {
      const at = downloadOf[user];
      if (at !== HIT) waitsS[user] = downloads[at].sizeMbit / (shares[at] * backhaulMbps[downloads[at].station]);
      latenciesS[user] = waitsS[user] + loadsMbit[user] / accessMbps[user];
      const marginal = (weights[user] * wholePower(latenciesS[user] / unitS, exponent - 1)) / unitS;
      if (at !== HIT) pulls[at] += marginal * waitsS[user];
      objective += marginal * latenciesS[user] + access.cost.penaltyAt(user, accessMbps[user]);
      // In a plain sum the wait is a constant, which would only hide how far the access band has converged.
      access.cost.delays[user] = exponent === 1 ? 0 : waitsS[user] / unitS;
      access.cost.loads[user] = loadsMbit[user] / unitS;
    }
    access.cost.weights.set(weights);
    access.cost.exponent = backhaul.cost.exponent = exponent;
    backhaul.cost.loads.set(backhaulMbps);
    backhaul.cost.weights.fill(0);
    for (let at = 0; at < downloads.length; at++) backhaul.cost.weights[downloads[at].station] += pulls[at];
    return objective;
  }

  /** A copy of the present decisions. */
  allocation(): Allocation {
    const { association, downloads } = this.traffic;
    const shares = this.access.link.cells.map((): Share[] => []);
    downloads.forEach(({ station, parts }, at) => {
      for (const { content, share } of parts) shares[station].push({ content, share: share * this.shares[at] });
    });
    const [backhaul] = this.backhaul.link.spectra();
    return { association, access: this.access.link.spectra(), backhaul, shares, stages: this.stages };
  }
}
