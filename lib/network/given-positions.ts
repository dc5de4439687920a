import { InputError } from '../math/errors.js';
import { counted } from '../math/format.js';
import type { District } from './layout.js';

/** Refuses more stations or users than a given district has. */
export function requirePositions(district: District | undefined, wanted: { stations: number; users: number }): void {
  const given = { stations: district?.sites, users: district?.users };
  for (const name of ['stations', 'users'] as const) {
    const count = given[name]?.length ?? Infinity;
    if (wanted[name] <= count) continue;
    throw new InputError(`${name} is ${wanted[name]}, but the data has only ${counted(count, 'position')}.`);
  }
}
