import { sum } from '../../math/arrays.js';
import type { Table } from '../../study/exhibit.js';
import { parameterInfo } from '../../study/parameters.js';
import { parameters, type OfdmaParams } from './parameters.js';

export interface ConstraintCount {
  problem: string;
  step: string;
  printed: number;
  counted: number;
}

/**
 * Table III as printed, beside a count of the constraints that each subproblem lists. As in the paper, the bounds and
 * integrality of single variables are left out.
 * @paper ofdma Table III
 */
export function constraintCounts(params: OfdmaParams): ConstraintCount[] {
  const { stations: S, users: U, contents: C, accessSubcarriers, backhaulSubcarriers } = params;
  const B = S - 1;
  const triples = S * U * C;
  const placement = { '4b': S, '4g': U, '4h': S * U, '4k': S, '10c': U, '11': triples };
  const power = { '4e': S, '4f': 1, '14c, e, f': 3 * triples, '14d': U, '18b': U, '18c': triples };
  const exclusive = { '4h': S * U, '4i': S * accessSubcarriers, '4j': backhaulSubcarriers };
  const subcarriers = { '4d': U, '4e': S, '4f': 1, ...exclusive, '20b, c, e, f': 4 * triples, '20d': U };
  const [first, second, third] = [placement, power, subcarriers].map((lists) => sum(Object.values(lists)));
  const T1 = 2 + 2 * B + (B + 3) * U + (B + 1) * U * C;
  const T2 = 1 + B + 2 * U + 4 * (B + 1) * U * C;
  const T3 = 1 + backhaulSubcarriers + 2 * U + (B + 1) * (1 + U + accessSubcarriers) + 4 * (B + 1) * U * C;
  const printed = {
    'CP-PF': [T1, T2, T3],
    'DP-PF': [T1 - (B + 1), T2, T3],
    'CP-MMF': [T1 + 1, T2 + 1, T3 + 1],
    'DP-MMF': [T1 - B, T2 + 1, T3 + 1],
  };
  return Object.entries(printed).flatMap(([problem, counts]) => {
    // Delivery drops (4b); min-max adds (26b).
    const [isDelivery, extra] = [problem.startsWith('DP'), problem.endsWith('MMF') ? 1 : 0];
    const steps = [isDelivery ? 'β, θ' : 'ρ, β, θ', 'p', 'γ'];
    return [first - (isDelivery ? placement['4b'] : 0), second, third].map((counted, at) => ({
      problem,
      step: steps[at],
      printed: counts[at],
      counted: counted + extra,
    }));
  });
}

export function constraintTable(params: OfdmaParams): Table {
  return {
    title: 'Table III: constraints in each subproblem',
    caption:
      `The paper’s formulas at B = ${params.stations - 1}, U = ${params.users}, C = ${params.contents}, ` +
      'and our count of the constraints that (12), (18) and (20) list. Our solver builds none of these programmes.',
    rows: constraintCounts(params).map((row) => ({ ...row })),
  };
}

export function parameterTable(params: OfdmaParams): Table {
  const rows = Object.entries(params).flatMap(([name, used]) => {
    const { origin, meaning, unit = '', default: printed } = parameterInfo(parameters, name);
    return 'paper' in origin && origin.paper === 'Table IV' ? [{ name, meaning, unit, printed, used }] : [];
  });
  return {
    title: 'Table IV: system parameters',
    caption:
      'Path loss is 128.1 + 37.6 log10(d / km) dB, with Rayleigh fading on every subcarrier. ' +
      `The paper prints the interferer’s level per hertz; here it is per ${params.interfererPer}.`,
    rows,
  };
}
