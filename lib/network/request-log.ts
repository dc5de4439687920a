import { indices, sum } from '../math/arrays.js';
import { InputError } from '../math/errors.js';
import { counted } from '../math/format.js';
import { randomOrder, type Random } from '../math/random.js';
import { preferenceOf, type Preference } from './demand.js';
import type { Source } from './source.js';
import type { ZipfFit } from './zipf-fit.js';

/** Who asked for what. User u's requests are the entries from `starts[u]` up to `starts[u + 1]`, by rising content. */
export interface UserRequests {
  starts: Int32Array;
  contents: Int32Array;
  /** Left out where every entry is one request. */
  counts?: Float64Array;
}

/** A file of requests, summed up. Contents are numbered by falling popularity, users as they first appear. */
export interface RequestLog {
  /** Requests per content. */
  counts: Float64Array;
  /** The file's own ids, of the first 100,000 at most. */
  contentIds: string[];
  userIds: string[];
  sizesBytes?: Float64Array;
  byUser?: UserRequests;
  zipf: ZipfFit;
  /** Where the requests come from, as captions state it. */
  credit: string;
  source: Source;
}

/** What a model takes of a log. */
export interface Catalogue {
  /** This many of the most requested contents. */
  contents: number;
  /** The fitted exponent leaves the log as it is. Another tilts rank r by r^(fitted - zipf). */
  zipf: number;
}

/** About 1.2 GB on each worker. */
const MAX_PREFERENCE_ENTRIES = 1e8;

/** The defaults that follow from a log, for a paper whose own catalogue has `contents`. */
export function catalogueDefaults(log: RequestLog | undefined, contents: number): Partial<Catalogue> {
  return log ? { contents: Math.min(contents, log.counts.length), zipf: log.zipf.exponent } : {};
}

export function checkCatalogue(log: RequestLog | undefined, { contents }: Pick<Catalogue, 'contents'>): void {
  if (!log || contents <= log.counts.length) return;
  throw new InputError(
    `contents is ${contents}, but ${log.source.file} has only ${counted(log.counts.length, 'content')}.`,
  );
}

function tiltedShares(log: RequestLog, counts: Float64Array, zipf: number): Float64Array {
  const tilt = log.zipf.exponent - zipf;
  const weights = tilt === 0 ? counts : counts.map((count, index) => count * (index + 1) ** tilt);
  const total = sum(weights);
  return weights.map((weight) => weight / total);
}

/** Each content's share of the requests within the catalogue. */
export function loggedPopularity(log: RequestLog, { contents, zipf }: Catalogue): Float64Array {
  return tiltedShares(log, log.counts.subarray(0, contents), zipf);
}

/** At least one byte each: models divide by sizes. */
export function loggedSizesBytes(log: RequestLog | undefined, contents: number): Float64Array | undefined {
  return log?.sizesBytes?.subarray(0, contents).map((bytes) => Math.max(1, bytes));
}

/** How often one user asked for each of the first `contents` contents. */
export function requestsOfUser(byUser: UserRequests, user: number, contents: number): Float64Array {
  const counts = new Float64Array(contents);
  for (let at = byUser.starts[user]; at < byUser.starts[user + 1] && byUser.contents[at] < contents; at++) {
    counts[byUser.contents[at]] += byUser.counts?.[at] ?? 1;
  }
  return counts;
}

/**
 * A preference for each of `users`: the request shares of one of the log's users. Those with a request in the catalogue
 * are dealt out in a random order, and again if they run out. Without users in the log, all share its popularity.
 */
export function loggedPreferences(random: Random, log: RequestLog, catalogue: Catalogue, users: number): Preference[] {
  const { byUser } = log;
  if (!byUser) return new Array<Preference>(users).fill(preferenceOf(loggedPopularity(log, catalogue)));
  const { contents, zipf } = catalogue;
  const active = indices(byUser.starts.length - 1).filter((user) => byUser.contents[byUser.starts[user]] < contents);
  if (Math.min(users, active.length) * contents > MAX_PREFERENCE_ENTRIES) {
    throw new InputError(
      `The preferences of ${counted(users, 'user')} over ${counted(contents, 'content')} do not fit in memory.`,
    );
  }
  const dealt = Array.from(randomOrder(random, active.length).subarray(0, users), (at) =>
    preferenceOf(tiltedShares(log, requestsOfUser(byUser, active[at], contents), zipf)),
  );
  return indices(users).map((user) => dealt[user % dealt.length]);
}

/** For a caption: what comes from the log. */
export function describeRequests(
  { credit, sizesBytes, zipf }: RequestLog,
  sizes = sizesBytes ? 'their own' : 'synthetic',
): string {
  return (
    `${credit} The catalogue is its most requested contents, with ${sizes} sizes; ` +
    `a Zipf exponent other than the fitted ${zipf.exponent} tilts it.`
  );
}
