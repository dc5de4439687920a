import { InputError } from '../math/errors.js';
import { counted } from '../math/format.js';
import type { Source } from '../network/source.js';
import type { Coordinates, Pair } from './coordinates.js';
import { Growing } from './growing.js';
import { LIMITS } from './limits.js';
import { Names } from './names.js';

/** Recorded positions in the order of the file, each with its track. */
export class Fixes {
  readonly names = new Names();
  readonly track = new Growing(Int32Array);
  readonly east = new Growing(Float64Array);
  readonly north = new Growing(Float64Array);

  add(name: string, [east, north]: Pair): void {
    if (this.track.length === LIMITS.fixes) {
      throw new InputError(`There are over ${counted(LIMITS.fixes, 'position')}, the limit for tracks. Take a part.`);
    }
    this.track.push(this.names.numberOf(name));
    this.east.push(east);
    this.north.push(north);
  }
}

/** What the reader of one format of tracks gives. */
export interface RawTracks {
  fixes: Fixes;
  /** Per fix. */
  timesS: Float64Array;
  /** Whether times count from 1970. */
  dated: boolean;
  unit: Coordinates['unit'];
  source: Omit<Source, 'kind' | 'count'>;
}
