import { InputError } from '../math/errors.js';
import { counted } from '../math/format.js';
import { describe } from '../math/validate.js';
import { BadRow, numberIn } from './cells.js';
import { checkedMetres, type Pair } from './coordinates.js';
import { Fixes, type RawTracks } from './fixes.js';
import { Growing } from './growing.js';
import { LIMITS } from './limits.js';
import { isNumber } from './numbers.js';
import type { ReadOptions } from './options.js';
import { RowLog } from './row-log.js';
import { lineBlocks, type TextFile } from './text.js';

/** The time, then the position. */
type Waypoint = [number, Pair];
type AddPath = (name: string, path: Waypoint[]) => void;

/** A format of one statement a line. `take` throws a BadRow to refuse one. */
interface LineFormat {
  name: string;
  take(statement: string, line: number): void;
  finish?(): void;
}

const MAX_TIME_S = 1e11;

function simulatorNumber(word: string, role: string): number {
  return numberIn(word, role, { decimal: 'point', delimiter: ' ' });
}

function timeIn(word: string): number {
  const timeS = simulatorNumber(word, 'time');
  if (timeS >= 0 && timeS <= MAX_TIME_S) return timeS;
  throw new BadRow(`time ${describe(word)} is ${timeS < 0 ? 'negative' : 'too large'}.`);
}

const pairIn = (x: string, y: string): Pair => checkedMetres(simulatorNumber(x, 'x'), simulatorNumber(y, 'y'));

/** A node a line: `t x y` over and over, or `t x y z` below a line `#3D`. */
function bonnMotion(head: string, addPath: AddPath): LineFormat {
  const width = /^\s*#3D/i.test(head) ? 4 : 3;
  let node = 0;
  return {
    name: 'BonnMotion',
    take(statement) {
      const [name, words] = [String(node++), statement.split(/\s+/)];
      const help = width === 3 ? ' A file with heights starts with the line #3D.' : '';
      if (words.length % width !== 0) {
        throw new BadRow(`it has ${counted(words.length, 'value')}, but each waypoint has ${width}.${help}`);
      }
      const path: Waypoint[] = [];
      for (let at = 0; at < words.length; at += width) {
        const timeS = timeIn(words[at]);
        if (timeS < (path.at(-1)?.[0] ?? 0)) throw new BadRow(`time runs backwards at value ${at + 1}.${help}`);
        path.push([timeS, pairIn(words[at + 1], words[at + 2])]);
      }
      addPath(name, path);
    },
  };
}

interface Node {
  start: Partial<Record<string, number>>;
  moves: { timeS: number; to: Pair; speedMps: number }[];
}

/** A node heads for each destination from wherever it is at that time, and rests once it is there. */
function pathOfNode(start: Pair, moves: Node['moves']): Waypoint[] {
  const path: Waypoint[] = [[0, start]];
  moves.sort((a, b) => a.timeS - b.timeS);
  moves.forEach(({ timeS, to, speedMps }, index) => {
    const [restsSinceS, from] = path[path.length - 1];
    // Printed speeds are rounded, so a node may arrive a moment early.
    if (timeS > restsSinceS + 1e-6) path.push([timeS, from]);
    const travelS = Math.hypot(to[0] - from[0], to[1] - from[1]) / speedMps;
    const endS = Math.min(timeS + travelS, moves[index + 1]?.timeS ?? MAX_TIME_S);
    if (!Number.isFinite(travelS) || endS === timeS) return;
    const share = (endS - timeS) / travelS;
    path.push([endS, [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])]]);
  });
  return path;
}

