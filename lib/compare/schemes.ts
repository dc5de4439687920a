import { lastResult } from '../math/remember.js';
import type { Look } from '../study/exhibit.js';
import type { Scheme } from '../study/paper.js';
import type { CompareParams } from './parameters.js';
import { ASSOCIATIONS, PLACEMENTS, playParts, type Placer } from './play.js';
import type { Plan, Planned, World } from './scenario.js';

/** A method is the placement of its name, with this association. */
const METHOD_PARTS: Record<string, { label: string; look: Look; association: string }> = {
  popular: { label: 'Most popular', look: 'baseline1', association: 'strongest' },
  lru: { label: 'LRU', look: 'baseline2', association: 'strongest' },
  lfu: { label: 'LFU', look: 'baseline3', association: 'strongest' },
  // FemtoCaching serves a request from the best cell that holds it, and so does ofdma's rule.
  femtocaching: { label: 'FemtoCaching', look: 'baseline4', association: 'ofdma' },
  jcap: { label: 'jcap', look: 'proposed', association: 'jcap' },
  'multi-location': { label: 'multi-location', look: 'variant', association: 'multi-location' },
  'delay-aware': { label: 'delay-aware', look: 'variant2', association: 'delay-aware' },
  mobility: { label: 'mobility', look: 'variant3', association: 'mobility' },
  ofdma: { label: 'ofdma', look: 'optimum', association: 'ofdma' },
  improved: { label: 'Improved (ours)', look: 'improved', association: 'improved' },
};

export const METHODS = Object.keys(METHOD_PARTS);
export const OURS = 'improved';
/** What an operator would run today, and so the reference of the figures. */
export const TODAY = 'popular';

/** The scheme of a placement with an association: "lru+ofdma", or a method's own name. */
export function crossOf(placement: string, association: string): string {
  return METHOD_PARTS[placement].association === association ? placement : `${placement}+${association}`;
}

export const CROSSES = Object.keys(PLACEMENTS).flatMap((placement) =>
  Object.keys(ASSOCIATIONS).map((association) => crossOf(placement, association)),
);

const plannedIn = lastResult<Map<string, Planned>>();

/** The schemes of a trial share the caches that are filled once. */
function sharedPlacer(world: World, name: string): Placer {
  const planned = plannedIn([world], () => new Map());
  return (known, params, tally) => {
    const placed = planned.get(name) ?? PLACEMENTS[name](known, params, tally);
    if ('begin' in placed) return placed;
    return Promise.resolve(placed).then((caches) => planned.set(name, caches).get(name)!);
  };
}

export const schemes: Record<string, Scheme<CompareParams, World, Plan>> = {};
for (const placement of Object.keys(PLACEMENTS)) {
  for (const association of Object.keys(ASSOCIATIONS)) {
    const name = crossOf(placement, association);
    const { label = name, look }: { label?: string; look?: Look } = METHOD_PARTS[name] ?? {};
    schemes[name] = {
      label,
      look,
      solve: (world, params) => playParts(world, params, sharedPlacer(world, placement), ASSOCIATIONS[association]),
    };
  }
}
