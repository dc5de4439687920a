import { readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../math/errors.js';
import { exampleFile } from '../run/examples.js';
import { scratchFile } from '../testing/files.js';
import { readDistrict } from './district.js';
import { readInstanceFile } from './instance.js';
import { readRequests } from './requests.js';
import { readTracks } from './tracks.js';

const example = (name) => readFileSync(exampleFile(name), 'utf8');
const firstLines = (name) => `${example(name).split('\n').slice(0, 8).join('\n')}\n`;

// Each gives all the numbers that were read.
const sites = async (path, options) => (await readDistrict({ sites: path }, options)).sites.flatMap(Object.values);
const instance = async (path) => (await readInstanceFile(path)).demand.flat();
async function requests(path, options) {
  const { counts, sizesBytes = [], zipf } = await readRequests(path, options);
  return [...counts, ...sizesBytes, zipf.exponent, zipf.distance];
}
async function tracks(path, options) {
  const { timesS, xM, yM } = await readTracks(path, options);
  return [...timesS, ...xM, ...yM];
}

const SPLINTERS = [...'",;\t\n\r \0-.:#{[é/', '', '1e999', '9'.repeat(30), 'NaN', '\uFEFF', 'sep=', '::', '__proto__'];
const damage = fc.array(
  fc.record({
    at: fc.nat(999),
    cut: fc.oneof(fc.nat(2), fc.nat(40), fc.constantFrom(0, 1, 1e6)),
    put: fc.oneof(fc.constantFrom(...SPLINTERS), fc.uint8Array({ maxLength: 3 })),
  }),
  { minLength: 1, maxLength: 4 },
);
const packing = fc.constantFrom(
  (text) => Buffer.from(text),
  (text) => Buffer.from(text),
  (text) => Buffer.from(text.replace(/[^,\n]+/g, '"$&"')),
  (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  (text) => gzipSync(text),
);

test.each([
  ['a table of sites', sites, firstLines('sites.csv')],
  ['OpenCelliD', sites, 'LTE,262,1,5,77,0,11.5,48.1,900,3,1,1459692000,1459693000,0\n'.repeat(3)],
  ['GeoJSON', sites, example('sites.geojson')],
  ['a table of requests', requests, firstLines('requests.csv')],
  ['MovieLens', requests, '1::5::4::964982703\n2::5::3::964982704\n2::6::3::964982705\n'],
  ['webcachesim', requests, '1 7 20\n2 8 10\n3 7 20\n'],
  ['a table of tracks', tracks, firstLines('tracks.csv')],
  ['tracks with numbers for times', tracks, 'node,t,x,y\n1,1769443020,0,0\n1,1769443080,5.5,9\n'],
  ['BonnMotion', tracks, example('walk.movements')],
  ['ns-2', tracks, '$node_(0) set X_ 1\n$node_(0) set Y_ 2\n$ns_ at 1.5 "$node_(0) setdest 9 9 0.5"\n'],
  ['an instance', instance, example('tiny.json')],
])('%s, damaged, is read to finite numbers or refused', async (_, read, text) => {
  const path = scratchFile(text);
  expect((await read(path, {})).length).toBeGreaterThan(0);
  await fc.assert(
    fc.asyncProperty(packing, damage, fc.boolean(), async (pack, edits, skipBadRows) => {
      let bytes = pack(text);
      for (const { at, cut, put } of edits) {
        const start = Math.floor((at * bytes.length) / 1000);
        bytes = Buffer.concat([bytes.subarray(0, start), Buffer.from(put), bytes.subarray(start + cut)]);
      }
      writeFileSync(path, bytes);
      await read(path, { skipBadRows }).then(
        (numbers) => expect(numbers.every(Number.isFinite)).toBe(true),
        (error) => {
          if (!(error instanceof InputError && error.message.startsWith(path))) throw error;
        },
      );
    }),
  );
});
