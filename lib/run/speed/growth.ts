import { PAPERS } from '../../papers/index.js';
import type { Row } from '../../study/exhibit.js';
import type { Paper } from '../../study/paper.js';
import { resolveParameters, type Params } from '../../study/parameters.js';
import { knownTo } from '../options.js';
import { inTurn, outputOf, type SpeedCheck } from './measure.js';

export interface GrowthCase {
  paperId: string;
  size: string;
  set: Params;
  scheme: string;
}

/** These grow with the network, and lengths with its root, so that users and stations stay as dense as they were. */
const AMOUNTS = ['users', 'macroUsers', 'stations', 'clusters', 'areaKm2', 'accessSubcarriers', 'backhaulSubcarriers'];
const LENGTHS = ['sideM', 'macroRadiusM'];

function grown(paper: Paper, factor: number): Params {
  const defaults = resolveParameters(paper.parameters, {});
  const scaled = (names: string[], by: number): Params =>
    Object.fromEntries(names.map((name) => [name, Number(defaults[name]) * by]));
  // A district has only so many positions, and further periods only repeat the work.
  const fixed = { positions: 'uniform', periods: 1 };
  return knownTo(paper, { ...scaled(AMOUNTS, factor), ...scaled(LENGTHS, Math.sqrt(factor)), ...fixed });
}

export function growthCases(): GrowthCase[] {
  return PAPERS.flatMap((paper) => {
    const sizes = [1, 10].map((factor) => ({ size: `× ${factor}`, set: grown(paper, factor) }));
    if (paper.id === 'jcap')
      sizes.push({ size: 'city', set: { ...grown(paper, 50), users: 50_000, contents: 10_000 } });
    return sizes.map((size) => ({ paperId: paper.id, scheme: paper.mainSchemes[0], ...size }));
  });
}

export const growthCheck: SpeedCheck = {
  name: 'growth',
  description: 'time and memory of each paper at ten times the users and stations',
  async measure(startProgress, signal) {
    let usualMs = NaN;
    const rows = await inTurn(growthCases(), startProgress, async (one): Promise<Row> => {
      const output = await outputOf('run/speed/growth-child.js', [JSON.stringify(one)], signal);
      const { cpuMs, peakMb } = JSON.parse(output) as { cpuMs: number; peakMb: number };
      if (one.size === '× 1') usualMs = cpuMs;
      const { users, stations } = one.set;
      const timesUsual = one.size === 'city' ? null : cpuMs / usualMs;
      return { paper: one.paperId, scheme: one.scheme, size: one.size, users, stations, cpuMs, timesUsual, peakMb };
    });
    return {
      title: 'Growth with size',
      caption:
        'CPU time of one trial (world, scheme and evaluation), and the peak memory of its process. The area and, ' +
        'in ofdma, the subcarriers grow with the network; ofdma runs one period. The city has 10,000 items.',
      rows,
    };
  },
};
