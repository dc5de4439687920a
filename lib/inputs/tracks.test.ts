import { join } from 'node:path';
import { expect, test } from 'vitest';
import { resampleTrack } from '../network/recording.js';
import { dataTest } from '../testing/data.js';
import { scratchFile } from '../testing/files.js';
import { alignTracks } from './align.js';
import { readDistrict } from './district.js';
import { readTracks } from './tracks.js';

const read = (content, options?) => readTracks(scratchFile(content), options);
const twoFixes = (first, second, name = 'time') => `id,${name},x,y\na,"${first}",0,0\na,"${second}",30,0\n`;
const pathOf = (recording, track, slots, slotS) =>
  resampleTrack(recording, track, { slots, slotS }).map(({ xM, yM }) => [xM, yM]);

test.each([
  ['2026-01-26 15:57:00', '2026-01-26T15:58:00Z'],
  ['2026-01-26T16:57:00.000+01:00', '2026/1/26 10:58:00 -0500'],
  ['26/01/2026 15:57', '26-01-26 15:58'],
  ['1/26/2026 3:57:00 PM', '01/26/26, 3:58 p.m.'],
  ['26.01.2026 15:57:00,0', '26. 1. 2026 15:58'],
  ['Mon, 26 Jan 2026 15:57:00 GMT', 'January 26th, 2026 at 3:58 PM'],
  ['26/Jan/2026:15:57:00 +0000', '26-Jan-26 15:58'],
  ['20260126155700', '20260126T155800Z'],
  ['1769443020', '1769443080.0'],
  ['1769443020000', '1.76944308e12'],
  ['1769443020000000000', '1769443080000000000'],
])('reads the times %s and %s', async (first, second) => {
  const { startsAt, durationS } = await read(twoFixes(first, second));
  expect([startsAt, durationS]).toEqual(['2026-01-26T15:57:00.000Z', 60]);
});

test('a date may have a column of its own, and a header may give the unit', async () => {
  expect((await read('date,time,x,y\n2026-01-26,23:59:30,0,0\n2026-01-27,00:00:30,1,1\n')).durationS).toBe(60);
  expect((await read('date,x,y\n2026-01-26,0,0\n2026-01-27,1,1\n')).durationS).toBe(86400);
  const durations = ['time_ms', 'Time (min)', 'timestamp'].map(
    async (name) => (await read(twoFixes(0, 500, name))).durationS,
  );
  expect(await Promise.all(durations)).toEqual([0.5, 30_000, 500]);
});

test('one late row settles the order of day and month', async () => {
  expect((await read(twoFixes('01/02/2026', '13/02/2026'))).durationS).toBe(12 * 86400);
  expect((await read(twoFixes('01/02/2026', '01/13/2026'))).durationS).toBe(11 * 86400);
});

test.each([
  [
    twoFixes('01/02/2026 10:00', '02/02/2026 10:00'),
    /line 2: .*--date-order day-first/,
    { dateOrder: 'day-first' },
    86400,
  ],
  [twoFixes(46048.664583333, 46048.665277778), /--time-unit days/, { timeUnit: 'days' }, 60],
  ['a 0 5 5\na 9 6 6\n', /--columns track=1/, { columns: { track: 1, time: 2, x: 3, y: 4 } }, 9],
  ['id,who,t,x,y\n1,a,0,0,0\n2,a,7,1,1\n', /--columns track=NAME/, { columns: { track: 'who' } }, 7],
])('the ambiguous tracks %j name the option that settles them', async (content, message, options, durationS) => {
  await expect(read(content)).rejects.toThrow(message);
  expect((await read(content, options)).durationS).toBeCloseTo(durationS, 3);
});

