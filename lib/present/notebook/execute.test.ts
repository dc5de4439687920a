import { existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { parseHTML } from 'linkedom';
import { expect, test } from 'vitest';
import { cellcache, filesUnder, SMALL_FLAGS, until } from '../../testing/cli.js';
import { ROOT } from '../../testing/data.js';
import { scratchFolder } from '../../testing/files.js';
import { AWKWARD_CELLS, writeNotebook } from '../../testing/notebooks.js';

test('a user’s notebook runs without Python, takes the command’s options, and its names stay text', async () => {
  const folder = scratchFolder();
  const sweeps = `import { sweep } from 'cellcache';\nconst [row] = (await sweep('jcap')).toJSON();\nconsole.log(row.trials, 'trials of', row.params.users);`;
  const path = writeNotebook(folder, 'mine', [...AWKWARD_CELLS, sweeps]);
  const before = readFileSync(path, 'utf8');
  const { code, stdout } = await cellcache(folder, `run mine.ipynb --trials 3 ${SMALL_FLAGS} --out report`, {
    PATH: folder,
  });
  expect([code, stdout]).toEqual([0, expect.stringContaining(join('report', 'index.html'))]);
  expect(readFileSync(path, 'utf8')).toBe(before);
  const { document } = parseHTML(readFileSync(join(folder, 'report/mine.html'), 'utf8'));
  expect(document.querySelector('.printed').textContent).toBe('3 trials of 12\n');
  expect(document.querySelector('td').textContent).toMatch(/^A & B <1><img/);
  expect([document.querySelector('img'), document.querySelectorAll('.katex').length]).toEqual([null, 1]);
  const links = [...document.querySelectorAll('.files a')].map((link) => link.getAttribute('href'));
  expect(links).toContain('results/mine/2.pdf');
  expect(filesUnder(join(folder, 'report'))).toEqual(expect.arrayContaining([...links, 'record.json']));
});

test('a cell that throws, has a type error or ends its process fails the run, and is named', async () => {
  const folder = scratchFolder();
  writeNotebook(folder, 'throws', ['# Title', 'const a = 1;', 'throw new Error("no luck");', 'console.log("too far")']);
  writeNotebook(folder, 'types', ['const a: number = "one";']);
  writeNotebook(folder, 'exits', ['1', 'process.exit(0)']);
  const { code, stderr } = await cellcache(folder, 'run throws types exits');
  expect(code).toBe(1);
  expect(stderr).toMatch(/throws.ipynb failed at cell 3 \(throw new[^]*no luck/);
  expect(stderr).toMatch(/types.ipynb failed at cell 1[^]*not assignable/);
  expect(stderr).toMatch(/exits.ipynb failed at cell 2/);
  expect(readFileSync(join(folder, 'figures/preview/index.html'), 'utf8')).toContain('failed at cell 3');
});

test('Ctrl-C ends a notebook that is in the middle of a loop', async () => {
  const folder = scratchFolder();
  writeNotebook(folder, 'loop', [
    `import { writeFileSync } from 'fs';\nwriteFileSync('pid', String(process.pid));\nfor (;;);`,
  ]);
  const running = cellcache(folder, 'run loop');
  await until(() => existsSync(join(folder, 'pid')) && readFileSync(join(folder, 'pid'), 'utf8') !== '');
  running.child.kill('SIGINT');
  expect((await running).code).toBe(130);
  const status = `/proc/${readFileSync(join(folder, 'pid'), 'utf8')}/status`;
  await until(() => !existsSync(status) || /zombie/.test(readFileSync(status, 'utf8')));
});

test('a DataFrame can be kept in a variable, outside a checkout too', async () => {
  const folder = scratchFolder();
  writeNotebook(folder, 'frame', [
    `import { table } from 'cellcache';\nconst frame = table([{ a: 1 }, { a: 2 }]).toDataFrame();\nconst first = frame.head(1);`,
  ]);
  expect(await cellcache(folder, 'run frame')).toMatchObject({ code: 0 });
});

test('init copies the notebooks, and never over a user’s work', async () => {
  const folder = scratchFolder();
  expect((await cellcache(folder, 'init work')).code).toBe(0);
  expect(existsSync(join(folder, 'work/notebooks/jcap.ipynb'))).toBe(true);
  expect(await cellcache(folder, 'init work')).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/exists already/),
  });
});

test('a notebook survives changes to node_modules while it runs', async () => {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(ROOT, join(folder, 'node_modules/cellcache'), 'junction');
  const change = (name) => `fs.mkdirSync('node_modules/${name}');\nawait setTimeout(1500);`;
  const imports = `import * as fs from 'fs';\nimport { setTimeout } from 'timers/promises';\nimport { note } from 'cellcache';`;
  writeNotebook(folder, 'busy', [imports, change('a'), change('b')]);
  const { code, stderr } = await cellcache(folder, 'run busy');
  expect(code, stderr).toBe(0);
});
