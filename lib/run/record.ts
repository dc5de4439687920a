import { createHash } from 'node:crypto';
import { createReadStream, existsSync, statSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { z } from 'zod';
import { readEua } from '../inputs/eua.js';
import { readJsonFile } from '../inputs/json.js';
import { unique } from '../math/arrays.js';
import { InputError, messageOf } from '../math/errors.js';
import type { Params } from '../study/parameters.js';
import type { SweepPlan } from '../study/sweep-plan.js';
import { codeChecksum } from './code.js';
import { writeWhole } from './files.js';
import { packageVersion } from './package.js';
import { COMMANDS, FILE_OPTIONS, type Recipe } from './recipe.js';
import { STUDIES } from './studies.js';

const RECORD_FILE = 'record.json';
const RECORD_VERSION = 1;

const runSchema = z.looseObject({
  command: z.enum(COMMANDS),
  names: z.array(z.string()),
  options: z.record(z.string(), z.unknown()),
  inMemory: z.array(z.string()),
  cellcache: z.string(),
  code: z.record(z.string(), z.string()),
  inputs: z.array(z.object({ role: z.string(), file: z.string(), sha256: z.string() })),
  files: z.array(z.string()),
});
const recordSchema = z.object({ version: z.literal(RECORD_VERSION), runs: z.array(runSchema) });

/** One command that wrote into a folder. */
export type RecordedRun = z.infer<typeof runSchema>;

async function fileChecksum(path: string): Promise<string> {
  const hash = createHash('sha256');
  try {
    for await (const chunk of createReadStream(path)) hash.update(chunk as Buffer);
  } catch (error) {
    throw new InputError(`Cannot read the input ${path}: ${messageOf(error)}`, { cause: error });
  }
  return hash.digest('hex');
}

/** The files that a recipe reads. `usesExample`: where no positions are given, the Melbourne files count if present. */
export async function inputsOf(
  { command, names, options }: Recipe,
  usesExample: boolean,
): Promise<RecordedRun['inputs']> {
  const files = [
    ...FILE_OPTIONS.flatMap((role) => (options[role] ? [{ role, file: options[role] as string }] : [])),
    ...((options.plugins ?? []) as string[]).map((file) => ({ role: 'plugin', file })),
    ...(command === 'run' ? names.map((file) => ({ role: 'notebook', file })) : []),
  ];
  const example =
    usesExample && !options.sites && !options.users && !options.tracks ? ((await readEua())?.sources ?? []) : [];
  return [
    ...(await Promise.all(files.map(async (entry) => ({ ...entry, sha256: await fileChecksum(entry.file) })))),
    ...example.map(({ kind, file, sha256 }) => ({ role: `example ${kind}`, file, sha256 })),
  ];
}

export function usesExampleDistrict({ command }: Recipe, paperIds: readonly string[]): boolean {
  return command === 'run' || STUDIES.some(({ id, district }) => district === 'required' && paperIds.includes(id));
}

/** @param path the record, or its folder. */
export async function readRecord(path: string): Promise<{ file: string; runs: RecordedRun[] }> {
  const file = existsSync(path) && statSync(path).isDirectory() ? join(path, RECORD_FILE) : path;
  const parsed = recordSchema.safeParse(await readJsonFile(file));
  if (parsed.success) return { file, runs: parsed.data.runs };
  const [{ path: place, message }] = parsed.error.issues;
  throw new InputError(
    `${file} is not a cellcache record of version ${RECORD_VERSION}: ${place.join('.')}: ${message}.`,
  );
}

/** The earlier runs of an output folder. Call it before the work too: a file that is not ours is never replaced. */
export async function runsIn(folder: string): Promise<RecordedRun[]> {
  if (!existsSync(join(folder, RECORD_FILE))) return [];
  try {
    return (await readRecord(folder)).runs;
  } catch (error) {
    throw new InputError(`${messageOf(error)} Move it away, or choose another output folder.`, { cause: error });
  }
}

/** Every parameter of a sweep: its value, or the values that it is varied over. */
function parametersOf({ paper, points, axes, schemes, trials }: SweepPlan): object {
  return { paper: paper.id, schemes, trials, parameters: { ...(points[0] satisfies Params), ...axes } };
}

/** Adds a run to the folder's record. An earlier run stays for as long as one of its files does. */
export async function writeRecord(folder: string, recipe: Recipe, plans: SweepPlan[], paths: string[]): Promise<void> {
  const paperIds = unique((recipe.command === 'run' ? STUDIES : plans.map((plan) => plan.paper)).map(({ id }) => id));
  const files = paths.map((path) => relative(folder, path).replaceAll(sep, '/'));
  const run = {
    ...recipe,
    cellcache: packageVersion(),
    code: Object.fromEntries(paperIds.map((id) => [id, codeChecksum(id)])),
    inputs: await inputsOf(recipe, usesExampleDistrict(recipe, paperIds)),
    files,
    sweeps: unique(plans.map((plan) => JSON.stringify(parametersOf(plan)))).map((text): unknown => JSON.parse(text)),
  };
  const earlier = (await runsIn(folder))
    .map((old) => ({ ...old, files: old.files.filter((file) => !files.includes(file)) }))
    .filter((old) => old.files.length > 0);
  const record = { version: RECORD_VERSION, runs: [...earlier, run] };
  writeWhole(join(folder, RECORD_FILE), `${JSON.stringify(record, null, 1)}\n`);
}
