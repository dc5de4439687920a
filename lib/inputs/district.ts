import { InputError, requireKnown } from '../math/errors.js';
import type { District } from '../network/layout.js';
import type { Source } from '../network/source.js';
import { centreOfAll, pointAt, refuseSwapped, spreadWarnings } from './coordinates.js';
import { EUA_FILES } from './eua-files.js';
import { optionsFor, type InputOptions } from './options.js';
import { readPositions, type Positions } from './positions.js';

const KINDS = ['sites', 'users'] as const;

function creditOf({ kind, file, sha256, format }: Source): string {
  const eua = EUA_FILES[kind === 'sites' ? 'sites' : 'users'];
  if (sha256 === eua.sha256) return eua.credit;
  const terms = format === 'OpenCelliD' ? ' (© OpenCelliD contributors, CC BY-SA 4.0)' : '';
  return `${kind === 'sites' ? 'Sites' : 'Users'}: ${file}${terms}.`;
}

function checkTogether(sites: Positions, users: Positions): void {
  if (sites.unit !== users.unit) {
    throw new InputError(
      `${sites.source.file} is in ${sites.unit} and ${users.source.file} in ${users.unit}. Give both in the same.`,
    );
  }
  if (sites.unit === 'metres') return;
  const [forSites, forUsers] = [sites, users].map(({ swap, source }) => swap.replace(/\bl/g, `${source.kind}.l`));
  refuseSwapped(
    centreOfAll(users)!,
    centreOfAll(sites)!,
    `${sites.source.file} and ${users.source.file}`,
    `Give --columns ${forUsers} or --columns ${forSites}.`,
  );
}

/**
 * Reads sites, users or both from tables or GeoJSON. Metres are kept as they are; degrees are projected about one
 * centre, that of the sites where there are any.
 * @throws InputError that names the file, the line and the cause.
 */
export async function readDistrict(
  files: { sites?: string; users?: string },
  options: InputOptions = {},
): Promise<District> {
  if (typeof files !== 'object' || files === null || (files.sites ?? files.users) === undefined) {
    throw new InputError('Name a file of sites, of users or both, as in { sites: "sites.csv" }.');
  }
  for (const name of Object.keys(files)) requireKnown('kind of file', name, KINDS);
  const read: Positions[] = [];
  for (const kind of KINDS) {
    const [path, own] = [files[kind], optionsFor(kind, options)];
    if (path !== undefined) read.push(await readPositions(path, kind, own));
  }
  if (read.length === 2) checkTogether(read[0], read[1]);
  const centre = centreOfAll(read[0]);
  const sources = read.map(({ source }) => source);
  const district: District = { credit: sources.map(creditOf).join(' '), ...(centre && { centre }), sources };
  for (const positions of read) {
    positions.source.warnings.push(...spreadWarnings(positions, centre));
    const points = Array.from(positions.east, (_, index) => pointAt(positions, index, centre));
    district[positions.source.kind === 'sites' ? 'sites' : 'users'] = points;
  }
  return district;
}
