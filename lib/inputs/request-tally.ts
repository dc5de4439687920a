import { indices } from '../math/arrays.js';
import type { RequestLog, UserRequests } from '../network/request-log.js';
import { groupRows, Growing } from './growing.js';
import { Names } from './names.js';

const MAX_LISTED_IDS = 100_000;

/** The positions of the counts from the highest to the lowest, the earlier first on a tie. Few counts differ. */
function byFallingCount(counts: Float64Array): Int32Array {
  const levels = Float64Array.from(new Set(counts)).sort().reverse();
  const levelOf = new Map(Array.from(levels, (count, level) => [count, level]));
  const keys = new Int32Array(counts.length).map((_, content) => levelOf.get(counts[content])!);
  return groupRows(keys, levels.length).rows;
}

/** Sums requests up as they are read. */
export class RequestTally {
  private contents = new Names();
  private readonly users = new Names();
  private readonly counts = new Growing(Float64Array);
  private readonly sizesBytes = new Growing(Float64Array);
  private readonly contentOfRow = new Growing(Int32Array);
  private readonly userOfRow = new Growing(Int32Array);
  private readonly countOfRow = new Growing(Float64Array);

  /** Takes one row. Each argument is given for all rows or for none. False if the content had another size before. */
  add(contentId: string, userId?: string, sizeBytes?: number, count?: number): boolean {
    const content = this.contents.numberOf(contentId);
    if (content === this.counts.length) {
      this.counts.push(0);
      if (sizeBytes !== undefined) this.sizesBytes.push(sizeBytes);
    }
    this.counts.values[content] += count ?? 1;
    if (userId !== undefined && count !== 0) {
      this.contentOfRow.push(content);
      this.userOfRow.push(this.users.numberOf(userId));
      if (count !== undefined) this.countOfRow.push(count);
    }
    const sizes = this.sizesBytes.values;
    if (sizeBytes === undefined || sizeBytes === sizes[content]) return true;
    sizes[content] = Math.max(sizes[content], sizeBytes);
    return false;
  }

  private byUser(order: Int32Array): UserRequests {
    const rankOf = new Int32Array(order.length);
    order.forEach((content, rank) => (rankOf[content] = rank));
    const { starts, rows } = groupRows(this.userOfRow.view(), this.users.count);
    const rankOfRow = (row: number): number => rankOf[this.contentOfRow.values[row]];
    const sortEachUser = (compare?: (a: number, b: number) => number): void => {
      for (let user = 0; user < this.users.count; user++) {
        if (starts[user + 1] - starts[user] > 1) rows.subarray(starts[user], starts[user + 1]).sort(compare);
      }
    };
    const weighted = this.countOfRow.length > 0;
    if (weighted) sortEachUser((a, b) => rankOfRow(a) - rankOfRow(b));
    const counts = weighted && new Float64Array(rows.length).map((_, at) => this.countOfRow.values[rows[at]]);
    rows.forEach((row, at) => (rows[at] = rankOfRow(row)));
    // Where no counts go along, the built-in order of numbers is many times faster.
    if (!weighted) sortEachUser();
    return { starts, contents: rows, ...(counts && { counts }) };
  }

  /** To be called after the last row. */
  finish(): Omit<RequestLog, 'zipf' | 'credit' | 'source'> {
    const order = byFallingCount(this.counts.view());
    const contentIds = Array.from(order.subarray(0, MAX_LISTED_IDS), (content) => this.contents.nameOf(content));
    // With millions of contents their ids are the largest part, and can go before the sums are copied.
    this.contents = new Names();
    const ranked = ({ values }: Growing<Float64Array>): Float64Array => {
      const sorted = new Float64Array(order.length);
      order.forEach((content, rank) => (sorted[rank] = values[content]));
      return sorted;
    };
    return {
      counts: ranked(this.counts),
      contentIds,
      userIds: indices(Math.min(this.users.count, MAX_LISTED_IDS)).map((user) => this.users.nameOf(user)),
      ...(this.sizesBytes.length > 0 && { sizesBytes: ranked(this.sizesBytes) }),
      ...(this.users.count > 0 && { byUser: this.byUser(order) }),
    };
  }
}
