import { maximum, sum } from '../../math/arrays.js';
import { evaluate, type RawCosts } from './evaluate.js';
import type { Instance } from './instance.js';
import type { MobilityParams } from './parameters.js';
import { mcma, mcra, proposed, rcpa } from './schemes.js';

/** The slopes of Z₁ and Z₂ in one slot: what a dollar and a handover unit add to (6a). */
export interface Slopes {
  perUsd: number;
  perHandover: number;
}

export type NormalisedCosts = {
  cost: number;
  transmissionPart: number;
  handoverPart: number;
  costBySlot: number[];
  runningCost: number[];
};

/** Per slot, one over the maximum. A cost that no reference has at all counts 0. */
function inverseMaxima(series: readonly number[][], isPerSlot: boolean): number[] {
  const maxima = series[0].map((_, slot) => maximum(series.map((values) => values[slot])));
  const overall = maximum(maxima);
  return maxima.map((inSlot) => 1 / (isPerSlot ? inSlot : overall)).map((slope) => (slope < Infinity ? slope : 0));
}

function slopesOf(references: readonly RawCosts[], params: MobilityParams): Slopes[] {
  const slopes = (name: keyof RawCosts): number[] =>
    inverseMaxima(
      references.map((costs) => costs[name]),
      params.normaliser === 'per-slot',
    );
  const perHandover = slopes('handoversBySlot');
  return slopes('transmissionBySlot').map((perUsd, slot) => ({
    perUsd,
    perHandover: params.handoverWeight * perHandover[slot],
  }));
}

/**
 * Objective (6a) under given slopes.
 * @paper mobility (6a)
 */
export function objective({ transmissionBySlot, handoversBySlot }: RawCosts, slopes: Slopes[]): NormalisedCosts {
  const transmission = slopes.map(({ perUsd }, slot) => perUsd * transmissionBySlot[slot]);
  const handover = slopes.map(({ perHandover }, slot) => perHandover * handoversBySlot[slot]);
  const costBySlot = transmission.map((part, slot) => part + handover[slot]);
  let total = 0;
  const runningCost = costBySlot.map((cost, slot) => (total += cost) / (slot + 1));
  return {
    cost: total / slopes.length,
    transmissionPart: sum(transmission) / slopes.length,
    handoverPart: sum(handover) / slopes.length,
    costBySlot,
    runningCost,
  };
}

/** Objective (6a), where `references` are the paper's four schemes on the same world. */
export function normalise(own: RawCosts, references: readonly RawCosts[], params: MobilityParams): NormalisedCosts {
  return objective(own, slopesOf(params.normaliser === 'own' ? [own] : references, params));
}

/** The slopes by which a plan will be judged. Its own maxima cannot be planned for, so the shared ones stand in. */
export function referenceSlopes(instance: Instance, params: MobilityParams): Slopes[] {
  const references = [proposed, mcma, mcra, rcpa].map((scheme) => evaluate(instance, scheme(instance, params), params));
  return slopesOf(references, params);
}
