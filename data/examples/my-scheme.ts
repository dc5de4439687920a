// A jcap scheme for --plugin: each user joins the cell where most others share their taste.
import { jcap, solveKnapsack } from 'cellcache';

export const paper = 'jcap';

export default function followFriends(world: jcap.World): jcap.Plan {
  const { reach, tastes, itemSizes, cacheCapacity } = world;
  const room = Array.from(reach.capacities);
  const members = room.map((): number[] => []);
  const association = reach.ofItem.map((links, user) => {
    const friends = (cell: number) => members[cell].filter((other) => tastes[other] === tastes[user]).length;
    const appeal = (cell: number) => 2 * friends(cell) - members[cell].length;
    const open = links.filter(({ bin, weight }) => weight <= room[bin]);
    const [best] = open.sort((a, b) => appeal(b.bin) - appeal(a.bin) || a.weight - b.weight);
    if (!best) return null;
    room[best.bin] -= best.weight;
    members[best.bin].push(user);
    return best.bin;
  });
  const placement = members.map((users, cell) => {
    const values = jcap.itemProfits(world, users);
    return solveKnapsack({ values, weights: itemSizes, capacity: cacheCapacity[cell] }).items;
  });
  return { association, placement };
}
