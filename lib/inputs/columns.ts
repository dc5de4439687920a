import { InputError } from '../math/errors.js';
import type { ReadOptions, Role } from './options.js';

/** Per role, the index of its column. */
export type Columns = Partial<Record<Role, number>>;

/** A known format without a header. */
export interface BareFormat {
  name: string;
  columns: Columns;
  fits(cells: readonly string[], delimiter: string): boolean;
}

/** What one kind of table holds. */
export interface TableKind {
  /** What its rows are, in the plural. */
  what: string;
  /** Sets of roles, one of which must be complete. The first that is wins. */
  needs: readonly (readonly Role[])[];
  optional: readonly Role[];
  bareFormats: readonly BareFormat[];
  /** A value of --columns that a message can show. */
  example: string;
  maxRows: number;
}

const DEGREES = '(d|dd|deg|degrees?|decimal|wgs84)?';
const LENGTH = '(m|met(er|re)s?|km)?';
const ID = '(ids?|name|no|number)?';
const TIME = '(utc|gmt|s|secs?|seconds|ms|millis|milliseconds|us|ns|min|minutes|h|hours|days)?';

/** Usual names as `plainName` spells them, from the surest to the vaguest. */
const USUAL_NAMES: Record<Role, string[]> = {
  latitude: [
    `(latitude|lat)${DEGREES}`,
    '(gps|site|cell|user|location|pos|geo)(latitude|lat)|breite|breitengrad|latitud',
  ],
  longitude: [
    `(longitude|lon|lng|long)${DEGREES}`,
    '(gps|site|cell|user|location|pos|geo)(longitude|lon|lng|long)|lange|langengrad|longitud',
  ],
  x: [`(pos|position|point)?x(pos|coord|coordinate)?${LENGTH}`, `east(ing)?${LENGTH}`],
  y: [`(pos|position|point)?y(pos|coord|coordinate)?${LENGTH}`, `north(ing)?${LENGTH}`],
  content: [
    '(content|item|movie|video|object|obj|file)(ids?)?',
    `(content|item|movie|video|object|file|film)${ID}`,
    'url|uri|key|path',
    '(movie|video|film)?title',
    'id',
  ],
  user: ['user(ids?)?|uid', `(user|client|customer|subscriber|viewer)${ID}`],
  size: ['(content|item|object|obj|file)?size(b|bytes)?|bytes', '(content|item|object|obj|file)?size[kmg]i?b'],
  count: ['count|requests|requestcount|views'],
  time: [
    `(timestamp|datetime)${TIME}`,
    `(time|unixtime|epoch|ts|t)${TIME}`,
    'recordedat(time)?|createdat|zeit|uhrzeit',
    'date|datum',
  ],
  date: ['date|datum'],
  track: [
    `(track|trajectory|traj)${ID}`,
    `(vehicle|node|device|user|taxi|cab|bus|car)${ID}|uid|mmsi`,
    `trip${ID}`,
    'id|name',
  ],
};

const PATTERNS = new Map(
  Object.entries(USUAL_NAMES).map(([role, names]) => [role, names.map((name) => new RegExp(`^(?:${name})$`))]),
);

/** A column's name without case, accents, spaces and punctuation. */
export function plainName(name: string): string {
  return name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

export function isUsualName(role: Role, name: string): boolean {
  return PATTERNS.get(role)!.some((pattern) => pattern.test(plainName(name)));
}

/** The columns that could have a role: those with the given name or number, or else with its surest usual name. */
function candidates(role: Role, names: readonly string[], given: string | number | null | undefined): number[] {
  const where = (test: (name: string) => boolean): number[] =>
    names.flatMap((name, index) => (test(name) ? [index] : []));
  if (given === null) return [];
  if (typeof given === 'number') return given <= names.length ? [given - 1] : [];
  const tests =
    given === undefined
      ? PATTERNS.get(role)!.map((pattern) => (name: string) => pattern.test(plainName(name)))
      : [(name: string) => name === given, (name: string) => name !== '' && plainName(name) === plainName(given)];
  return tests.map(where).find((found) => found.length > 0) ?? [];
}

/** The sets of roles that could serve: those of which the user named the most. */
export function possibleNeeds(kind: TableKind, given: ReadOptions['columns'] = {}): (readonly Role[])[] {
  const named = (roles: readonly Role[]): number => roles.filter((role) => given[role] != null).length;
  const most = Math.max(...kind.needs.map(named));
  return kind.needs.filter((roles) => named(roles) === most);
}

/** The columns of a table with this header; undefined if one that is needed, or was asked for, is not there. */
export function matchHeader(
  names: readonly string[],
  kind: TableKind,
  given: ReadOptions['columns'] = {},
): Columns | undefined {
  for (const needed of possibleNeeds(kind, given)) {
    const roles = [...needed, ...kind.optional];
    const taken = roles.flatMap((role) => (given[role] == null ? [] : candidates(role, names, given[role])));
    const found = roles.map((role) => ({
      role,
      at: candidates(role, names, given[role]).filter((index) => given[role] != null || !taken.includes(index)),
    }));
    if (found.some(({ role, at }) => at.length === 0 && (needed.includes(role) || given[role] != null))) continue;
    // A date with no time beside it is the time.
    const [time, date] = (['time', 'date'] as const).map((name) => found.find(({ role }) => role === name));
    if (date && date.at[0] === time?.at[0]) date.at = [];
    const double = found.find(({ at }) => at.length > 1);
    if (double) {
      const { role, at } = double;
      const choices = at.slice(0, 4).map((index) => `${index + 1} ("${names[index]}")`);
      throw new InputError(
        `Columns ${choices.join(' and ')} could each be ${role}. Choose: --columns ${role}=${at[0] + 1}.`,
      );
    }
    if (new Set(taken).size < taken.length) throw new InputError('--columns gives one column to two roles.');
    return Object.fromEntries(found.flatMap(({ role, at }) => at.map((index) => [role, index])));
  }
  return undefined;
}
