import { z } from 'zod';
import { choice, real, resolveParameters, whole, type Params } from '../../study/parameters.js';

const IN_SECTION_IV = { paper: 'IV' };
const PRICE = { min: 0, max: 1e6, unit: 'USD per 1024 MB', origin: IN_SECTION_IV };
const PLACES = { min: 0, max: 1e6, origin: IN_SECTION_IV };
const SIZE = { min: 0.001, max: 1e6, unit: 'Mbit', origin: IN_SECTION_IV };
const SPEED = { min: 0, max: 1000, unit: 'm/s', origin: { chosen: 'the paper gives no speed; these are pedestrians' } };

const network = {
  users: whole({ default: 400, min: 0, max: 1e6, symbol: 'U', meaning: 'Users', origin: IN_SECTION_IV }),
  stations: whole({ default: 20, min: 1, max: 5000, symbol: 'S', meaning: 'Small cells', origin: IN_SECTION_IV }),
  contents: whole({ default: 200, min: 1, max: 1e6, symbol: 'F', meaning: 'Contents', origin: IN_SECTION_IV }),
  zipf: real({ default: 0.56, min: 0, max: 10, symbol: 'β', meaning: 'Zipf exponent', origin: IN_SECTION_IV }),
  cacheShare: real({
    default: 0.1,
    min: 0,
    max: 1,
    symbol: 'θ',
    meaning: 'Cache size: a share of the size of all contents',
    origin: { chosen: 'Figs. 3 and 4 do not give it; the text stresses values below 0.15' },
  }),
  minPlaces: whole({ ...PLACES, default: 20, meaning: 'Fewest places: N_s is uniform from here to maxPlaces' }),
  maxPlaces: whole({ ...PLACES, default: 30, meaning: 'Most places in a small cell' }),
  minSizeMbit: real({ ...SIZE, default: 5, meaning: 'Smallest content: d_f is uniform from here to maxSizeMbit' }),
  maxSizeMbit: real({ ...SIZE, default: 20, meaning: 'Largest content' }),
  radiusM: real({
    default: 400,
    min: 1,
    max: 1e6,
    unit: 'm',
    meaning: 'Cell radius',
    origin: { chosen: 'the paper gives none; 20 sites then cover nearly all of the district, with overlap' },
  }),
  positions: choice(['district', 'uniform'], {
    default: 'district',
    meaning: 'Positions: sites, starts and waypoints drawn from those of the district, or uniformly on a square',
    origin: { chosen: 'IV names the data set, but not how 20 sites and the waypoints are drawn from it' },
  }),
  areaKm2: real({
    default: 6.2,
    min: 1e-4,
    max: 1e6,
    unit: 'km^2',
    meaning: 'Area of the square; used only with uniform positions',
    origin: IN_SECTION_IV,
  }),
  slots: whole({ default: 20, min: 1, max: 1e5, symbol: 'T', meaning: 'Slots', origin: IN_SECTION_IV }),
  slotS: real({ default: 90, min: 0.001, max: 86400, unit: 's', meaning: 'Slot length', origin: IN_SECTION_IV }),
  minSpeedMps: real({ ...SPEED, default: 0.5, meaning: 'Lowest speed: each leg of a walk draws its own' }),
  maxSpeedMps: real({ ...SPEED, default: 2, meaning: 'Highest speed' }),
};

const costs = {
  fetchPrice: real({ ...PRICE, default: 0.2, symbol: 'δC', meaning: 'Price of filling a cache' }),
  hitPrice: real({ ...PRICE, default: 0.1, symbol: 'δD', meaning: 'Price of delivery from a cache' }),
  macroPrice: real({ ...PRICE, default: 0.25, symbol: 'δE', meaning: 'Price of delivery by the macro cell' }),
  handoverWeight: real({
    default: 1,
    min: 0,
    max: 1e6,
    meaning: 'Weight of handovers: the factor on their normalised cost',
    origin: { paper: '(6a)' },
  }),
  miss: choice(['macro-price', 'free', 'fetch-price', 'handover'], {
    default: 'macro-price',
    meaning: 'A miss at a small cell: costs δE, nothing (as printed), δC + δD, or hands the user to the macro cell',
    origin: { chosen: 'as (5) is printed, an empty cache is the cheapest of all' },
  }),
  requestWeight: choice(['popularity', 'path', 'none'], {
    default: 'popularity',
    meaning: 'Q in (5): q_f, q_f times the probability of the user’s whole path (as printed), or 1',
    origin: { chosen: 'only q_f sums to 1 over the contents, as II-D says that Q does' },
  }),
  normaliser: choice(['shared', 'own', 'per-slot'], {
    default: 'shared',
    meaning:
      'The maximum in (6a): over the paper’s four schemes and all slots, one scheme’s slots, or one slot’s schemes',
    origin: { chosen: 'the paper does not say; a scheme’s own maximum would erase its level' },
  }),
  handoverCount: choice(['links', 'changes'], {
    default: 'links',
    meaning: 'Handover cost: each small-cell link made or broken, or each change of station',
    origin: { paper: '(4)' },
  }),
};

