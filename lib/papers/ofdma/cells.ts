import { indices, unique } from '../../math/arrays.js';
import { InfeasibleError } from '../../math/errors.js';
import { counted } from '../../math/format.js';
import type { Channel } from './channel.js';
import { MACRO } from './plan.js';
import type { Traffic } from './traffic.js';

export function stationName(station: number): string {
  return station === MACRO ? 'the macro station' : `femto station ${station}`;
}

/**
 * Per station, its users.
 * @throws InfeasibleError if one of them would be left without a subcarrier.
 * @paper ofdma (4i)
 */
export function accessCells({ transmitters, subcarriers }: Channel, { association }: Traffic): Int32Array[] {
  const cells = indices(transmitters).map((): number[] => []);
  association.forEach((station, user) => cells[station].push(user));
  return cells.map((users, station) => {
    if (users.length <= subcarriers) return Int32Array.from(users);
    throw new InfeasibleError(
      `The cell of ${stationName(station)} has more users (${users.length}) than subcarriers (${subcarriers}), ` +
        'and each user needs one of its own. Raise accessSubcarriers or lower users.',
    );
  });
}

/**
 * The data centre's one cell: the stations that have a miss.
 * @throws InfeasibleError if one of them would be left without a subcarrier.
 * @paper ofdma (4j)
 */
export function backhaulCells({ subcarriers }: Channel, { downloads }: Traffic): Int32Array[] {
  const stations = Int32Array.from(unique(downloads.map((download) => download.station))).sort();
  if (stations.length <= subcarriers) return [stations];
  throw new InfeasibleError(
    `${counted(stations.length, 'station')} need the backhaul, which has only ${counted(subcarriers, 'subcarrier')}. ` +
      'Raise backhaulSubcarriers or lower stations.',
  );
}
