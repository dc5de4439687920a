import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { alignTracks } from '../inputs/align.js';
import { readDistrict } from '../inputs/district.js';
import { readEua } from '../inputs/eua.js';
import { optionsFor, type InputOptions } from '../inputs/options.js';
import { readRequests } from '../inputs/requests.js';
import { readTracks } from '../inputs/tracks.js';
import { InputError } from '../math/errors.js';
import { describe } from '../math/validate.js';
import type { District } from '../network/layout.js';
import type { Recording } from '../network/recording.js';
import type { RequestLog } from '../network/request-log.js';
import { INPUT_KINDS, type InputKind, type Source } from '../network/source.js';
import { syntheticDistrict } from '../network/synthetic-district.js';
import type { Inputs, Paper } from '../study/paper.js';

/** The user's own data, as files or already read. */
export interface DataOptions {
  /** A file of cell sites. */
  sites?: string;
  /** A file of user positions. */
  users?: string;
  /** Positions that are already in memory, in place of those two files. */
  district?: District;
  /** A file of requests, or what `readRequests` gave. */
  requests?: string | RequestLog;
  /** A file of tracks, or what `readTracks` gave. */
  tracks?: string | Recording;
  /** What the files cannot say for themselves: columns, a bounding box, the order of dates. */
  read?: InputOptions;
}

export const DATA_OPTION_NAMES = [...INPUT_KINDS, 'district', 'read'];

/** The Melbourne sites and users where they are present, else a synthetic district whose credit says so. */
export async function exampleDistrict(): Promise<District> {
  return (await readEua()) ?? syntheticDistrict();
}

/** The files behind some inputs, each with its checksum. */
export function sourcesOf({ district, requests, tracks }: Inputs): Source[] {
  return [...(district?.sources ?? []), requests?.source, tracks?.source].filter((source) => source !== undefined);
}

export function warnAbout(sources: readonly Source[]): void {
  for (const { file, warnings } of sources) {
    for (const warning of warnings) console.warn(`${file}: ${warning}`.replace(/\p{Cc}/gu, ' '));
  }
}

/** Changes whenever the file does. Undefined if the reader is going to refuse the path. */
function versionOf(path: string): string | undefined {
  try {
    const { size, ctimeNs } = statSync(path, { bigint: true });
    return `${resolve(path)} ${size} ${ctimeNs}`;
  } catch {
    return undefined;
  }
}

const lastRead = new Map<string, { key: string; inputs: Inputs }>();

/** A notebook names the same files in call after call. They are read, and warned of, once. */
async function readOnce(
  slot: string,
  paths: (string | undefined)[],
  how: unknown,
  read: () => Promise<Inputs>,
): Promise<Inputs> {
  const key = JSON.stringify([paths, paths.map((path) => path && versionOf(path)), how]);
  const known = lastRead.get(slot);
  if (known?.key === key) return known.inputs;
  const inputs = await read();
  warnAbout(sourcesOf(inputs));
  lastRead.set(slot, { key, inputs });
  return inputs;
}

async function readOrTake(kind: 'requests' | 'tracks', options: DataOptions): Promise<Inputs> {
  const given = options[kind];
  if (given === undefined) return {};
  const reader = kind === 'requests' ? readRequests : readTracks;
  if (typeof given === 'string') {
    const how = optionsFor(kind, options.read);
    return readOnce(kind, [given], how, async () => ({ [kind]: await reader(given, how) }));
  }
  if (given?.source?.kind === kind) return { [kind]: given };
  throw new InputError(`${kind} is the path of a file or a result of ${reader.name}; got ${describe(given)}.`);
}

async function readPositions({ district, sites, users, read }: DataOptions): Promise<Inputs> {
  if (district) return { district };
  if ((sites ?? users) === undefined) return {};
  const how = { sites: optionsFor('sites', read), users: optionsFor('users', read) };
  return readOnce('district', [sites, users], how, async () => ({
    district: await readDistrict({ sites, users }, how),
  }));
}

function has(options: DataOptions, kind: InputKind): boolean {
  const isPositions = kind === 'sites' || kind === 'users';
  return (isPositions ? (options.district ?? options.sites ?? options.users) : options[kind]) !== undefined;
}

function takes(paper: Paper, kind: InputKind): boolean {
  return kind === 'sites' || kind === 'users' ? paper.district !== 'unused' : (paper.takes?.includes(kind) ?? false);
}

function refuseIdleOptions(options: DataOptions): void {
  const idle = Object.entries(options.read ?? {}).find(([, value]) => value !== undefined);
  if (!idle || INPUT_KINDS.some((kind) => typeof options[kind] === 'string')) return;
  throw new InputError(`${idle[0]} says how to read a file, but no sites, users, requests or tracks are given.`);
}

/**
 * Reads the data that one paper runs on.
 * @param ambient That of the surrounding `cellcache run`. It gives way to `options`, and serves only papers that take it.
 */
export async function inputsFor(paper: Paper, options: DataOptions, ambient: DataOptions = {}): Promise<Inputs> {
  refuseIdleOptions(options);
  const [forPositions, forRequests, forTracks] = (['sites', 'requests', 'tracks'] as const).map((kind) => {
    const given = [options, ambient].find((candidate) => has(candidate, kind));
    if (!given || takes(paper, kind)) return given ?? {};
    const noPlace = `The model of ${paper.id} has no place for given ${kind === 'sites' ? 'sites or users' : kind}.`;
    if (given === options) throw new InputError(noPlace);
    console.warn(`${noPlace} It runs without them.`);
    return {};
  });
  const inputs = {
    ...(await readPositions(forPositions)),
    ...(await readOrTake('requests', forRequests)),
    ...(await readOrTake('tracks', forTracks)),
  };
  const { district, tracks } = inputs;
  if (!tracks)
    return paper.district === 'required' && !district ? { ...inputs, district: await exampleDistrict() } : inputs;
  if (!district) return inputs;
  if (district.users) throw new InputError('Tracks say where the users are. Give either users or tracks.');
  return { ...inputs, tracks: alignTracks(tracks, district) };
}

/** The data options for another process, which may have another working directory. The files are read, as a check. */
export async function portableData(options: DataOptions): Promise<DataOptions> {
  refuseIdleOptions(options);
  const files = INPUT_KINDS.filter((kind) => options[kind] !== undefined).map((kind) => [kind, options[kind]] as const);
  if (options.district || files.some(([, path]) => typeof path !== 'string')) {
    throw new InputError('Notebooks take data as files: give the paths of sites, users, requests or tracks.');
  }
  await readPositions(options);
  await readOrTake('requests', options);
  await readOrTake('tracks', options);
  return Object.fromEntries(files.map(([kind, path]) => [kind, resolve(path as string)]));
}
