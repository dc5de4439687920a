import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { ROOT } from '../testing/data.js';
import { scratchFile, scratchFolder } from '../testing/files.js';
import { readInstanceFile } from './instance.js';
import { readJsonFile } from './json.js';

const TEXT = '{\r\n"name": "Zürich €"\r\n}\r\n';

test.each([
  ['UTF-8 with a mark', `\uFEFF${TEXT}`],
  ['UTF-16', Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
  ['big-endian UTF-16 without a mark', Buffer.from(TEXT, 'utf16le').swap16()],
  ['windows-1252', Buffer.from(TEXT.replace('€', '\x80'), 'latin1')],
  ['gzip', gzipSync(TEXT)],
])('reads JSON in %s', async (_, bytes) => {
  expect(await readJsonFile(scratchFile(bytes))).toEqual({ name: 'Zürich €' });
});

test.each([
  ['{\n  "a": [1,\n  2 3]}', /a\.json: Broken JSON at line 3, column 5: comma expected/],
  ['{"a": [1,]}', /line 1, column 10: .*one too many/],
  ['{"a": [1', /ends before/],
  ['{"a": 1,\n"a": 2}', /line 2, column 1: "a" is given twice/],
  ['['.repeat(100_000), /nested over 100/],
  [' \n', /is empty/],
  [gzipSync(TEXT).subarray(0, 20), /gzip data is damaged/],
  [Buffer.from('504b030414000000', 'hex'), /zip archive/],
])('names the fault of broken file %#', async (content, message) => {
  await expect(readJsonFile(scratchFile(content, 'a.json'))).rejects.toThrow(message);
});

test('tells a missing file from a folder', async () => {
  await expect(readJsonFile('no/such.json')).rejects.toThrow('no/such.json: There is no such file.');
  await expect(readJsonFile(scratchFolder())).rejects.toThrow(/folder, not a file/);
});

test('an instance is checked, and its faults name the file', async () => {
  const path = join(ROOT, 'data/jcap/tiny.json');
  const tiny = JSON.parse(readFileSync(path, 'utf8'));
  expect(await readInstanceFile(path)).toEqual(tiny);
  const bad = scratchFile(JSON.stringify({ ...tiny, itemSizes: [1, -2] }), 'bad.json');
  await expect(readInstanceFile(bad)).rejects.toThrow(`${bad}: itemSizes[1] is negative`);
});
