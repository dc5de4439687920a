import { sumAt } from '../../math/arrays.js';
import { InputError } from '../../math/errors.js';
import { describe, listOf, nonNegativeNumber, wholeNumber, type Reader } from '../../math/validate.js';
import { listsOf } from '../../network/coverage.js';
import { zipfProbabilities } from '../../network/demand.js';
import { overflows } from '../../solvers/capacity.js';
import { catalogueOf, MACRO, slotOf, type Instance } from './instance.js';
import type { MobilityParams } from './parameters.js';
import { freePlacesOf } from './seating.js';

/** A problem written out by hand, without positions. Cells, users and contents count from 0. */
export interface InstanceData {
  /** N_s. */
  places: number[];
  /** D_s. */
  storageMB: number;
  /** d_f. */
  sizesMB: number[];
  /** q_f. Default: Zipf. */
  popularity?: number[];
  /** Per slot and user: the content asked for, and the small cells in range. */
  slots: { requests: number[]; reach: number[][] }[];
  /** Before the first slot. Default: everyone on the macro cell, which is -1, and empty caches. */
  start?: { association?: number[]; placement?: number[][] };
}

function indexBelow(count: number, first = 0): Reader<number> {
  return (value, place) => wholeNumber(value, place, first, count - 1);
}

function setBelow(count: number): Reader<number[]> {
  return (value, place) => [...new Set(listOf(indexBelow(count))(value, place))].sort((a, b) => a - b);
}

/**
 * Checks a problem given as plain data, and weights its requests as `params.requestWeight` says.
 * @throws InputError that names the wrong entry.
 */
export function parseInstance(data: InstanceData, params: MobilityParams): Instance {
  if (!Array.isArray(data?.slots) || data.slots.length === 0) {
    throw new InputError(`slots must be a list of at least one slot, got ${describe(data?.slots)}.`);
  }
  if (params.requestWeight === 'path')
    throw new InputError('requestWeight=path needs positions: draw a world instead.');
  const places = listOf(indexBelow(2 ** 31))(data.places, 'places');
  const sizesMB = listOf(nonNegativeNumber)(data.sizesMB, 'sizesMB');
  if (sizesMB.includes(0)) throw new InputError(`sizesMB[${sizesMB.indexOf(0)}] is 0; a content must have a size.`);
  const perContent = { length: sizesMB.length, per: 'content' };
  const perCell = { length: places.length, per: 'small cell' };
  const perUser = { length: data.slots[0]?.requests?.length, per: 'user' };
  const popularity = listOf(nonNegativeNumber, perContent)(
    data.popularity ?? zipfProbabilities(sizesMB.length, params.zipf),
    'popularity',
  );
  const storageMB = nonNegativeNumber(data.storageMB, 'storageMB');
  const catalogue = catalogueOf({ places, storageMB, sizesMB, popularity }, params);
  const slots = data.slots.map((slot, index) => {
    const requests = listOf(indexBelow(sizesMB.length), perUser)(slot?.requests, `slots[${index}].requests`);
    const reach = listOf(setBelow(places.length), perUser)(slot.reach, `slots[${index}].reach`);
    return slotOf(catalogue, Int32Array.from(requests), listsOf(reach), params.requestWeight !== 'none');
  });
  const { association = slots[0].requests.map(() => MACRO), placement = places.map(() => []) } = data.start ?? {};
  const start = {
    association: Int32Array.from(listOf(indexBelow(places.length, MACRO), perUser)(association, 'start.association')),
    placement: listOf(setBelow(sizesMB.length), perCell)(placement, 'start.placement'),
  };
  start.placement.forEach((contents, cell) => {
    if (!overflows(sumAt(sizesMB, contents), storageMB)) return;
    throw new InputError(`start.placement[${cell}] holds more than the ${storageMB} MB of a cache.`);
  });
  const overloaded = freePlacesOf(catalogue.places, start.association).findIndex((free) => free < 0);
  if (overloaded >= 0) throw new InputError(`start.association gives cell ${overloaded} more users than places.`);
  return { ...catalogue, slots, start, baselineSeed: 0 };
}
