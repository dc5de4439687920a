import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cellcache, contentsOf, MAIN, SMALL_FLAGS, start } from '../testing/cli.js';
import { scratchFolder } from '../testing/files.js';

test('after the disk has filled up, the same command ends with the bytes of an undisturbed run', async () => {
  const folder = scratchFolder();
  const command = `sweep jcap ${SMALL_FLAGS} --trials 200`;
  await cellcache(folder, `${command} --out expected`);
  mkdirSync(join(folder, 'disk'));
  // The small disk exists only inside this shell's own mount namespace.
  const script = `mount -t tmpfs -o size=48k none disk
    "$@"; echo "full: exit $?, $(find disk/out -type f 2>/dev/null | wc -l) files"
    mount -o remount,size=20m disk && "$@" && cp -r disk/out resumed`;
  const words = [process.execPath, MAIN, ...`${command} --store disk/store --out disk/out`.split(' ')];
  const { code, stdout, stderr } = await start(
    'unshare',
    ['--map-root-user', '--mount', 'sh', '-c', script, 'sh', ...words],
    { cwd: folder },
  );
  expect([code, stderr]).toEqual([0, expect.stringMatching(/Cannot store trials.*no space left/)]);
  expect(stdout).toContain('full: exit 2, 0 files');
  expect(contentsOf(join(folder, 'resumed'))).toEqual(contentsOf(join(folder, 'expected')));
});
