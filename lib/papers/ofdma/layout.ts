import { indices } from '../../math/arrays.js';
import type { Random, Streams } from '../../math/random.js';
import {
  boundingBox,
  nearest,
  sitesInReach,
  squaredDistanceM2,
  type District,
  type Point,
} from '../../network/layout.js';
import type { OfdmaParams } from './parameters.js';
import { MACRO } from './plan.js';

/** Of the sites, the macro station comes first. */
export type Layout = Required<Pick<District, 'sites' | 'users'>>;

function pointInDisc(random: Random, { xM, yM }: Point, radiusM: number): Point {
  const [distanceM, angle] = [radiusM * Math.sqrt(random()), 2 * Math.PI * random()];
  return { xM: xM + distanceM * Math.cos(angle), yM: yM + distanceM * Math.sin(angle) };
}

function middleOf(points: readonly Point[]): Point {
  const { low, high } = boundingBox(points);
  return { xM: (low.xM + high.xM) / 2, yM: (low.yM + high.yM) / 2 };
}

function nearestFew(centre: Point, points: readonly Point[], count: number): Point[] {
  return points.toSorted((a, b) => squaredDistanceM2(centre, a) - squaredDistanceM2(centre, b)).slice(0, count);
}

/** As in Section V: a few users outside the femto cells, and the others inside them as far as there are any. */
function chooseUsers(given: readonly Point[], sites: Point[], params: OfdmaParams): Point[] {
  const [inside, outside]: Point[][] = [[], []];
  const femtos = sites.slice(1);
  for (const user of nearestFew(sites[MACRO], given, given.length)) {
    (sitesInReach(user, femtos, params.femtoRadiusM).length > 0 ? inside : outside).push(user);
  }
  return [...outside.splice(0, params.macroUsers), ...inside, ...outside].slice(0, params.users);
}

/**
 * The layout of Section V. The model has one macro cell, so of a given district it takes the middle: the most central
 * site is the macro station, and the sites nearest to it are the femto stations. What is not given is drawn.
 */
export function drawLayout(params: OfdmaParams, streams: Streams, given: Partial<District> = {}): Layout {
  const [siteRandom, userRandom] = [streams('sites'), streams('users')];
  const middle = middleOf(given.users ?? given.sites ?? [{ xM: 0, yM: 0 }]);
  const macro = given.sites ? given.sites[nearest(middle, given.sites)] : middle;
  const femtos = params.stations - 1;
  const sites = given.sites
    ? nearestFew(macro, given.sites, params.stations)
    : [macro, ...indices(femtos).map(() => pointInDisc(siteRandom, macro, params.macroRadiusM))];
  const drawUser = (user: number): Point =>
    user < params.macroUsers || femtos === 0
      ? pointInDisc(userRandom, sites[MACRO], params.macroRadiusM)
      : pointInDisc(userRandom, sites[1 + ((user - params.macroUsers) % femtos)], params.femtoRadiusM);
  const users = given.users ? chooseUsers(given.users, sites, params) : indices(params.users).map(drawUser);
  return { sites, users };
}
