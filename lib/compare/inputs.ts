import { InputError } from '../math/errors.js';
import { counted, formatNumber } from '../math/format.js';
import { catalogueDefaults, checkCatalogue } from '../network/request-log.js';
import { districtOf } from '../papers/mobility/world.js';
import type { Inputs } from '../study/paper.js';
import { resolveParameters, type Params } from '../study/parameters.js';
import { parameters, type CompareParams } from './parameters.js';

/** Each is some hundred megabytes on a worker. */
const MAX_ENTRIES = { links: 1e7, requests: 2e6, demand: 3e7, caches: 5e7 };

export function defaultsFrom({ district, requests, tracks }: Inputs): Params {
  const own = resolveParameters(parameters, {});
  return {
    ...(district?.sites && { stations: Math.min(own.stations, district.sites.length) }),
    ...catalogueDefaults(requests, own.contents),
    ...(tracks && { slotS: Math.min(own.slotS, tracks.durationS / (own.pastSlots + own.slots)) }),
  };
}

export function replacedBy({ requests, tracks }: Inputs): string[] {
  return [
    ...(tracks ? ['speedMps'] : []),
    ...(requests ? ['privateShare'] : []),
    ...(requests?.sizesBytes ? ['minSizeMbit', 'maxSizeMbit'] : []),
  ];
}

/** Refuses a world that the given data, or memory, cannot hold. */
export function checkParameters(params: CompareParams, inputs: Inputs): void {
  const { users, stations, contents, slots, pastSlots, slotS, minSizeMbit, maxSizeMbit } = params;
  const { tracks } = inputs;
  if (minSizeMbit > maxSizeMbit) {
    throw new InputError(`minSizeMbit (${minSizeMbit}) is above maxSizeMbit (${maxSizeMbit}).`);
  }
  checkCatalogue(inputs.requests, params);
  const sites = (tracks ? inputs.district : districtOf(inputs))?.sites;
  if (sites && stations > sites.length) {
    throw new InputError(`stations is ${stations}, but the district has only ${counted(sites.length, 'site')}.`);
  }
  const neededS = (pastSlots + slots) * slotS;
  if (tracks && neededS > tracks.durationS * (1 + 1e-9)) {
    throw new InputError(
      `(pastSlots + slots) × slotS is ${formatNumber(neededS)} s, but ${tracks.source.file} covers only ` +
        `${formatNumber(tracks.durationS)} s.`,
    );
  }
  const needs = [
    ['users × stations × slots', users * stations * slots, MAX_ENTRIES.links],
    ['users × (pastSlots + slots)', users * (pastSlots + slots), MAX_ENTRIES.requests],
    ['users × contents', users * contents, MAX_ENTRIES.demand],
    ['stations × contents × slots', stations * contents * slots, MAX_ENTRIES.caches],
  ] as const;
  for (const [product, needed, limit] of needs) {
    if (needed <= limit) continue;
    throw new InputError(`${product} is ${counted(needed, 'number')}; ${counted(limit, 'number')} fit.`);
  }
}
