import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cellcache, start, until } from '../../testing/cli.js';
import { scratchFolder } from '../../testing/files.js';
import { writeNotebook } from '../../testing/notebooks.js';
import { freePort } from '../../testing/slurm.js';
import { jupyterEnvironment } from './jupyter.js';

async function workspace() {
  const folder = scratchFolder();
  await cellcache(folder, 'init .');
  return folder;
}

function nbconvert(folder, name) {
  const words = [
    '--to',
    'notebook',
    '--execute',
    '--inplace',
    '--ExecutePreprocessor.timeout=400',
    `notebooks/${name}.ipynb`,
  ];
  return start('jupyter-nbconvert', words, { cwd: folder, env: jupyterEnvironment(join(folder, 'kernels')) });
}

test.each(['00-start-here', 'what-if'])('%s runs unchanged in Jupyter, and shows tables and plots', async (name) => {
  const folder = await workspace();
  const { code, stderr } = await nbconvert(folder, name);
  expect(code, stderr).toBe(0);
  const { cells } = JSON.parse(readFileSync(join(folder, `notebooks/${name}.ipynb`), 'utf8'));
  const kinds = cells.flatMap(({ outputs = [] }) => outputs.flatMap(({ data = {} }) => Object.keys(data)));
  expect(kinds).toEqual(expect.arrayContaining(['text/html', 'image/svg+xml', 'text/markdown']));
});

test('a failed check fails the notebook in Jupyter too', async () => {
  const folder = await workspace();
  writeNotebook(join(folder, 'notebooks'), 'wrong', [`import { check } from 'cellcache';\ncheck('one is two', 1, 2);`]);
  expect((await nbconvert(folder, 'wrong')).code).toBe(1);
});

test('lab opens Jupyter with the kernel in place', async () => {
  const folder = await workspace();
  const port = await freePort();
  const env = { JUPYTER_TOKEN: 'test', JUPYTER_RUNTIME_DIR: join(folder, 'runtime') };
  const lab = cellcache(folder, `lab --no-browser --allow-root --ip=127.0.0.1 --port=${port}`, env);
  const ask = (path) =>
    fetch(`http://127.0.0.1:${port}/api/${path}?token=test`).then(
      (reply) => reply.json(),
      () => null,
    );
  try {
    await until(() => ask('kernelspecs'));
    expect((await ask('kernelspecs')).kernelspecs.tslab.spec.language).toBe('typescript');
    expect((await ask('contents')).content.map(({ name }) => name)).toContain('jcap.ipynb');
  } finally {
    lab.child.kill();
    await lab;
  }
});
