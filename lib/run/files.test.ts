import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { start } from '../testing/cli.js';
import { scratchFolder } from '../testing/files.js';
import { writeWhole } from './files.js';
import { builtFile } from './package.js';

test('a process that is killed in the middle of a write leaves the old file, and the next write tidies up', async () => {
  const folder = scratchFolder();
  const path = join(folder, 'figure.svg');
  writeFileSync(path, 'old');
  const dying = `const fs = require('node:fs');
    fs.renameSync = () => process.kill(process.pid, 'SIGKILL');
    require('node:module').syncBuiltinESMExports();
    require(process.argv[1]).writeWhole(process.argv[2], 'new');`;
  expect((await start(process.execPath, ['-e', dying, builtFile('run/files.js'), path])).signal).toBe('SIGKILL');
  expect([readFileSync(path, 'utf8'), readdirSync(folder).length]).toEqual(['old', 2]);
  writeWhole(path, 'newer');
  expect([readFileSync(path, 'utf8'), readdirSync(folder)]).toEqual(['newer', ['figure.svg']]);
});
