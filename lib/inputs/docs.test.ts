import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { builtFile } from '../run/package.js';
import { ROOT } from '../testing/data.js';
import { scratchFile } from '../testing/files.js';

const page = readFileSync(join(ROOT, 'docs/inputs.md'), 'utf8');
const blocks = (language) =>
  [...page.matchAll(new RegExp(`\`\`\`${language}\n([^]*?)\n\`\`\``, 'g'))].map(([, code]) => code);
const node = (...words) => execFileSync(process.execPath, words, { cwd: ROOT, encoding: 'utf8' });

test.each(blocks('sh').flatMap((code) => code.split('\n')))('docs/inputs.md: %s', (command) => {
  expect(node(builtFile('cli/main.js'), ...command.split(' ').slice(2))).toMatch(/count|mean/);
});

test.each(blocks('ts'))('docs/inputs.md: library example %# gives the values in its comments', (code) => {
  const checked = code
    .replace("'cellcache'", JSON.stringify(builtFile('index.js')))
    .replace(/^(.*); \/\/ (.*)$/gm, 'deepStrictEqual($1, $2);');
  expect(node(scratchFile(`import { deepStrictEqual } from 'node:assert';\n${checked}`, 'example.mjs'))).toMatch(
    /Hit ratio/,
  );
});
