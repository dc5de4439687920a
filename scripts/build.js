// Compiles lib/ to dist/, and lets the notebooks of this checkout import 'cellcache' by name.
import { spawnSync } from 'node:child_process';
import { chmodSync, mkdirSync, rmSync, symlinkSync } from 'node:fs';
import process from 'node:process';

rmSync('dist', { recursive: true, force: true });
// The tsc on npm's PATH is tslab's older one.
const { status } = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', '.'], { stdio: 'inherit' });
if (status !== 0) process.exit(status ?? 1);
chmodSync('dist/cli/main.js', 0o755);

mkdirSync('notebooks/node_modules', { recursive: true });
rmSync('notebooks/node_modules/cellcache', { force: true });
symlinkSync('../..', 'notebooks/node_modules/cellcache', 'junction');
