import type { Random } from '../math/random.js';
import type { Point } from './layout.js';

/** Where every user is at one instant. */
export interface Positions {
  xM: Float64Array;
  yM: Float64Array;
}

/** Positions at equal steps of time, from time 0. */
export type Tracks = Positions[];

/** A straight stretch of a walk. */
export interface Leg {
  to: Point;
  speedMps: number;
}

export interface Clock {
  steps: number;
  stepS: number;
}

/** Waypoints that coincide would take no time for ever; after this many the walker rests until the step ends. */
const MAX_LEGS_PER_STEP = 1000;

/**
 * A walker's position at time 0 and after each step. Time left over at a waypoint goes into the next leg.
 * @example walk({ xM: 0, yM: 0 }, () => ({ to: { xM: 9, yM: 0 }, speedMps: 1 }), { steps: 3, stepS: 1 }) // 0, 1, 2, 3 m
 */
export function walk(start: Point, nextLeg: () => Leg, { steps, stepS }: Clock): Point[] {
  const path = [start];
  let here = start;
  let leg = nextLeg();
  for (let step = 0; step < steps; step++) {
    let leftS = stepS;
    for (let legs = 0; legs < MAX_LEGS_PER_STEP; legs++) {
      const eastM = leg.to.xM - here.xM;
      const northM = leg.to.yM - here.yM;
      const distanceM = Math.sqrt(eastM * eastM + northM * northM);
      const rangeM = leg.speedMps * leftS;
      if (rangeM < distanceM) {
        here = { xM: here.xM + (eastM * rangeM) / distanceM, yM: here.yM + (northM * rangeM) / distanceM };
        break;
      }
      if (distanceM > 0) leftS = Math.max(0, leftS - distanceM / leg.speedMps);
      here = leg.to;
      leg = nextLeg();
    }
    path.push(here);
  }
  return path;
}

/** Tracks from one path per user, each with `instants` points. */
export function tracksOf(users: number, instants: number, pathOfUser: (user: number) => readonly Point[]): Tracks {
  const xM = new Float64Array(users * instants);
  const yM = new Float64Array(users * instants);
  for (let user = 0; user < users; user++) {
    const path = pathOfUser(user);
    for (let instant = 0; instant < instants; instant++) {
      xM[instant * users + user] = path[instant].xM;
      yM[instant * users + user] = path[instant].yM;
    }
  }
  return Array.from({ length: instants }, (_, instant) => ({
    xM: xM.subarray(instant * users, (instant + 1) * users),
    yM: yM.subarray(instant * users, (instant + 1) * users),
  }));
}

export function pathOf(tracks: Tracks, user: number): Point[] {
  return tracks.map(({ xM, yM }) => ({ xM: xM[user], yM: yM[user] }));
}

export interface WaypointModel extends Clock {
  users: number;
  minSpeedMps: number;
  maxSpeedMps: number;
  /** Draws a start or a waypoint. */
  drawPoint: (random: Random) => Point;
}

/** Random-waypoint movement without pauses, at a uniform speed drawn per leg. More users leave the first ones' paths. */
export function randomWaypoint(random: Random, model: WaypointModel): Tracks {
  const { users, steps, minSpeedMps, maxSpeedMps, drawPoint } = model;
  const nextLeg = (): Leg => ({
    to: drawPoint(random),
    speedMps: minSpeedMps + random() * (maxSpeedMps - minSpeedMps),
  });
  return tracksOf(users, steps + 1, () => walk(drawPoint(random), nextLeg, model));
}

/** For how many more steps a user who keeps the velocity of the last step stays within `radiusM` of a site. */
export function stepsInReach(before: Point, now: Point, site: Point, radiusM: number): number {
  const stepX = now.xM - before.xM;
  const stepY = now.yM - before.yM;
  const offsetX = now.xM - site.xM;
  const offsetY = now.yM - site.yM;
  const slack = radiusM * radiusM - offsetX * offsetX - offsetY * offsetY;
  if (slack < 0) return 0;
  const squaredStep = stepX * stepX + stepY * stepY;
  if (squaredStep === 0) return Infinity;
  const outwards = offsetX * stepX + offsetY * stepY;
  return Math.floor((Math.sqrt(outwards * outwards + squaredStep * slack) - outwards) / squaredStep);
}
