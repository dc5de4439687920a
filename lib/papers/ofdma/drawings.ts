import type { Point } from '../../network/layout.js';
import type { Drawing, Spot } from '../../study/exhibit.js';
import type { Layout } from './layout.js';
import type { Allocation } from './plan.js';

/** Stations and users on a map around the macro station. Give an allocation to show who is served by whom. */
export function networkMap(
  { layout }: { layout: Layout },
  options: { title: string; caption?: string; femtoRadiusM?: number; macroRadiusM?: number; allocation?: Allocation },
): Drawing {
  const { title, caption, femtoRadiusM, macroRadiusM, allocation } = options;
  const [centre] = layout.sites;
  const spotOf = ({ xM, yM }: Point): Spot => ({ x: xM - centre.xM, y: yM - centre.yM });
  const [sites, users] = [layout.sites.map(spotOf), layout.users.map(spotOf)];
  const [macro, femtos] = [sites.slice(0, 1), sites.slice(1)];
  const links = allocation && users.map((user, index) => [user, sites[allocation.association[index]]]);
  return {
    title,
    caption,
    axes: { x: { label: 'East of the macro station (m)' }, y: { label: 'North of the macro station (m)' } },
    layers: [
      ...(macroRadiusM ? [{ kind: 'discs' as const, at: macro, radius: macroRadiusM }] : []),
      ...(femtoRadiusM
        ? [{ kind: 'discs' as const, look: 'baseline2' as const, at: femtos, radius: femtoRadiusM }]
        : []),
      ...(links ? [{ kind: 'paths' as const, name: 'Association', paths: links }] : []),
      { kind: 'markers', name: `User (${users.length})`, look: 'proposed', at: users },
      { kind: 'markers', name: `Femto station (${femtos.length})`, look: 'baseline2', at: femtos, large: true },
      { kind: 'markers', name: 'Macro station', look: 'baseline1', at: macro, large: true },
    ],
  };
}

export function twoPhases(): Drawing {
  const box = (x: number, y: number, text: string): Spot & { width: number; height: number; text: string } => ({
    x,
    y,
    text,
    width: 4,
    height: 1.5,
  });
  const columns = [0, 5.4, 10.8];
  const across = (y: number, from: number): Spot[] => [
    { x: from + 2, y },
    { x: from + 3.4, y },
  ];
  const placementToDelivery = [
    { x: 10.8, y: 2.65 },
    { x: 10.8, y: 1.7 },
    { x: 5.4, y: 1.7 },
    { x: 5.4, y: 0.75 },
  ];
  return {
    title: 'Fig. 2: the two phases',
    caption:
      'The caching phase runs once, on statistics. The delivery phase runs anew in every period of T seconds, ' +
      'on that period’s requests and fading. Only the placement passes from one to the other.',
    layers: [
      { kind: 'paths', arrows: true, paths: [3.4, 0].flatMap((y) => [across(y, 0), across(y, 5.4)]) },
      { kind: 'paths', arrows: true, paths: [placementToDelivery] },
      {
        kind: 'boxes',
        name: 'Caching phase, once',
        look: 'proposed',
        boxes: [
          'Popularity and\nmean channel gains',
          'Problem (4) or (7):\nρ, θ, β, p, γ\nat ergodic rates',
          'Placement ρ',
        ].map((text, at) => box(columns[at], 3.4, text)),
      },
      {
        kind: 'boxes',
        name: 'Delivery phase, every period',
        look: 'baseline1',
        boxes: [
          'One request per user,\nand the fading',
          'Problem (6) or (8):\nθ, β, p, γ',
          'Latency of each user:\nbackhaul + access',
        ].map((text, at) => box(columns[at], 0, text)),
      },
    ],
  };
}
