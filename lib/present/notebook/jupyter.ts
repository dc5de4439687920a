import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { dataFolder } from '../../inputs/eua.js';
import { InputError } from '../../math/errors.js';
import { writeWhole } from '../../run/files.js';
import { PACKAGE_ROOT } from '../../run/package.js';
import { linkLibrary, packageFolder } from './workspace.js';

const FRONT_ENDS = [['jupyter', 'lab'], ['jupyter-lab'], ['jupyter', 'notebook'], ['jupyter-notebook']];
const HOW_TO_GET_JUPYTER = `Jupyter was not found. Install it with one of:
  pipx install jupyterlab            (or: python3 -m pip install jupyterlab)
  conda install -c conda-forge jupyterlab
  sudo apt install jupyter-notebook  (Debian, Ubuntu)
"cellcache run" executes the notebooks and writes an HTML report without it.`;

/** An environment in which Jupyter finds the tslab kernel, whose description is written under `folder`. */
export function jupyterEnvironment(folder: string): NodeJS.ProcessEnv {
  const tslab = join(packageFolder('tslab', PACKAGE_ROOT)!, 'bin/tslab');
  const argv = [process.execPath, tslab, 'kernel', '--config-path', '{connection_file}'];
  writeWhole(
    join(folder, 'kernels/tslab/kernel.json'),
    JSON.stringify({ argv, display_name: 'TypeScript', language: 'typescript' }),
  );
  const JUPYTER_PATH = [folder, process.env.JUPYTER_PATH].filter(Boolean).join(delimiter);
  return { ...process.env, JUPYTER_PATH, CELLCACHE_DATA: dataFolder() };
}

/** Opens Jupyter on ./notebooks, or on the working directory, and gives its exit code. Nothing is installed. */
export async function openJupyter(jupyterArguments: readonly string[]): Promise<number> {
  const found = FRONT_ENDS.find(([program, ...rest]) => spawnSync(program, [...rest, '--version']).status === 0);
  if (!found) throw new InputError(HOW_TO_GET_JUPYTER);
  const cwd = resolve(existsSync('notebooks') ? 'notebooks' : '.');
  if (existsSync('notebooks')) linkLibrary(cwd);
  else console.error('There is no notebooks folder here; "cellcache init ." copies ours in.');
  const kernels = mkdtempSync(join(tmpdir(), 'cellcache-'));
  try {
    const jupyter = spawn(found[0], [...found.slice(1), ...jupyterArguments], {
      cwd,
      env: jupyterEnvironment(kernels),
      stdio: 'inherit',
    });
    // Ctrl-C is Jupyter's to answer: it asks before it stops.
    process.on('SIGINT', () => undefined);
    process.on('SIGTERM', () => jupyter.kill());
    const [code] = (await once(jupyter, 'exit')) as [number | null];
    return code ?? 1;
  } finally {
    rmSync(kernels, { recursive: true, force: true });
  }
}
