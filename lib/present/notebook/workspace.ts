import { existsSync, lstatSync, mkdirSync, readdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { InputError, requireKnown } from '../../math/errors.js';
import { PAPERS } from '../../papers/index.js';
import { writeWhole } from '../../run/files.js';
import { PACKAGE_ROOT } from '../../run/package.js';
import { FRONT_PAGE } from '../committed.js';

export const BUNDLED_NOTEBOOKS = join(PACKAGE_ROOT, 'notebooks');
/** What a notebook may import beside cellcache itself. */
const NOTEBOOK_PACKAGES = ['tslab', 'mathjs', 'danfojs-node', 'seedrandom', '@observablehq/plot', '@types/node'];

export function notebookName(path: string): string {
  return basename(path, '.ipynb');
}

/** Numbered notebooks first, then each paper with its derivations, then those that span the papers, then the rest. */
function notebooksIn(folder: string): string[] {
  const byPaper = [...PAPERS.flatMap(({ id }) => [id, `${id}-derivations`]), 'what-if', 'compare', FRONT_PAGE];
  const rank = (name: string): number =>
    /^\d/.test(name) ? -1 : byPaper.includes(name) ? byPaper.indexOf(name) : byPaper.length;
  const names = (existsSync(folder) ? readdirSync(folder) : [])
    .filter((file) => file.endsWith('.ipynb'))
    .map(notebookName);
  return names
    .sort()
    .sort((a, b) => rank(a) - rank(b))
    .map((name) => join(folder, `${name}.ipynb`));
}

/** Paths for the given paths or bare names. Without any: all in ./notebooks, or else those that come with cellcache. */
export function findNotebooks(names: readonly string[]): string[] {
  const own = notebooksIn(resolve('notebooks'));
  const known = own.length > 0 ? own : notebooksIn(BUNDLED_NOTEBOOKS);
  const paths = names.map((name) => {
    const file = [name, `${name}.ipynb`].find((path) => path.endsWith('.ipynb') && existsSync(path));
    if (file) return resolve(file);
    if (name !== basename(name)) throw new InputError(`There is no notebook ${name}.`);
    requireKnown('notebook', notebookName(name), known.map(notebookName));
    return known.find((path) => notebookName(path) === notebookName(name))!;
  });
  return names.length > 0 ? [...new Set(paths)] : known;
}

/** Where Node finds a package from a folder, with links followed. */
export function packageFolder(name: string, from: string): string | undefined {
  const folders = createRequire(join(from, 'x')).resolve.paths(name) ?? [];
  const found = folders.map((folder) => join(folder, name)).find((folder) => existsSync(join(folder, 'package.json')));
  return found && realpathSync(found);
}

export function findsThisLibrary(folder: string): boolean {
  return packageFolder('cellcache', folder) === realpathSync(PACKAGE_ROOT);
}

function link(target: string, path: string): void {
  if (lstatSync(path, { throwIfNoEntry: false })) return;
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(target, path, 'junction');
}

/** Lets notebooks in `folder` import cellcache and its companions, where they cannot yet. */
export function linkLibrary(folder: string): void {
  if (!findsThisLibrary(folder)) link(PACKAGE_ROOT, join(folder, 'node_modules/cellcache'));
  for (const name of NOTEBOOK_PACKAGES) {
    const ours = packageFolder(name, PACKAGE_ROOT);
    if (ours && !packageFolder(name, folder)) link(ours, join(folder, 'node_modules', name));
  }
  // The kernel must be able to name the type of `const frame = result.toDataFrame()`. It follows a link to danfo
  // only once something has imported danfo through it.
  if (lstatSync(join(folder, 'node_modules/danfojs-node'), { throwIfNoEntry: false })?.isSymbolicLink()) {
    writeWhole(join(folder, 'node_modules/@types/cellcache-links/index.d.ts'), "import 'danfojs-node';\n");
  }
}

/** Fills `scratch` with links to all that is in `folder`, and to the library: imports work, and `folder` is untouched. */
export function mirrorWithLibrary(folder: string, scratch: string): void {
  link(PACKAGE_ROOT, join(scratch, 'node_modules/cellcache'));
  const modules = existsSync(join(folder, 'node_modules')) ? readdirSync(join(folder, 'node_modules')) : [];
  const entries = [
    ...readdirSync(folder),
    ...modules.filter((name) => !name.startsWith('@')).map((name) => join('node_modules', name)),
  ];
  for (const entry of entries) link(join(folder, entry), join(scratch, entry));
  linkLibrary(scratch);
}

/**
 * Copies the notebooks and the example data into a new workspace, and gives the notebooks' folder.
 * @throws InputError, with nothing written, if that would replace a file.
 */
export function initWorkspace(folder: string): string {
  const examples = ['data/jcap', 'data/examples']
    .map((name) => join(PACKAGE_ROOT, name))
    .filter((path) => existsSync(path))
    .flatMap((path) => readdirSync(path).map((file) => join(path, file)));
  const copies = [...notebooksIn(BUNDLED_NOTEBOOKS), ...examples].map((from) => ({
    from,
    to: join(folder, relative(PACKAGE_ROOT, from)),
  }));
  const taken = copies.find(({ to }) => existsSync(to));
  if (taken) throw new InputError(`${taken.to} exists already, so nothing was copied. Name a new folder.`);
  for (const { from, to } of copies) writeWhole(to, readFileSync(from));
  linkLibrary(resolve(folder, 'notebooks'));
  return join(folder, 'notebooks');
}
