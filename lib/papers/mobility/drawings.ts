import { indices, sum } from '../../math/arrays.js';
import { counted } from '../../math/format.js';
import { randomStreams } from '../../math/random.js';
import type { Point } from '../../network/layout.js';
import { pathOf } from '../../network/movement.js';
import type { Drawing, Spot } from '../../study/exhibit.js';
import type { FigureSpec } from '../../study/paper.js';
import { cachesOf } from './caches.js';
import { evaluate } from './evaluate.js';
import { MACRO, type Plan } from './instance.js';
import { LazyAssociation } from './lazy-association.js';
import { withDefaults, type MobilityParams } from './parameters.js';
import { proposed } from './schemes.js';
import { UNSEATED } from './seating.js';
import { drawWorld, type World } from './world.js';

const USERS_ON_MAP = 3;

function spotOf({ xM, yM }: Point): Spot {
  return { x: xM, y: yM };
}

/** The cells' coverage, and the walks of the first few users with the station that a plan gives them in each slot. */
export function handoverMap(
  world: World,
  { association }: Plan,
  { title, caption, radiusM }: { title: string; caption?: string; radiusM: number },
): Drawing {
  const sites = world.sites.map(spotOf);
  const history = [world.start.association, ...association];
  const paths = indices(Math.min(USERS_ON_MAP, history[0].length)).map((user) =>
    pathOf(world.tracks, user).map(spotOf),
  );
  const stops = paths.flatMap((path, user) =>
    path.slice(1).map((at, index) => ({ at, from: history[index][user], to: history[index + 1][user] })),
  );
  const where = (test: (from: number, to: number) => boolean): Spot[] =>
    stops.filter(({ from, to }) => test(from, to)).map(({ at }) => at);
  const [stays, toCell, toMacro] = [
    where((from, to) => from === to),
    where((from, to) => from !== to && to !== MACRO),
    where((from, to) => from !== to && to === MACRO),
  ];
  const links = stops.flatMap(({ at, to }) => (to === MACRO ? [] : [[at, sites[to]]]));
  return {
    title,
    caption,
    axes: { x: { label: 'East (m)' }, y: { label: 'North (m)' } },
    layers: [
      { kind: 'discs', name: 'Coverage', at: sites, radius: radiusM },
      { kind: 'paths', name: 'Link to the serving cell', look: 'bound', paths: links },
      { kind: 'paths', name: 'Walk', look: 'proposed', paths, arrows: true },
      { kind: 'markers', name: 'Small cell', look: 'baseline2', at: sites, large: true },
      { kind: 'markers', name: `Same station (${stays.length})`, look: 'proposed', at: stays },
      { kind: 'markers', name: `Handover to a small cell (${toCell.length})`, look: 'baseline1', at: toCell },
      { kind: 'markers', name: `Handover to the macro cell (${toMacro.length})`, look: 'optimum', at: toMacro },
    ],
  };
}

/** What each step of one slot decided, in words. */
function slotStory(world: World, params: MobilityParams, plan: Plan, index: number): string[] {
  const before = Int32Array.from(plan.association[index - 1] ?? world.start.association);
  const after = Int32Array.from(plan.association[index]);
  const [old, fresh] = [plan.placement[index - 1] ?? world.start.placement, plan.placement[index]];
  const { requests } = world.slots[index];
  const lacking = (held: number[][], others: number[][]): number =>
    sum(held.map((contents, cell) => contents.filter((content) => !others[cell].includes(content)).length));
  const onCells = (stations: Int32Array): number => stations.filter((station) => station !== MACRO).length;
  const hits = (stations: Int32Array): number =>
    stations.filter((station, user) => station !== MACRO && fresh[station].includes(requests[user])).length;
  const lazy = new LazyAssociation(world, params);
  const kept = lazy.keep(index, before, cachesOf(world, fresh));
  const keptCount = kept.filter((station) => station !== UNSEATED).length;
  const { transmissionBySlot, handoversBySlot } = evaluate(world, plan, params);
  return [
    `Association X(${index})\n${counted(onCells(before), 'user')} on small cells,\n${before.length - onCells(before)} on the macro cell`,
    `Slot ${index + 1} begins\nUsers move, and ask for\n${counted(new Set(requests).size, 'different content')}`,
    `Algorithm 1: caches Y(${index + 1})\nDrops ${lacking(old, fresh)} copies, fetches ${lacking(fresh, old)}, holds ${fresh.flat().length}`,
    `Algorithm 2, step 1\nKeeps ${counted(keptCount, 'user')} in place; seating the rest brings the hits to ${hits(lazy.startFrom(index, kept))}`,
    `Algorithm 2, step 2: X(${index + 1})\nSwaps bring the hits to ${hits(after)}`,
    `Costs of the slot\nHandover (4): ${handoversBySlot[index]} units\nTransmission (5):\n${transmissionBySlot[index].toPrecision(3)} USD`,
  ];
}

