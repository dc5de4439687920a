#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { InputError } from '../math/errors.js';
import { NotebookError } from '../present/notebook/execute.js';
import { printable } from '../present/text.js';
import { packageVersion } from '../run/package.js';
import { addBench } from './bench.js';
import { addClaims } from './claims.js';
import { addCompare } from './compare.js';
import { addData } from './data.js';
import { addFigures } from './figures.js';
import { addInit } from './init.js';
import { addInspect } from './inspect.js';
import { addLab } from './lab.js';
import { addParams } from './params.js';
import { addReproduce } from './reproduce.js';
import { addRerun } from './rerun.js';
import { addRun } from './run.js';
import { addSolve } from './solve.js';
import { addSweep } from './sweep.js';

const COMMANDS = [
  addRun,
  addLab,
  addInit,
  addFigures,
  addClaims,
  addParams,
  addSweep,
  addCompare,
  addRerun,
  addSolve,
  addInspect,
  addData,
  addBench,
  addReproduce,
];

/** 2 for bad input, 1 for a failed cell. Anything else is our fault, and keeps its stack trace. */
function exitCodeFor(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  const expected = error instanceof InputError || error instanceof NotebookError;
  console.error(expected ? `cellcache: ${printable(error.message)}` : error);
  return error instanceof InputError ? 2 : 1;
}

// A reader such as `head` may leave early.
process.stdout.on('error', (error: NodeJS.ErrnoException) =>
  process.exit(error.code === 'EPIPE' ? 0 : exitCodeFor(error)),
);

const program = new Command('cellcache')
  .description('Reproduce, vary and check papers on joint content caching and user association in small-cell networks.')
  .version(packageVersion())
  .exitOverride();
for (const add of COMMANDS) add(program);
program.parseAsync().catch((error: unknown) => (process.exitCode = exitCodeFor(error)));