test.each([
  [twoFixes('2026-02-28', '2026-02-30'), /line 3: time is "2026-02-30"/],
  [twoFixes('13/01/2026', '01/13/2026'), /line 3: .*only be month-first, but line 2 is day-first/],
  [twoFixes('2026-01-26 10:00', '2026-01-26 10:01 CET'), /line 3: time is/],
  [twoFixes('2026-01-26', '5'), /line 3: .*a number, but the first row has a date/],
  [twoFixes(1, ''), /line 3: time is empty/],
  [twoFixes(1, 1), /same time/],
  ['0 1 1 5 2 2\n0 1 1 5 2\n', /line 2: it has 5 values/],
  ['0 1 1 5 2 2 4 3 3\n', /line 1: time runs backwards/],
  ['$node_(0) set X_ 1\n$node_(0) fly\n', /line 2: .*neither/],
  ['$node_(0) set X_ 1\n', /Node 0 has no start/],
])('names the fault of the tracks %j', async (content, message) => {
  await expect(read(content)).rejects.toThrow(message);
});

test('rows in any order are resampled to slots, and a track rests outside its times', async () => {
  const content = 'node,t,x,y\na,140,40,20\nb,110,5,5\na,100,0,0\nb,120,7,5\na,120,40,0\n';
  const recording = await read(content);
  expect(pathOf(recording, 0, 4, 10).join(' ')).toBe('0,0 20,0 40,0 40,10 40,20');
  expect(pathOf(recording, 1, 3, 15).join(' ')).toBe('5,5 6,5 7,5 7,5');
  const cut = await read(content, { bbox: [30, 10, 50, 30] });
  expect([cut.names, cut.source.count]).toEqual([['a'], 3]);
});

test('an ns-2 node turns where a new destination finds it, and BonnMotion may have heights', async () => {
  const ns2 = await read(
    '$node_(7) set X_ 0\n$node_(7) set Y_ 0\n$node_(7) set Z_ 0\n$god_ set-dist 0 1 2\n' +
      '$ns_ at 20 "$node_(7) setdest 20 30 3"\n$ns_ at 10 "$node_(7) setdest 100 0 2"\n',
  );
  expect(pathOf(ns2, 0, 4, 10).join(' ')).toBe('0,0 0,0 20,0 20,30 20,30');
  expect(pathOf(await read('#3D\n0 0 0 9 10 20 0 9 20 20 30 9\n'), 0, 2, 10).join(' ')).toBe('0,0 20,0 20,30');
});

test('tracks are moved onto the plane of the sites, or refused if they are elsewhere', async () => {
  const district = await readDistrict({ sites: scratchFile('lat,lon\n53.4,-2.9\n53.5,-3.1\n') });
  const { xM, yM } = alignTracks(await read('t,lat,lon\n0,53.4,-2.9\n9,53.4,-2.7\n'), district);
  expect(Math.hypot(xM[0] - district.sites[0].xM, yM[0] - district.sites[0].yM)).toBeLessThan(1e-6);
  for (const [content, message] of [
    ['t,lon,lat\n0,53.4,-2.9\n9,53.4,-2.7\n', /swapped.*tracks\.latitude/],
    ['t,lat,lon\n0,48,11\n9,48,11\n', /km apart\.$/],
    [twoFixes(0, 1), /degrees and one in metres/],
  ]) {
    const recording = await read(content);
    expect(() => alignTracks(recording, district)).toThrow(message);
  }
});

dataTest('bonnmotion', 'BonnMotion and ns-2 give the same walk, 10 m apart', async (folder) => {
  const [own, ns2] = await Promise.all(
    ['rwp_10.movements.gz', 'rwp_10.ns_movements'].map((file) => readTracks(join(folder, file))),
  );
  expect([own.names.length, ns2.names.length, own.durationS]).toEqual([10, 10, 600]);
  for (let track = 0; track < 10; track++) {
    const shifted = pathOf(ns2, track, 60, 10).flat();
    pathOf(own, track, 60, 10)
      .flat()
      .forEach((metres, at) => expect(shifted[at] - metres).toBeCloseTo(10, 5));
  }
});

dataTest('liverpool-bus', 'reads the Liverpool buses by vehicle or by trip', async (folder) => {
  const path = join(folder, 'route14_outbound.csv');
  const { source, names, startsAt } = await readTracks(path);
  expect([source.count, names.length, startsAt.slice(0, 16)]).toEqual([1533, 8, '2026-01-26T15:55']);
  expect((await readTracks(path, { columns: { track: 'trip_id' } })).names).toHaveLength(16);
});