const algorithms = {
  windowSlots: whole({
    default: 5,
    min: 1,
    max: 1e5,
    symbol: 'τ',
    meaning: 'Window: the past slots over which Algorithm 1 counts requests',
    origin: IN_SECTION_IV,
  }),
  idleSlots: whole({
    default: 3,
    min: 1,
    max: 1e5,
    symbol: 'η',
    meaning: 'Idle limit: slots without a request after which Algorithm 1 drops a content',
    origin: IN_SECTION_IV,
  }),
  ownUserWeight: real({
    default: 0.6,
    min: 0,
    max: 1,
    symbol: 'ω',
    meaning: 'Weight of a cell’s own users: in Algorithm 1 the others count 1 - ω',
    origin: IN_SECTION_IV,
  }),
  lastContent: choice(['fits', 'overflows'], {
    default: 'fits',
    meaning: 'The last content that Algorithm 1 adds: one that fits, or one that overflows (as printed; counted)',
    origin: { chosen: 'line 19 tests before it adds, which breaks (1)' },
  }),
  keepRule: choice(['hit', 'covered'], {
    default: 'hit',
    meaning: 'Whom Algorithm 2 keeps in place: covered users whose request is cached, or all covered users',
    origin: { paper: 'Algorithm 2, line 4' },
  }),
  startMatching: choice(['kept-first', 'overlay'], {
    default: 'kept-first',
    meaning: 'Start of Algorithm 2: seat the others around the kept users, or lay those over a full seating (counted)',
    origin: { chosen: 'Algorithm 2 names no start; laying kept users over that of Algorithm 1, line 1, breaks (3)' },
  }),
  localSearch: choice(['swaps', 'swaps-and-moves'], {
    default: 'swaps',
    meaning: 'Step 2 of Algorithm 2: swaps only, or also moves to a free place',
    origin: { paper: 'Algorithm 2, lines 9-20' },
  }),
  baselineMemory: choice(['none', 'keep-covered'], {
    default: 'none',
    meaning: 'Memory of MCMA and MCRA: seat everyone afresh in each slot, or keep users whom their cell still covers',
    origin: { chosen: 'the text gives them no memory' },
  }),
  randomCaches: choice(['once', 'every-slot'], {
    default: 'once',
    meaning: 'When RCPA draws its caches',
    origin: { chosen: 'the text does not say; once is the kinder reading' },
  }),
  startCaches: choice(['empty', 'popular'], {
    default: 'empty',
    meaning: 'Caches before slot 1',
    origin: { chosen: 'the paper gives no slot 0; from empty caches every scheme pays for its own fill' },
  }),
  boundSteps: whole({
    default: 60,
    min: 1,
    max: 1e6,
    meaning: 'Subgradient steps of the offline lower bound',
    origin: { chosen: 'any number gives a valid bound; more give a tighter one' },
  }),
  maxNodes: whole({
    default: 2000,
    min: 1,
    max: 1e9,
    meaning: 'Branch-and-bound nodes after which joint gives up on a slot’s proof',
    origin: { chosen: 'a limit on work, so that no result depends on a clock' },
  }),
};

export const parameters = z.strictObject({ ...network, ...costs, ...algorithms });

/** The values of all parameters; `params('mobility')` lists them. */
export type MobilityParams = z.infer<typeof parameters>;

/** The default parameters with some changed, all checked. */
export function withDefaults(changes: Params = {}): MobilityParams {
  return resolveParameters(parameters, changes);
}
