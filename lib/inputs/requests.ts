import { describe } from '../math/validate.js';
import type { RequestLog } from '../network/request-log.js';
import { fitZipf } from '../network/zipf-fit.js';
import { BadRow, idIn, numberIn } from './cells.js';
import { plainName, type BareFormat, type TableKind } from './columns.js';
import { LIMITS } from './limits.js';
import { isNumber, numberWith } from './numbers.js';
import { checkOptions, type ReadOptions } from './options.js';
import { RequestTally } from './request-tally.js';
import { Table } from './table.js';
import { readText } from './text.js';

const MOVIELENS: BareFormat = {
  name: 'MovieLens',
  columns: { user: 0, content: 1 },
  fits: ([user, film, stars, time = '', ...rest]) =>
    [user, film, stars, time].every((cell) => isNumber(cell ?? '')) &&
    numberWith('point', stars.replace(',', '.')) <= 5 &&
    (numberWith('point', time) > 1e8 || numberWith('comma', time) > 1e8) &&
    !rest.some(Boolean),
};

const WEBCACHESIM: BareFormat = {
  name: 'webcachesim',
  columns: { content: 1, size: 2 },
  // With another delimiter, three numbers may as well be a user, an item and a rating.
  fits: (cells, delimiter) => delimiter === ' ' && cells.length === 3 && isNumber(cells[0]) && /^\d+$/.test(cells[2]),
};

const REQUESTS: TableKind = {
  what: 'requests',
  needs: [['content']],
  optional: ['user', 'size', 'count'],
  bareFormats: [MOVIELENS, WEBCACHESIM],
  example: 'content=2,user=1 or --columns content=2,size=3',
  maxRows: LIMITS.rows,
};

/** Sums of this many stay finite and exact enough. */
const MAX_AMOUNT = 1e15;

function bytesPerUnit(columnName: string): number {
  const [, prefix, binary] = /([kmg])(i?)b$/.exec(plainName(columnName)) ?? [];
  return prefix ? (binary ? 1024 : 1000) ** ('kmg'.indexOf(prefix) + 1) : 1;
}

async function fromTable(table: Table): Promise<RequestLog> {
  const { log, notation, shape } = table;
  const { content = 0, user, size, count } = shape.columns;
  const amountIn = (cell: string, role: string): number => {
    const amount = numberIn(cell, role, notation);
    if (amount >= 0 && amount <= MAX_AMOUNT) return amount;
    throw new BadRow(`${role} is ${describe(cell)}, which is ${amount < 0 ? 'negative' : 'too large'}.`);
  };
  const unitBytes = bytesPerUnit(table.nameOf('size'));
  const tally = new RequestTally();
  let rows = 0;
  await table.forEachRow((cells, line) => {
    const sameSize = tally.add(
      idIn(cells[content], 'content'),
      user === undefined ? undefined : idIn(cells[user], 'user'),
      size === undefined ? undefined : unitBytes * amountIn(cells[size], 'size'),
      count === undefined ? undefined : amountIn(cells[count], 'count'),
    );
    if (!sameSize) log.warn('Rows where a content changes its size (the largest is used)', line);
    rows++;
  });
  const sums = tally.finish();
  if (!(sums.counts[0] > 0)) throw log.nothingRead('requests');
  if (shape.format === MOVIELENS.name || shape.header?.some((name) => plainName(name) === 'rating')) {
    log.notes.push('A rating counts as one request, whatever its stars.');
  }
  const source = { kind: 'requests' as const, ...table.describe(), count: rows };
  if (count === undefined && rows > 20 && sums.counts.length === rows) {
    source.warnings.push('No content is requested twice. If its column numbers the rows, give --columns content=NAME.');
  }
  return { ...sums, zipf: fitZipf(sums.counts), credit: `Requests: ${source.file}.`, source };
}

/**
 * Reads MovieLens ratings, a webcachesim trace or any table with a column of contents, and perhaps of users, sizes and
 * counts. Ids are text. Gives popularity, each user's requests and a fitted Zipf exponent.
 * @throws InputError that names the file, the line and the cause.
 * @example (await readRequests('log.csv', { columns: { content: 'url', user: 'ip' } })).zipf.exponent
 */
export async function readRequests(path: string, options: ReadOptions = {}): Promise<RequestLog> {
  checkOptions(options);
  return readText(path, options.encoding, (text) => fromTable(new Table(text, REQUESTS, options)));
}
