import { z } from 'zod';
import { choice, real, whole } from '../../study/parameters.js';
import type { SweepData } from '../../study/sweep-data.js';

const TABLE_IV = { paper: 'Table IV' };

const layout = {
  users: whole({
    default: 85,
    min: 1,
    max: 1e5,
    symbol: 'U',
    meaning: 'Users: those beyond macroUsers are dealt to the femto cells in turn',
    origin: TABLE_IV,
  }),
  macroUsers: whole({
    default: 10,
    min: 0,
    max: 1e5,
    meaning: 'Users placed anywhere in the macro cell',
    origin: { paper: 'V' },
  }),
  stations: whole({
    default: 16,
    min: 1,
    max: 1000,
    symbol: 'B + 1',
    meaning: 'Stations: one macro station and B femto stations',
    origin: TABLE_IV,
  }),
  macroRadiusM: real({ default: 350, min: 1, max: 1e4, unit: 'm', meaning: 'Macro cell radius', origin: TABLE_IV }),
  femtoRadiusM: real({
    default: 70,
    min: 1,
    max: 1e4,
    unit: 'm',
    meaning: 'Femto cell radius; also the reach of fixed association',
    origin: { paper: 'V, V-C' },
  }),
  dataCentreM: real({
    default: 2000,
    min: 0,
    max: 1e5,
    unit: 'm',
    meaning: 'Distance from the macro station to the data centre',
    origin: TABLE_IV,
  }),
  minDistanceM: real({
    default: 10,
    min: 1,
    max: 1e4,
    unit: 'm',
    meaning: 'Shortest link: nearer pairs count as this far apart',
    origin: { chosen: 'not given; it keeps the path gain finite' },
  }),
};

const radio = {
  accessSubcarriers: whole({ default: 64, min: 1, max: 4096, meaning: 'Access subcarriers', origin: TABLE_IV }),
  backhaulSubcarriers: whole({ default: 64, min: 1, max: 4096, meaning: 'Backhaul subcarriers', origin: TABLE_IV }),
  subcarrierKHz: real({ default: 312.5, min: 1, max: 1e5, unit: 'kHz', meaning: 'Subcarrier width', origin: TABLE_IV }),
  macroPowerW: real({ default: 40, min: 1e-3, max: 1e4, unit: 'W', meaning: 'Macro power', origin: TABLE_IV }),
  femtoPowerW: real({ default: 2, min: 1e-3, max: 1e4, unit: 'W', meaning: 'Femto power', origin: TABLE_IV }),
  dataCentrePowerW: real({
    default: 50,
    min: 1e-3,
    max: 1e4,
    unit: 'W',
    meaning: 'Data centre power',
    origin: TABLE_IV,
  }),
  noiseDbmPerHz: real({
    default: -174,
    min: -200,
    max: -100,
    unit: 'dBm/Hz',
    meaning: 'Noise density',
    origin: TABLE_IV,
  }),
  interfererDbm: real({
    default: -120,
    min: -200,
    max: -60,
    unit: 'dBm',
    meaning: 'Backhaul interferer: per subcarrier or per hertz, as interfererPer says',
    origin: TABLE_IV,
  }),
  interfererPer: choice(['subcarrier', 'hertz'], {
    default: 'subcarrier',
    meaning: 'Reading of the interferer level; the paper prints it per hertz',
    origin: { chosen: 'as printed, the whole backhaul carries under 1 kbit/s and no deadline is met' },
  }),
  shadowingDb: real({
    default: 8,
    min: 0,
    max: 20,
    unit: 'dB',
    meaning: 'Access shadowing: standard deviation',
    origin: TABLE_IV,
  }),
  backhaulShadowingDb: real({
    default: 8,
    min: 0,
    max: 20,
    unit: 'dB',
    meaning: 'Backhaul shadowing: standard deviation, drawn per station',
    origin: { paper: 'V gives both links one model' },
  }),
};

const demand = {
  contents: whole({ default: 1000, min: 1, max: 1e6, symbol: 'C', meaning: 'Contents', origin: TABLE_IV }),
  zipf: real({ default: 0.56, min: 0, max: 10, symbol: 'ζ', meaning: 'Zipf exponent', origin: TABLE_IV }),
  sizeLogMean: real({
    default: 0.5,
    min: -10,
    max: 10,
    meaning: 'Mean of the logarithm of a size in MB',
    origin: TABLE_IV,
  }),
  sizeLogVariance: real({
    default: 1.5,
    min: 0,
    max: 9,
    meaning: 'Variance of the logarithm of a size in MB; 2.25 reads the printed 1.5 as a standard deviation',
    origin: TABLE_IV,
  }),
  macroCacheShare: real({
    default: 0.1,
    min: 0,
    max: 1,
    meaning: 'Macro cache as a share of the library',
    origin: TABLE_IV,
  }),
  femtoCacheShare: real({
    default: 0.03,
    min: 0,
    max: 1,
    meaning: 'Femto cache as a share of the library',
    origin: TABLE_IV,
  }),
  minRateMbps: real({ default: 3, min: 0, max: 1e4, unit: 'Mbit/s', meaning: 'Minimum access rate', origin: TABLE_IV }),
  deadlineS: real({ default: 300, min: 1e-3, max: 1e9, symbol: 'T', unit: 's', meaning: 'Deadline', origin: TABLE_IV }),
  periods: whole({ default: 50, min: 1, max: 1e5, meaning: 'Delivery periods per network', origin: { paper: 'V' } }),
};

const method = {
  phase: choice(['delivery', 'caching'], {
    default: 'delivery',
    meaning: 'Problem solved and scored: delivery, (6) and (8), or caching, (4) and (7)',
    origin: { paper: 'V plots delivery latencies' },
  }),
  fadingDraws: whole({
    default: 4,
    min: 1,
    max: 256,
    meaning: 'Fading draws that stand for the ergodic rates of the caching phase',
    origin: { chosen: 'not given; the placement does not depend on it' },
  }),
  association: choice(['paper', 'fixed', 'search'], {
    default: 'paper',
    meaning: 'Association of the schemes that do not set their own: the rule of III-B, of V-C, or our search',
    origin: { paper: 'III-B; constraint (4h) keeps Algorithm 1 from changing it' },
  }),
  reachM: real({
    default: 70,
    min: 0,
    max: 1e5,
    unit: 'm',
    meaning: 'Reach of a femto station in the association of III-A and III-B (d_max)',
    origin: { chosen: 'not given; the femto radius is the only threshold that the paper names' },
  }),
  powerControl: choice(['one-step', 'algorithm-2'], {
    default: 'one-step',
    meaning: 'Power step: one step per linearisation, or Algorithm 2, which solves (18) each time',
    origin: { chosen: 'the same stationary points for less work' },
  }),
  maxExponent: whole({
    default: 64,
    min: 2,
    max: 256,
    symbol: 'q',
    meaning: 'Last exponent of min-max: it lowers the sum of latencies to the power 2, 4, … up to this',
    origin: { chosen: 'alternation can stall on a plain maximum' },
  }),
  bounds: choice(['skip', 'compute'], {
    default: 'skip',
    meaning: 'Lower bounds on the backhaul latency',
    origin: { chosen: 'they cost about as much as a solve' },
  }),
};

export const parameters = z.strictObject({ ...layout, ...radio, ...demand, ...method });

export type OfdmaParams = z.infer<typeof parameters>;

/** The parameters of a sweep's first point. */
export function paramsOf({ plan }: SweepData): OfdmaParams {
  return parameters.parse(plan.points[0]);
}
