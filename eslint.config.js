import { readdirSync } from 'node:fs';
import { builtinModules } from 'node:module';
import { join } from 'node:path';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

// A folder imports only from those before it. Up to `compare`, nothing of Node is allowed.
const LAYERS = ['math', 'solvers', 'network', 'study', 'papers', 'compare', 'inputs', 'run', 'present', 'cli'];
const TESTS = ['**/*.test.ts', 'lib/testing/**'];
const PAPERS = readdirSync(join(import.meta.dirname, 'lib/papers'), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map((entry) => entry.name);

function boundary(layer, folder = layer, alsoForbidden = []) {
  const level = LAYERS.indexOf(layer);
  const forbidden = [...LAYERS.slice(level + 1), 'testing', 'index', ...alsoForbidden];
  const patterns = [{ regex: `^(\\.\\./)+(${forbidden.join('|')})(/|\\.js$)`, message: 'See docs/architecture.md.' }];
  const rules = { 'no-restricted-imports': ['error', { patterns }] };
  if (level <= LAYERS.indexOf('compare')) {
    patterns.push({ regex: `^(node:.*|${builtinModules.join('|')})$`, message: 'This layer is pure.' });
    rules['no-restricted-globals'] = ['error', 'console', 'process', 'Buffer', 'fetch', 'Date', 'performance'];
  }
  return { files: [`lib/${folder}/**/*.ts`], ignores: TESTS, rules };
}

export default defineConfig(
  { ignores: ['dist', 'figures', 'notebooks'] },
  js.configs.recommended,
  { files: ['**/*.ts'], extends: [tseslint.configs.recommended] },
  {
    files: ['lib/**/*.ts'],
    ignores: TESTS,
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'no-restricted-properties': ['error', { object: 'Math', property: 'random', message: 'Use a named stream.' }],
    },
  },
  LAYERS.map((layer) => boundary(layer)),
  PAPERS.map((paper) => boundary('papers', `papers/${paper}`, PAPERS)),
);
