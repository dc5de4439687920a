import { indices, sum } from '../math/arrays.js';
import { dbToRatio, HZ_PER_MHZ } from '../math/units.js';
import type { Point } from '../network/layout.js';
import type { Positions } from '../network/movement.js';
import { bandNoiseW, meanPowersW } from '../network/small-cells.js';
import { CapacityIntegrals, fadingExponent } from '../papers/delay-aware/effective-capacity.js';
import { DELAY_AWARE } from './adapters/delay-aware.js';
import type { CompareParams } from './parameters.js';
import type { Links } from './scenario.js';

/** Above 0, as two papers take its logarithm, and too low for any method to want. */
const OUT_OF_REACH_BPS = 1;

function integralsFor(bandwidthMHz: number): CapacityIntegrals {
  const { thetaHit, thetaMiss, blockMs } = DELAY_AWARE;
  const thetas = [0, thetaHit, thetaMiss];
  return new CapacityIntegrals(thetas.map((theta) => fadingExponent(theta, blockMs / 1000, bandwidthMHz * HZ_PER_MHZ)));
}

function pointsOf({ xM, yM }: Positions): Point[] {
  return indices(xM.length).map((user) => ({ xM: xM[user], yM: yM[user] }));
}

/** The radio of Jing et al.: small cells on one band, with Rayleigh fading. The macro cell has a band to itself. */
export class Radio {
  private readonly cellSites: Point[];
  private readonly macro: CompareParams;
  private readonly integrals: CapacityIntegrals[];

  /** @param sites the macro cell's last */
  constructor(
    private readonly params: CompareParams,
    private readonly sites: readonly Point[],
  ) {
    this.cellSites = sites.slice(0, -1);
    this.macro = { ...params, powerDbm: params.macroPowerDbm, bandwidthMHz: params.macroBandwidthMHz };
    this.integrals = [params, this.macro].map(({ bandwidthMHz }) => integralsFor(bandwidthMHz));
  }

  private reachBy(powersW: Float64Array): number[][] {
    const cells = this.cellSites.length;
    const { interference, minSinrDb } = this.params;
    const [noiseW, minSinr] = [bandNoiseW(this.params), dbToRatio(minSinrDb)];
    return indices(powersW.length / cells).map((user) => {
      const heardW = powersW.subarray(user * cells, (user + 1) * cells);
      const totalW = sum(heardW);
      const reached: number[] = [];
      for (let cell = 0; cell < cells; cell++) {
        if (heardW[cell] < minSinr * (noiseW + interference * (totalW - heardW[cell]))) continue;
        let at = reached.length;
        for (; at > 0 && heardW[reached[at - 1]] < heardW[cell]; at--) reached[at] = reached[at - 1];
        reached[at] = cell;
      }
      return reached;
    });
  }

  /** Per user, the small cells in reach, strongest first. */
  reachAt(positions: Positions): number[][] {
    return this.reachBy(meanPowersW(this.params, pointsOf(positions), this.cellSites));
  }

  linksAt(positions: Positions): Links {
    const { params, macro, cellSites, sites } = this;
    const cells = cellSites.length;
    const points = pointsOf(positions);
    const powersW = meanPowersW(params, points, cellSites);
    const macroPowersW = meanPowersW(macro, points, sites.slice(-1));
    const reach = this.reachBy(powersW);
    const tables = indices(3).map(() => new Float64Array(points.length * sites.length).fill(OUT_OF_REACH_BPS));
    const enter = (link: number, integrals: CapacityIntegrals, bandwidthMHz: number): void =>
      tables.forEach((table, at) => (table[link] = bandwidthMHz * HZ_PER_MHZ * integrals.bitsPerHz(at)));
    const [ofCells, ofMacro] = this.integrals;
    const [ratios, alone] = [new Float64Array(cells - 1), new Float64Array(0)];
    const [noiseW, macroNoiseW] = [params, macro].map(bandNoiseW);
    reach.forEach((reached, user) => {
      for (const cell of reached) {
        const signalW = powersW[user * cells + cell];
        for (let other = 0, at = 0; other < cells; other++) {
          if (other !== cell) ratios[at++] = (params.interference * powersW[user * cells + other]) / signalW;
        }
        ofCells.setLink(noiseW / signalW, ratios);
        enter(user * sites.length + cell, ofCells, params.bandwidthMHz);
      }
      ofMacro.setLink(macroNoiseW / macroPowersW[user], alone);
      enter(user * sites.length + cells, ofMacro, macro.bandwidthMHz);
    });
    const [rateBps, hitCapacityBps, missCapacityBps] = tables;
    return { reach, rateBps, hitCapacityBps, missCapacityBps };
  }
}
