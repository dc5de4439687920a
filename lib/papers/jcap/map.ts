import type { Point } from '../../network/layout.js';
import type { Drawing, Spot } from '../../study/exhibit.js';
import type { Plan } from './instance.js';
import type { World } from './world.js';

function spotOf({ xM, yM }: Point): Spot {
  return { x: xM, y: yM };
}

/** Who is served by whom, on a map. Give `radiusM` to show the cells' coverage too. */
export function associationMap(
  { layout }: World,
  { association }: Plan,
  { title, caption, radiusM }: { title: string; caption?: string; radiusM?: number },
): Drawing {
  const [sites, users] = [layout.sites.map(spotOf), layout.users.map(spotOf)];
  const links = association.flatMap((cell, user) => (cell === null ? [] : [[users[user], sites[cell]]]));
  const onMacro = users.filter((_, user) => association[user] === null);
  return {
    title,
    caption,
    axes: { x: { label: 'East (m)' }, y: { label: 'North (m)' } },
    layers: [
      ...(radiusM ? [{ kind: 'discs' as const, name: 'Coverage', at: sites, radius: radiusM }] : []),
      { kind: 'paths', name: 'Association', paths: links },
      { kind: 'markers', name: `Served (${links.length})`, look: 'proposed', at: links.map(([user]) => user) },
      { kind: 'markers', name: `On the macro cell (${onMacro.length})`, look: 'optimum', at: onMacro },
      { kind: 'markers', name: `Small cell (${sites.length})`, look: 'baseline2', at: sites, large: true },
    ],
  };
}
