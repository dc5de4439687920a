import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { squaredDistanceM2 } from '../network/layout.js';
import { dataTest } from '../testing/data.js';
import { scratchFile } from '../testing/files.js';
import { readDistrict } from './district.js';

const CLEAN = 'name,latitude,longitude\nA,48.137,11.575\nB,48.14,-0.5\nB,48.14,-0.5\n';
const read = (content, options?) => readDistrict({ sites: scratchFile(content) }, options);
const point = (coordinates) => ({ type: 'Feature', geometry: { type: 'Point', coordinates } });
const collection = (...features) => JSON.stringify({ type: 'FeatureCollection', features });
const german = CLEAN.replaceAll(',', ';').replaceAll('.', ',');

test.each([
  ['a byte-order mark and CRLF', `\uFEFF${CLEAN.replaceAll('\n', '\r\n')}`],
  ['lone returns', CLEAN.replaceAll('\n', '\r')],
  ['no final newline', CLEAN.trim()],
  ['empty rows', `\n${CLEAN.replaceAll('\n', '\n,,\n \n')}\n\n`],
  ['UTF-16 and tabs', Buffer.from(`\uFEFF${CLEAN.replaceAll(',', '\t')}`, 'utf16le')],
  ['a Windows code page', Buffer.from(CLEAN.replace('A', 'München'), 'latin1')],
  ['gzip', gzipSync(CLEAN)],
  ['semicolons and decimal commas', german],
  ['a sep= line', `sep=;\n${german}`],
  ['quoted decimal commas', CLEAN.replace(/(-?\d+)\.(\d+)/g, '"$1,$2"')],
  ['padded quotes', CLEAN.replace(/[^,\n]+/g, ' "$&" ').replace('"A"', '"A, north"')],
  ['aligned columns', CLEAN.replaceAll(',', '    ')],
  ['a title', `Sites by latitude and longitude, 2026\n\n${CLEAN}`],
  ['comments', `# exported\n${CLEAN}# end\n`],
  ['synonyms', CLEAN.replace('latitude,longitude', ' Lat (°) , LNG')],
  ['another order', CLEAN.replace(/^(.*),(.*),(.*)$/gm, '$3,$1,$2')],
  ['a row of totals', `${CLEAN.replace('A,', 'Total,')}Total,144.417,10.575\n,,\n`],
  ['GeoJSON numbers as text', collection(point(['11.575', '48.137']), point(['-0.5', 48.14]), point([-0.5, 48.14]))],
  ['final delimiters', CLEAN.replaceAll('\n', ',\n')],
  ['hemispheres', CLEAN.replaceAll('-0.5', "0°30'W").replace('48.137', '48.137° N')],
  ['GeoJSON', collection(point([11.575, 48.137, 520]), point([-0.5, 48.14]), point([-0.5, 48.14]))],
])('a file with %s reads like the clean one', async (_, content) => {
  const { sites } = await read(content);
  expect(sites).toHaveLength(3);
  expect(sites).toEqual((await read(CLEAN)).sites);
});

test('metres are kept, and the source says what was read', async () => {
  const content = 'Our plan\nx (km);y (m)\n1,5;1.200\n0;-3,25\n';
  const { sites, credit, sources } = await read(content);
  expect(sites).toEqual([
    { xM: 1500, yM: 1200 },
    { xM: 0, yM: -3.25 },
  ]);
  expect(credit).toBe('Sites: input.csv.');
  expect(sources[0]).toMatchObject({
    count: 2,
    delimiter: ';',
    columns: { x: 'x (km)', y: 'y (m)' },
    sha256: createHash('sha256').update(content).digest('hex'),
    notes: ['Numbers have decimal commas.', 'Skipped above the table: line 1.'],
  });
});

test('both files share one projection, also across the 180th meridian', async () => {
  const files = { sites: scratchFile('lat,lon\n0,179.9995\n'), users: scratchFile('lon,lat\n-179.9995,0\n') };
  const { sites, users } = await readDistrict(files, { bbox: [179, -1, -179, 1] });
  expect(Math.sqrt(squaredDistanceM2(sites[0], users[0]))).toBeCloseTo((6371008.8 * Math.PI) / 180_000, 5);
});