/** The order of one slot's decisions, with the numbers of the middle slot of a run. */
function decisionOrder(world: World, params: MobilityParams, plan: Plan, caption: string): Drawing {
  const story = slotStory(world, params, plan, Math.floor((world.slots.length - 1) / 2));
  const [width, height] = [8, 3.2];
  const centres = [
    [0, 5],
    [0, 0],
    [10, 0],
    [10, 5],
    [20, 5],
    [20, 0],
  ];
  const boxes = centres.map(([x, y], step) => ({ x, y, width, height, text: story[step] }));
  const arrow = (x1: number, y1: number, x2: number, y2: number): Spot[] => [
    { x: x1, y: y1 },
    { x: x2, y: y2 },
  ];
  const arrows = [
    arrow(4, 3.4, 6, 1.6),
    arrow(4, 0, 6, 0),
    arrow(4, 5, 6, 5),
    arrow(10, 1.6, 10, 3.4),
    arrow(14, 5, 16, 5),
    arrow(20, 3.4, 20, 1.6),
  ];
  const labels = [
    [5.4, 2.9],
    [5, 0.5],
    [5, 5.5],
    [10.5, 2.5],
  ].map(([x, y], step) => ({ x, y, text: '①②③④'[step] }));
  return {
    title: 'Fig. 2: first the caches, then the association',
    caption: `The caches follow from the last association ① and the new requests ②; the association from the last one ③ and the new caches ④. ${caption}`,
    layers: [
      { kind: 'boxes', boxes: [boxes[0], boxes[1], boxes[5]] },
      { kind: 'boxes', look: 'baseline1', boxes: [boxes[2]] },
      { kind: 'boxes', look: 'proposed', boxes: boxes.slice(3, 5) },
      { kind: 'paths', paths: arrows, arrows: true },
      { kind: 'labels', labels },
    ],
  };
}

/** A drawing of the proposed scheme's run in the first trial of the other figures. */
function ofFirstTrial(id: string, draw: typeof decisionOrder): FigureSpec {
  return {
    id,
    experiments: [{ schemes: ['proposed'], trials: { quick: 1, paper: 1 } }],
    draw: ([{ plan }]) => {
      const { paper, points, seed, inputs } = plan;
      const params = withDefaults(points[0]);
      const world = drawWorld(params, randomStreams(seed, 0), inputs);
      const caption = `Drawn from one trial of the proposed scheme; seed ${seed}. ${paper.describeData(inputs)}`;
      return draw(world, params, proposed(world, params), caption);
    },
  };
}

export const drawings: FigureSpec[] = [
  ofFirstTrial('fig-1', (world, { radiusM, users, slots }, plan, caption) =>
    handoverMap(world, plan, {
      title: 'Fig. 1: small cells, walks and handovers',
      caption: `The first ${Math.min(USERS_ON_MAP, users)} of ${counted(users, 'user')}, with a marker for each of ${counted(slots, 'slot')}. The macro cell covers everything. ${caption}`,
      radiusM,
    }),
  ),
  ofFirstTrial('fig-2', decisionOrder),
];
