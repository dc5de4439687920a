import { indices } from '../math/arrays.js';
import { randomIndex, randomStreams } from '../math/random.js';
import { uniformPoint, type District, type Point } from './layout.js';

const BLOCK_M = 100;
const [BLOCKS_EAST, BLOCKS_NORTH] = [18, 10];

/** An invented city centre with as many sites (125) and users (816) as the Melbourne files. Sites line a street grid. */
export function syntheticDistrict(): District {
  const random = randomStreams(0, 0)('synthetic district');
  const area = { low: { xM: 0, yM: 0 }, high: { xM: BLOCKS_EAST * BLOCK_M, yM: BLOCKS_NORTH * BLOCK_M } };
  const onStreet = (): Point =>
    random() < 0.5
      ? { ...uniformPoint(random, area), xM: BLOCK_M * randomIndex(random, BLOCKS_EAST + 1) }
      : { ...uniformPoint(random, area), yM: BLOCK_M * randomIndex(random, BLOCKS_NORTH + 1) };
  return {
    sites: indices(125).map(onStreet),
    users: indices(816).map(() => uniformPoint(random, area)),
    credit: 'Synthetic district of our own making, not Melbourne; "cellcache data eua" fetches the real one.',
  };
}
