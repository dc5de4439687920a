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
  schemes: readonly string[];
}

/** The power of the factor by which a parameter grows, so that users and stations stay as dense as they were. */
const GROWTH = { users: 1, macroUsers: 1, stations: 1, clusters: 1, areaKm2: 1, sideM: 0.5, macroRadiusM: 0.5 };

function grown(paper: Paper, factor: number): Params {
  const defaults = resolveParameters(paper.parameters, {});
  const scaled = Object.entries(GROWTH).map(
    ([name, power]) => [name, Number(defaults[name]) * factor ** power] as const,
  );
  // A district has only so many positions.
  return knownTo(paper, { ...Object.fromEntries(scaled), positions: 'uniform' });
}

export function growthCases(): GrowthCase[] {
  return PAPERS.flatMap((paper) => {
    const paperId = paper.id;
    const cases = [1, 10].map((factor) => ({
      paperId,
      size: `× ${factor}`,
      set: grown(paper, factor),
      schemes: paper.mainSchemes,
    }));
    if (paperId !== 'jcap') return cases;
    const set = { ...grown(paper, 50), users: 50_000, contents: 10_000 };
    return [...cases, { paperId, size: 'city', set, schemes: ['iterative'] }];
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
      return { paper: one.paperId, size: one.size, users, stations, cpuMs, timesUsual, peakMb };
    });
    return {
      title: 'Growth with size',
      caption:
        'CPU time of one trial of the paper’s main schemes at the quick preset, and the peak memory of its process. ' +
        'The area grows with the network. The city has 10,000 items and runs iterative alone.',
      rows,
    };
  },
};