test.each([
  ['lat,lon\n1,2\n\n3,\n', /input\.csv: line 4: longitude is empty/],
  ['Title\n\nn,x,y\n"two\nlines",1,2\nc,0x10,4\n', /line 6: x is "0x10"/],
  ['x,y\n1,2\n1e999,4\n', /line 3: x is "1e999"/],
  ['x,y\n1,2\n3\n', /line 3: "3" has 1 cell/],
  ['x,y\n1,5,2,5\n', /line 2: .*4 cells.*needs quotes/],
  ['n,x,y\na,1,2\n\n"b,3,4\nc,5,6\n', /line 4: a quote opens/],
  ['lat,lon\n', /has no sites/],
  ['a,b\n1,2\n', /no columns for latitude and longitude.*"a", "b".*--columns/],
  ['lat,lat,lon\n1,2,3\n', /could each be latitude/],
  [collection(point([1, 2]), { type: 'Feature', geometry: null }), /feature 2: the geometry is null/],
  [collection(point([1, null])), /feature 1: the coordinates/],
  ['{"a": 1}', /not GeoJSON/],
])('names the fault of %j', async (content, message) => {
  await expect(read(content)).rejects.toThrow(message);
});

test.each([
  ['lat,lon\n144.9,-37.8\n', /swapped.*--columns latitude=2,longitude=1/, { columns: { latitude: 2, longitude: 1 } }],
  [collection(point([-37.8, 144.9])), /latitude=1,longitude=2/, { columns: { latitude: 1, longitude: 2 } }],
  ['-37.8,144.9\n', /--columns latitude=1,longitude=2/, { columns: { latitude: 1, longitude: 2 } }],
  ['X,Y\n11.575,48.137\n', /look like degrees/, { columns: { longitude: 'X', latitude: 'Y' } }],
  ['x\ty\n1,234\t5\n', /line 2: x "1,234" may be 1234 or 1.234.*--decimal/, { decimal: 'point' }],
])('the ambiguous file %j names the option that settles it', async (content, message, options) => {
  await expect(read(content)).rejects.toThrow(message);
  expect((await read(content, options)).sites).toHaveLength(1);
});

test('two files that disagree on order or unit are refused', async () => {
  const files = { sites: scratchFile('lat,lon\n48.1,11.5\n'), users: scratchFile('lat,lon\n11.5,48.1\n') };
  await expect(readDistrict(files)).rejects.toThrow('--columns users.latitude=2,users.longitude=1');
  const { users } = await readDistrict(files, { users: { columns: { latitude: 2, longitude: 1 } } });
  expect(Math.hypot(users[0].xM, users[0].yM)).toBeCloseTo(0);
  await expect(readDistrict({ ...files, users: scratchFile('x,y\n1,2\n') })).rejects.toThrow(/degrees.*metres/);
});

test('skipped rows are listed', async () => {
  const { sites, sources } = await read('x,y\n1,2\n,3\n4,5\nsix,7\n', { skipBadRows: true });
  expect(sites).toHaveLength(2);
  expect(sources[0].warnings).toEqual(['Bad rows left out: lines 3, 5.', 'The first bad row is line 3: x is empty.']);
});

test('a file past the limit is refused before its rows are parsed', async () => {
  await expect(read(gzipSync(`x,y\nbad,2\n${'1,2\n'.repeat(2_000_000)}`))).rejects.toThrow(
    /over 2,000,000 rows.*--bbox/,
  );
});

dataTest('opencellid', 'reads OpenCelliD in both layouts, and cuts a district out', async (folder) => {
  const raw = await readDistrict({ sites: join(folder, 'mcc603-raw-excerpt.csv') });
  expect(raw.sources[0]).toMatchObject({ format: 'OpenCelliD', count: 12, columns: { longitude: 'column 7' } });
  const sites = join(folder, 'munich-pandas-export.csv');
  const { sites: all, credit } = await readDistrict({ sites });
  expect(credit).toMatch(/OpenCelliD contributors/);
  expect([all.length, new Set(all.map(({ xM, yM }) => `${xM} ${yM}`)).size]).toEqual([2231, 2096]);
  expect((await readDistrict({ sites }, { bbox: [11.56, 48.13, 11.59, 48.145] })).sites).toHaveLength(106);
  await expect(readDistrict({ sites }, { bbox: [48.13, 11.56, 48.145, 11.59] })).rejects.toThrow(
    'spans 11.3602,48.0611,11.7214,48.2477',
  );
});
