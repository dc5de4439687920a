import { randomIndex, type Random } from '../../math/random.js';
import type { Assignment, AssignmentGraph, Edge } from '../../solvers/assignment-graph.js';
import { loadLimit } from '../../solvers/capacity.js';

const MAX_EVICTIONS = 3;
/** How often a newcomer displaces someone although there is room, which makes the move an exchange. */
const EXCHANGE_SHARE = 0.3;

/** An association that always meets (3) and (4), with random moves that can be taken back. */
export class Seating {
  readonly assignment: Assignment;
  /** Per cell its users, in no order. */
  readonly members: number[][];
  /** The present move: its first `leftCount` links were given up, and its first `joinedCount` were taken. */
  readonly left: Edge[] = [];
  readonly joined: Edge[] = [];
  leftCount = 0;
  joinedCount = 0;
  private readonly room: Float64Array;
  private readonly position: Int32Array;

  constructor(
    private readonly reach: AssignmentGraph,
    start: Assignment,
  ) {
    this.assignment = start.map(() => null);
    this.members = reach.ofBin.map(() => []);
    this.room = reach.capacities.map(loadLimit);
    this.position = new Int32Array(start.length);
    for (const link of start) if (link) this.seat(link);
  }

  private seat(link: Edge): void {
    this.assignment[link.item] = link;
    this.position[link.item] = this.members[link.bin].push(link.item) - 1;
    this.room[link.bin] -= link.weight;
  }

  private unseat(link: Edge): void {
    const members = this.members[link.bin];
    const last = members[members.length - 1];
    members[this.position[link.item]] = last;
    this.position[last] = this.position[link.item];
    members.pop();
    this.assignment[link.item] = null;
    this.room[link.bin] += link.weight;
  }

  private leave(user: number): void {
    const link = this.assignment[user];
    if (link) this.unseat((this.left[this.leftCount++] = link));
  }

  private join(link: Edge): void {
    this.seat((this.joined[this.joinedCount++] = link));
  }

  /** Seats a displaced user at the first other cell with room, looking from a random one on. */
  private reseat(user: number, notAt: number, random: Random): void {
    const links = this.reach.ofItem[user];
    const first = randomIndex(random, links.length);
    for (let offset = 0; offset < links.length; offset++) {
      const link = links[(first + offset) % links.length];
      if (link.bin !== notAt && link.weight <= this.room[link.bin]) return this.join(link);
    }
  }

  /** Moves a user to `target`, displacing others as needed. False, with nothing changed, if that cannot be done. */
  move(target: Edge, random: Random): boolean {
    if (this.assignment[target.item] === target) return false;
    const members = this.members[target.bin];
    this.leftCount = this.joinedCount = 0;
    this.leave(target.item);
    const firstEvicted = this.leftCount;
    let exchange = random() < EXCHANGE_SHARE && members.length > 0;
    for (; exchange || target.weight > this.room[target.bin]; exchange = false) {
      if (members.length === 0 || this.leftCount - firstEvicted === MAX_EVICTIONS) {
        this.undo();
        return false;
      }
      this.leave(members[randomIndex(random, members.length)]);
    }
    this.join(target);
    for (let at = firstEvicted; at < this.leftCount; at++) this.reseat(this.left[at].item, target.bin, random);
    return true;
  }

  undo(): void {
    while (this.joinedCount > 0) this.unseat(this.joined[--this.joinedCount]);
    while (this.leftCount > 0) this.seat(this.left[--this.leftCount]);
  }
}
