import { existsSync } from 'node:fs';
import { basename, extname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { InputError, messageOf } from '../math/errors.js';
import type { Streams } from '../math/random.js';
import { describe } from '../math/validate.js';
import { paperById } from '../papers/index.js';
import type { Paper } from '../study/paper.js';
import { builtFile } from './package.js';
import { STUDIES } from './studies.js';

/** A scheme of your own: it gets a copy of the world, and gives a plan. Draw any randomness from `streams`. */
export type SchemeFunction<World = never, Plan = unknown, P = never> = (
  world: World,
  params: P,
  streams: Streams,
) => Plan | Promise<Plan>;

/** A named function, a function with a name beside it, or the path of a file whose default export is one. */
export type Plugin = string | SchemeFunction | { name: string; solve: SchemeFunction; paper?: string };

export interface OwnScheme {
  name: string;
  solve: SchemeFunction;
  /** The id of the paper that it is written for, if it says. */
  paper?: string;
  /** For a file: its code with all that it imports. Only these schemes run on workers and are stored. */
  bundle?: Bundle;
}

export interface Bundle {
  path: string;
  code: string;
}

/** One module, so that its text stands for all of the plugin's code. 'cellcache' means this very installation. */
async function bundleFile(path: string): Promise<Bundle> {
  if (!existsSync(path)) throw new InputError(`There is no plugin file ${path}.`);
  const { build } = await import('esbuild');
  const ownUrl = JSON.stringify(pathToFileURL(path).href);
  const library = { path: pathToFileURL(builtFile('index.js')).href, external: true };
  try {
    const { outputFiles } = await build({
      entryPoints: [resolve(path)],
      absWorkingDir: resolve(path, '..'),
      bundle: true,
      write: false,
      format: 'esm',
      platform: 'node',
      target: 'node20',
      logLevel: 'silent',
      define: { 'import.meta.url': ownUrl },
      banner: { js: `const require = (await import('node:module')).createRequire(${ownUrl});` },
      plugins: [{ name: 'cellcache', setup: (hooks) => hooks.onResolve({ filter: /^cellcache$/ }, () => library) }],
    });
    return { path, code: outputFiles[0].text };
  } catch (error) {
    throw new InputError(`The plugin ${path} does not compile. ${messageOf(error)}`, { cause: error });
  }
}

function checked(source: string, name: unknown, solve: unknown, paper: unknown): OwnScheme {
  if (typeof solve !== 'function') throw new InputError(`${source} must be a function, got ${describe(solve)}.`);
  if (typeof name !== 'string' || name.trim() === '' || name in Object.prototype) {
    throw new InputError(`${source} needs a name, got ${describe(name)}. Use a named function, or { name, solve }.`);
  }
  return {
    name,
    solve: solve as SchemeFunction,
    paper: paper === undefined ? undefined : paperById(paper as string, STUDIES).id,
  };
}

export async function loadBundle(bundle: Bundle): Promise<OwnScheme> {
  const { path, code } = bundle;
  const url = `data:text/javascript;base64,${Buffer.from(code).toString('base64')}`;
  const exported = (await import(url).catch((error: unknown) => {
    throw new InputError(`The plugin ${path} failed to load: ${messageOf(error).replaceAll(url, path)}`);
  })) as Record<string, unknown>;
  const name = exported.name ?? basename(path, extname(path));
  return { ...checked(`The default export of ${path}`, name, exported.default, exported.paper), bundle };
}

export async function loadPlugins(plugins: readonly Plugin[] = []): Promise<OwnScheme[]> {
  return Promise.all(
    [plugins].flat().map(async (plugin) => {
      if (typeof plugin === 'string') return loadBundle(await bundleFile(plugin));
      const given = typeof plugin === 'function' ? { name: plugin.name, solve: plugin } : plugin;
      return checked('A scheme of your own', given?.name, given?.solve, given?.paper);
    }),
  );
}

const extended = new WeakMap<Paper, { base: Paper; own: readonly OwnScheme[] }>();

/** The paper with these schemes beside its own. */
export function withOwnSchemes(base: Paper, own: readonly OwnScheme[]): Paper {
  if (own.length === 0) return base;
  const schemes = { ...base.schemes };
  for (const { name, solve } of own) {
    if (name in schemes) throw new InputError(`${base.id} has a scheme "${name}" already. Give yours another name.`);
    schemes[name] = { label: name, foreign: true, solve };
  }
  const paper = { ...base, schemes };
  extended.set(paper, { base, own });
  return paper;
}

/** The inverse of `withOwnSchemes`. */
export function splitPaper(paper: Paper): { base: Paper; own: readonly OwnScheme[] } {
  return extended.get(paper) ?? { base: paper, own: [] };
}
