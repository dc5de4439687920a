import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { indices, sum } from '../math/arrays.js';
import { requestsOfUser } from '../network/request-log.js';
import { dataTest } from '../testing/data.js';
import { scratchFile } from '../testing/files.js';
import { Names } from './names.js';
import { readRequests } from './requests.js';

const read = (content, options?) => readRequests(scratchFile(content), options);
const CLEAN = 'user,content,size\nann,007,10\nbob,café,2.5\nbob,7,30\nann,café,2.5\nann,café,2.5\n';

test.each([
  ['nothing special', CLEAN],
  ['gzip', gzipSync(CLEAN)],
  ['a Windows code page', Buffer.from(CLEAN, 'latin1')],
  ['an accent stored apart', CLEAN.replace('é', 'e\u0301')],
  ['quotes', CLEAN.replace(/[^,\n]+/g, '"$&"')],
  ['ids saved as floats', CLEAN.replace(',7,', ',7.0,')],
  ['a title that holds a usual name', `Video log\n${CLEAN.replaceAll('\n', ',a b\n')}`],
  ['such a title over tabs', `Video log March\n\n${CLEAN.replaceAll(',', '\t')}`],
  ['such a title from a spreadsheet', `Video,,\n,,\n${CLEAN}`],
  ['decimal commas', CLEAN.replaceAll(',', ';').replaceAll('.', ',')],
  ['other names', CLEAN.replace('user,content,size', 'Client ID,URL,Bytes')],
])('requests with %s give popularity, sizes and preferences', async (_, content) => {
  const log = await read(content);
  expect([log.contentIds, log.userIds]).toEqual([
    ['café', '007', '7'],
    ['ann', 'bob'],
  ]);
  expect([[...log.counts], [...log.sizesBytes]]).toEqual([
    [3, 1, 1],
    [2.5, 10, 30],
  ]);
  expect([0, 1].map((user) => [...requestsOfUser(log.byUser, user, 3)])).toEqual([
    [2, 1, 0],
    [1, 0, 1],
  ]);
});

test('sums agree with a plain count, with and without a column of counts', async () => {
  const row = fc.tuple(fc.nat(4), fc.nat(9), fc.integer({ min: 1, max: 5 }));
  await fc.assert(
    fc.asyncProperty(fc.array(row, { minLength: 1, maxLength: 40 }), fc.boolean(), async (rows, weighted) => {
      const log = await read(`user,item,${weighted ? 'count' : 'other'}\n${rows.join('\n')}`);
      const total = (keep) => sum(rows.filter(keep).map(([, , count]) => (weighted ? count : 1)));
      const ids = log.contentIds.map(Number);
      expect([...log.counts]).toEqual(ids.map((id) => total(([, item]) => item === id)));
      expect([...log.counts]).toEqual([...log.counts].sort((a, b) => b - a));
      log.userIds.forEach((name, at) => {
        const own = ids.slice(0, 3).map((id) => total(([user, item]) => user === Number(name) && item === id));
        expect([...requestsOfUser(log.byUser, at, own.length)]).toEqual(own);
      });
    }),
  );
});

test('columns are named, numbered or left out, and sizes take their unit from the header', async () => {
  const content = 'who,what,size (KiB)\n,a,2\nb,a,3\n';
  const log = await read(content, { columns: { content: 'what' } });
  expect([log.byUser, [...log.sizesBytes]]).toEqual([undefined, [3072]]);
  expect(log.source.warnings).toEqual([expect.stringMatching(/changes its size.*line 3/)]);
  expect((await read(content, { columns: { content: 2, size: null } })).sizesBytes).toBeUndefined();
  expect((await read('1,5,get,512,x\n1,6,get,512,x\n', { columns: { content: 5, size: 4 } })).counts[0]).toBe(2);
});

test.each([
  ['user,item\na,1\n,2\n', /line 3: user is empty/],
  ['item,size\na,1\nb,\n', /line 3: size is empty/],
  ['item,size\na,-1\n', /line 2: size is "-1", which is negative/],
  ['user,item\na,1\n#N/A,2\n', /line 3: user is the spreadsheet error/],
  ['#N/A\t1\t4\t964982703\n1\t3\t4\t964981247\n', /Line 1 has "#N\/A"/],
  ['item,count\na,0\n', /has no requests/],
  ['1 2 3\n4 5\n', /line 2: .*2 cells/],
  ['1,2,3\n4,5,6\n', /no columns for content.*--columns/],
  [`user,item\n${'a,1\n'.repeat(50_000)}"b\nc",2\n\nd,\n`, /line 50005: content is empty/],
])('names the fault of request file %#', async (content, message) => {
  await expect(read(content)).rejects.toThrow(message);
});

test('ids keep their numbers and texts over several pages', () => {
  const names = new Names();
  const ids = indices(20_000).map((index) => `${'x'.repeat(900)}${index % 2 ? 'é' : ''}${index}`);
  expect(ids.map((id) => names.numberOf(id))).toEqual(indices(ids.length));
  expect(ids.every((id, index) => names.numberOf(id) === index && names.nameOf(index) === id)).toBe(true);
});

dataTest('movielens', 'reads MovieLens in its three spellings', async (folder) => {
  const logs = await Promise.all(
    ['ratings.csv', 'u.data', 'ratings.dat'].map((file) => readRequests(join(folder, file))),
  );
  expect(logs.map(({ source, userIds, counts }) => [source.count, userIds.length, counts.length])).toEqual([
    [29268, 200, 5596],
    [2545, 20, 1582],
    [2545, 20, 1582],
  ]);
  const [{ contentIds, counts }, tabs, colons] = logs;
  expect([contentIds[0], counts[0], counts.filter((count) => count === 1).length]).toEqual(['356', 110, 2462]);
  expect(tabs.byUser).toEqual(colons.byUser);
});

dataTest('webcachesim', 'reads a webcachesim trace', async (folder) => {
  const { counts, sizesBytes } = await readRequests(join(folder, 'test.tr'));
  expect([sum(counts), counts.length, Math.min(...sizesBytes), Math.max(...sizesBytes)]).toEqual([10492, 960, 1, 46]);
});