const NS_START = /^\$node_\((\d+)\) set ([XYZ])_ (\S+)$/i;
const NS_MOVE = /^\$ns_? at (\S+) ["“] ?\\?\$node_\((\d+)\) setdest (\S+) (\S+) ([^\s"”]+) ?["”]$/i;

function ns2(log: RowLog, addPath: AddPath): LineFormat {
  const nodes = new Map<string, Node>();
  const nodeNamed = (name: string): Node => nodes.get(name) ?? nodes.set(name, { start: {}, moves: [] }).get(name)!;
  let statements = 0;
  return {
    name: 'ns-2',
    take(statement, line) {
      if (statement.includes('$god_')) return log.note('Hop counts for $god_, which are not used', line);
      if (++statements > LIMITS.ns2Statements) {
        throw new InputError(`There are over ${counted(LIMITS.ns2Statements, 'statement')}, the limit for ns-2.`);
      }
      const text = statement.replace(/\s+/g, ' ').replace(/ ?;$/, '');
      const [, placed, axis, value] = NS_START.exec(text) ?? [];
      if (placed) {
        const [metres] = checkedMetres(simulatorNumber(value, axis), 0);
        nodeNamed(placed).start[axis.toUpperCase()] = metres;
        return;
      }
      const [, time, moved, x, y, speed] = NS_MOVE.exec(text) ?? [];
      if (!moved) throw new BadRow(`${describe(text)} is neither "set X_" nor "setdest".`);
      const move = { timeS: timeIn(time), to: pairIn(x, y), speedMps: simulatorNumber(speed, 'speed') };
      if (move.speedMps < 0) throw new BadRow(`speed ${describe(speed)} is negative.`);
      nodeNamed(moved).moves.push(move);
    },
    finish() {
      for (const [name, { start, moves }] of nodes) {
        if (start.X === undefined || start.Y === undefined) {
          throw new InputError(`Node ${name} has no start: it needs "set X_" and "set Y_".`);
        }
        addPath(name, pathOfNode([start.X, start.Y], moves));
      }
    },
  };
}

/** Which simulator's format a file has, if any. Rows of three or four numbers are a table without a header. */
export function simulatorOf({ head }: TextFile): 'ns-2' | 'BonnMotion' | undefined {
  if (/^[ \t]*\$(node_\(|ns_? at|god_)/im.test(head)) return 'ns-2';
  const lines = head.split('\n').filter((line) => /^\s*[^\s#]/.test(line));
  const rows = lines.slice(0, 50).map((line) => line.trim().split(/\s+/));
  const isPath = (words: string[]): boolean => words.length >= 6 && words.slice(0, 6).every(isNumber);
  const hasHeader = rows.length > 1 && !isNumber(rows[0][0]) && rows.every((row) => row.length === rows[0].length);
  return !hasHeader && rows.some(isPath) && rows.slice(0, 3).some((row) => row.slice(0, 3).every(isNumber))
    ? 'BonnMotion'
    : undefined;
}

export async function readSimulated(text: TextFile, options: ReadOptions): Promise<RawTracks> {
  const [fixes, timesS, log] = [new Fixes(), new Growing(Float64Array), new RowLog(options.skipBadRows)];
  const addPath: AddPath = (name, path) => {
    for (const [timeS, pair] of path) {
      fixes.add(name, pair);
      timesS.push(timeS);
    }
  };
  const format = simulatorOf(text) === 'ns-2' ? ns2(log, addPath) : bonnMotion(text.head, addPath);
  let [line, begun] = [0, false];
  for await (const block of lineBlocks(text, LIMITS.pathLength)) {
    for (const statement of block.slice(0, -1).split('\n')) {
      line++;
      const trimmed = statement.trim();
      begun ||= /^[$\d]/.test(trimmed);
      try {
        if (trimmed.startsWith('#')) log.note('Comments', line);
        else if (trimmed && begun) format.take(trimmed, line);
        else if (trimmed) log.warn('Skipped above the tracks', line);
      } catch (error) {
        log.fail(error, line);
      }
    }
  }
  format.finish?.();
  if (timesS.length === 0) throw log.nothingRead('tracks');
  const [facts, { notes, warnings }] = [text.facts(), log.summary()];
  const source = { ...facts, format: format.name, notes, warnings: [...facts.warnings, ...warnings] };
  return { fixes, timesS: timesS.view(), dated: false, unit: 'metres', source };
}
