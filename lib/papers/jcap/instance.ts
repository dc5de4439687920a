import { sum } from '../../math/arrays.js';
import { InputError, requireKnown } from '../../math/errors.js';
import { describe, listOf, nonNegativeNumber, orNull, requireObject } from '../../math/validate.js';
import { preferenceOf, type Preference } from '../../network/demand.js';
import { assignmentGraph, type Assignment, type AssignmentGraph } from '../../solvers/assignment-graph.js';

/** The data of (P1), as a file or a notebook gives it. */
export interface InstanceData {
  model?: string;
  /** The format's version: 1, also when left out. */
  version?: number;
  /** l_i */
  itemSizes: number[];
  /** L_c */
  cacheCapacity: number[];
  /** B_c */
  cellCapacity: number[];
  /** b_uc as [user][cell]; null where the cell is out of reach. */
  associationCost: (number | null)[][];
  /** p_ui as [user][item]. Rows are weights, and need not sum to 1. */
  demand: number[][];
}

/** The data of (P1), with sparse reach and each distinct demand row stored once. */
export interface Instance {
  itemSizes: Float64Array;
  cacheCapacity: Float64Array;
  /** Users are the graph's items and cells its bins; weights are b_uc and capacities B_c. */
  reach: AssignmentGraph;
  preferences: Preference[];
  /** Per user, an index into `preferences`. */
  tastes: Int32Array;
}

/** What a scheme decides. */
export interface Plan {
  /** y: per user a cell index, or null for the macro cell. */
  association: (number | null)[];
  /** x: per cell its item indices. */
  placement: number[][];
  /** From a method that proves one: a bound on (1). */
  proof?: { bound: number; optimal: boolean };
  /** From the iterative heuristic: (1) at its infeasible start, and after each half-step. */
  trace?: { start: number; steps: number[] };
}

export function planOf(assignment: Assignment, placement: number[][]): Plan {
  return { association: assignment.map((edge) => edge?.bin ?? null), placement };
}

/** p_u: one user's demand row. */
export function demandOf(instance: Instance, user: number): Float64Array {
  return instance.preferences[instance.tastes[user]].weights;
}

export function totalDemand({ preferences, tastes }: Instance): number {
  const ofTaste = preferences.map(({ weights }) => sum(weights));
  return tastes.reduce((total, taste) => total + ofTaste[taste], 0);
}

const FIELDS = ['itemSizes', 'cacheCapacity', 'cellCapacity', 'associationCost', 'demand'];

function checkHeader(data: unknown): Record<string, unknown> {
  requireObject(data, 'An instance', FIELDS);
  const fields = data as Record<string, unknown>;
  const { model = 'jcap', version = 1 } = fields;
  if (model !== 'jcap') throw new InputError(`model must be "jcap", got ${describe(model)}.`);
  if (version !== 1) throw new InputError(`version is ${describe(version)}, but this release reads version 1.`);
  const missing = FIELDS.filter((name) => !(name in fields));
  if (missing.length === 0) return fields;
  // Extra fields are harmless, unless one is a misspelling of what is missing.
  const stray = Object.keys(fields).find((name) => ![...FIELDS, 'model', 'version'].includes(name));
  if (stray) requireKnown('field', stray, missing);
  throw new InputError(`The instance lacks ${missing.join(', ')}.`);
}

/**
 * Checks a problem given as plain data.
 * @throws InputError that names the field and the position of whatever is wrong.
 */
export function parseInstance(data: unknown): Instance {
  const fields = checkHeader(data);
  const itemSizes = listOf(nonNegativeNumber)(fields.itemSizes, 'itemSizes');
  const cacheCapacity = listOf(nonNegativeNumber)(fields.cacheCapacity, 'cacheCapacity');
  const perCell = { length: cacheCapacity.length, per: 'cell, as in cacheCapacity' };
  const cellCapacity = listOf(nonNegativeNumber, perCell)(fields.cellCapacity, 'cellCapacity');
  const costs = listOf(listOf(orNull(nonNegativeNumber), perCell))(fields.associationCost, 'associationCost');
  const perItem = { length: itemSizes.length, per: 'item, as in itemSizes' };
  const perUser = { length: costs.length, per: 'user, as in associationCost' };
  const demand = listOf(listOf(nonNegativeNumber, perItem), perUser)(fields.demand, 'demand');
  if (!Number.isFinite(sum(demand.map(sum)))) throw new InputError('demand is too large to add up. Scale it down.');

  const preferences: Preference[] = [];
  const tasteOfRow = new Map<string, number>();
  const tastes = Int32Array.from(demand, (row) => {
    const key = row.join();
    const taste = tasteOfRow.get(key) ?? preferences.push(preferenceOf(Float64Array.from(row))) - 1;
    tasteOfRow.set(key, taste);
    return taste;
  });
  const options = costs.map((row) => row.flatMap((weight, bin) => (weight === null ? [] : [{ bin, weight }])));
  return {
    itemSizes: Float64Array.from(itemSizes),
    cacheCapacity: Float64Array.from(cacheCapacity),
    reach: assignmentGraph(Float64Array.from(cellCapacity), options),
    preferences,
    tastes,
  };
}

/** The inverse of `parseInstance`. */
export function instanceData(instance: Instance): InstanceData {
  const { capacities, ofItem } = instance.reach;
  return {
    model: 'jcap',
    version: 1,
    itemSizes: Array.from(instance.itemSizes),
    cacheCapacity: Array.from(instance.cacheCapacity),
    cellCapacity: Array.from(capacities),
    associationCost: ofItem.map((edges) =>
      Array.from(capacities, (_, cell) => edges.find((edge) => edge.bin === cell)?.weight ?? null),
    ),
    demand: ofItem.map((_, user) => Array.from(demandOf(instance, user))),
  };
}
