import { execFileSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { openPage } from '../testing/browser.js';
import { start } from '../testing/cli.js';
import { ROOT } from '../testing/data.js';
import { AWKWARD_CELLS, writeNotebook } from '../testing/notebooks.js';
import { startSlurm } from '../testing/slurm.js';

const scratch = mkdtempSync(join(tmpdir(), 'cellcache-'));
const packed = join(scratch, 'packed');
const copy = join(scratch, 'copy');
const NOT_SOURCE = /^(\.git|dist|(notebooks\/)?node_modules|data\/(runs|external)|figures\/preview)$/;
const REPORT = join(packed, 'figures/preview');
/** As a new user has it: no data sets, and nothing of the npm that runs these tests. */
const env = {
  ...Object.fromEntries(
    Object.keys(process.env)
      .filter((name) => /^npm_(package|lifecycle|config_local)/.test(name))
      .map((name) => [name, undefined]),
  ),
  CELLCACHE_DATA: undefined,
};

async function run(cwd, program, ...words) {
  const { code, stdout, stderr } = await start(program, words, { cwd, env });
  expect(code, stderr).toBe(0);
  return stdout;
}

/** Installs into an empty folder. Gives a function that lists what was written into node_modules since. */
async function install(folder, source) {
  mkdirSync(folder);
  await run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', '--prefix', folder, source);
  writeFileSync(join(folder, 'installed'), '');
  return () => execFileSync('find', ['node_modules', '-newer', 'installed'], { cwd: folder, encoding: 'utf8' });
}

let written;
let printed;
beforeAll(async () => {
  // Both installs come from a copy, since packing rebuilds dist/ under the other tests.
  cpSync(ROOT, copy, { recursive: true, filter: (path) => !NOT_SOURCE.test(relative(ROOT, path)) });
  await run(
    copy,
    'sh',
    '-c',
    'git init -q && git add -A && git -c user.name=test -c user.email=test@localhost commit -qm copy',
  );
  symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'));
  await run(copy, 'npm', 'pack', '--pack-destination', scratch);
  written = await install(
    packed,
    join(
      scratch,
      readdirSync(scratch).find((name) => name.endsWith('.tgz')),
    ),
  );
  printed = await run(packed, 'npx', 'cellcache', 'run');
});
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

test('installed from a tarball, run executes every notebook and writes nothing into node_modules', () => {
  expect(printed).toContain(join(REPORT, 'index.html'));
  const names = readdirSync(join(ROOT, 'notebooks')).filter((name) => name.endsWith('.ipynb'));
  expect(readdirSync(join(REPORT, 'executed'))).toEqual(names);
  expect(written()).toBe('');
  expect(readFileSync(join(REPORT, 'mobility/fig-3.svg'), 'utf8')).toMatch(/synthetic/i);
});

test('the report works offline in Chromium: maths is typeset, figures are drawn and every link leads somewhere', async () => {
  const { page, problems } = await openPage();
  const [links, anchors] = [new Set(), new Set()];
  for (const name of readdirSync(REPORT).filter((file) => file.endsWith('.html'))) {
    const url = pathToFileURL(join(REPORT, name)).href;
    await page.goto(url);
    for (const href of await page.$$eval('a', (all) => all.map((link) => link.href))) links.add(href);
    for (const id of await page.$$eval('[id]', (all) => all.map((element) => element.id))) anchors.add(`${url}#${id}`);
    expect(await page.locator('.katex-error, .failure').allTextContents(), name).toEqual([]);
    expect(await page.locator('main').innerText(), name).not.toMatch(/\bNaN\b|\[object /);
    expect(await page.evaluate('document.documentElement.scrollWidth <= innerWidth'), name).toBe(true);
  }
  const local = [...links].filter((href) => href.startsWith('file:'));
  expect(local.filter((href) => !existsSync(fileURLToPath(href)))).toEqual([]);
  expect(local.filter((href) => href.includes('#') && !anchors.has(decodeURIComponent(href)))).toEqual([]);
  expect(local).toEqual(
    expect.arrayContaining(['pdf', 'csv'].map((end) => pathToFileURL(join(REPORT, `jcap/fig-2a.${end}`)).href)),
  );

  await page.goto(pathToFileURL(join(REPORT, 'index.html')).href);
  await page.getByRole('link', { name: 'jcap-8', exact: true }).click();
  await page.waitForURL(/jcap\.html#Fig/);
  expect(
    await page.evaluate(`document.fonts.ready.then((fonts) => [...fonts].some((font) => font.status === 'loaded'))`),
  ).toBe(true);
  expect((await page.locator('.output svg').first().boundingBox()).width).toBeGreaterThan(300);
  expect(problems).toEqual([]);
});

test('a name with markup stays text in Chromium', async () => {
  writeNotebook(packed, 'mine', AWKWARD_CELLS);
  await run(packed, 'npx', 'cellcache', 'run', 'mine.ipynb', '--out', 'mine');
  const { page, problems } = await openPage();
  await page.goto(pathToFileURL(join(packed, 'mine/mine.html')).href);
  expect([await page.title(), await page.locator('img').count(), problems]).toEqual(['Mine', 0, []]);
  expect(await page.locator('svg text').allTextContents()).toContain('A & B <1>');
});

/** These set a machine up, open a window, use the network or take minutes. Other tests run what is behind them. */
const NOT_HERE = /^npm |^git |^cd |cellcache (lab|data|bench|run$)/;
const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs')).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
];

test.each(PAGES.filter((page) => /^```(sh|ts)$/m.test(readFileSync(join(ROOT, page), 'utf8'))))(
  'the examples in %s run as written',
  async (page) => {
    const blocks = [...readFileSync(join(ROOT, page), 'utf8').matchAll(/^```(sh|ts)\n([^]*?)\n```$/gm)];
    const folder = join(packed, page.replace(/\W/g, '-'));
    await run(packed, 'npx', 'cellcache', 'init', folder);
    // Most examples need trials that the notebooks have stored already.
    if (page !== 'docs/clusters.md') symlinkSync(join(packed, 'data/runs'), join(folder, 'data/runs'));
    const examples = blocks.flatMap(([, language, code]) => (language === 'ts' ? [code] : []));
    // An example that opens with a file's name is saved under it. Importing it checks its types.
    const cells = examples.map((code) => {
      const [, name] = /^\/\/ (\S+)\.ts\n/.exec(code) ?? [];
      if (name) writeFileSync(join(folder, `${name}.ts`), code);
      return name ? `import './${name}';` : code;
    });
    const commands = blocks.flatMap(([, language, code]) => (language === 'sh' ? code.split('\n') : []));
    if (cells.length > 0) commands.push(`npx cellcache run ${writeNotebook(folder, 'examples', cells)}`);
    const slurm = commands.some((command) => command.includes('--slurm')) ? await startSlurm(100) : undefined;
    onTestFinished(() => slurm?.stop());
    for (const command of commands.filter((line) => !NOT_HERE.test(line.replace(/\s+#.*/, '')))) {
      const { code, stderr } = await start('sh', ['-c', command], { cwd: folder, env: { ...env, ...slurm?.env } });
      expect(code, `${command}\n${stderr}`).toBe(0);
    }
  },
);

test('installed from a git URL, it builds itself and runs', async () => {
  const folder = join(scratch, 'cloned');
  const writtenSince = await install(folder, `git+${pathToFileURL(copy).href}`);
  await run(folder, 'npx', 'cellcache', 'run', '00-start-here', '--trials', '2');
  expect(readFileSync(join(folder, 'figures/preview/00-start-here.html'), 'utf8')).toContain('<svg');
  expect(writtenSince()).toBe('');
});
