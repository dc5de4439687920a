import { indices } from '../math/arrays.js';
import { InputError } from '../math/errors.js';
import { parameterInfo, type ParameterSchema, type Params, type Value } from './parameters.js';

const NUMBER = String.raw`[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?`;
const UNIT = String.raw`(?![eE][+-]?\d)[\p{L}%/].*?|(?<=\s)1/.+?`;
const QUANTITY = new RegExp(String.raw`^\s*(${NUMBER})\s*(${UNIT})\s*$`, 'u');
const RANGE = new RegExp(
  String.raw`^\s*(${NUMBER})\s*(?::|\.\.)\s*(${NUMBER})(?:\s*:\s*(${NUMBER}))?\s*(${UNIT})?\s*$`,
  'u',
);
const DECIBELS = /^dB(m|W)(\s*\/.+)?$/;
const MAX_RANGE_VALUES = 10_000;
/** Drops the round-off of a conversion or a step, so that 0.3 s and 300 ms are one point. */
const tidy = (value: number): number => Number(value.toPrecision(14));

/** A unit as mathjs reads it, and for dBm and dBW the linear unit that they count from. */
function linearUnit(unit: string): string {
  return unit
    .replace(DECIBELS, (_, reference: string, per: string = '') => `${reference === 'm' ? 'mW' : 'W'}${per}`)
    .replace(/bps\b/g, 'bit/s')
    .replace(/\b([kMGT]?)bits?\b/g, '$1b')
    .replace(/[µμ]/g, 'u')
    .replace(/²/g, '^2')
    .replace(/^(?:1?\s*\/|per\s)\s*(\w+)$/, '$1^-1');
}

/** `value` in the unit `from`, expressed in `to`. Null if they measure different things, or one is unknown. */
async function convert(value: number, from: string, to: string): Promise<number | null> {
  if (from === to) return value;
  if (to === '') return from === '%' ? tidy(value / 100) : null;
  const math = await import('mathjs');
  try {
    const linear = math.unit(DECIBELS.test(from) ? 10 ** (value / 10) : value, linearUnit(from));
    const converted = linear.toNumber(linearUnit(to));
    // Decibels near 0 have no significant digits to keep.
    return DECIBELS.test(to) ? Number((10 * Math.log10(converted)).toFixed(11)) : tidy(converted);
  } catch {
    return null;
  }
}

/** "20 Mbit/s" as a number in the parameter's own unit. Anything without a unit comes back as it is. */
export async function inOwnUnit(schema: ParameterSchema, name: string, given: Value): Promise<Value> {
  const { unit = '', default: usual } = parameterInfo(schema, name);
  const [, number, from] = (typeof given === 'string' && typeof usual === 'number' && QUANTITY.exec(given)) || [];
  if (from === undefined) return given;
  const converted = await convert(Number(number), from, unit);
  if (converted !== null) return converted;
  const takes = unit ? `is in ${unit}, and "${given}" cannot be converted to that` : `has no unit, got "${given}"`;
  throw new InputError(`${name} ${takes}.`);
}

export async function inOwnUnits(schema: ParameterSchema, set: Params = {}): Promise<Params> {
  const converted: Params = {};
  for (const [name, given] of Object.entries(set)) converted[name] = await inOwnUnit(schema, name, given);
  return converted;
}

/** "10:40:10 Mbit/s" as its four values. Both ends are included, and the step is 1 unless given. */
function expandRange(name: string, entry: Value): Value[] {
  const [, first, last, step = '1', unit] = (typeof entry === 'string' && RANGE.exec(entry)) || [];
  if (first === undefined) return [entry];
  const steps = Math.floor((Number(last) - Number(first)) / Number(step) + 1e-9);
  if (!(steps >= 1 && steps < MAX_RANGE_VALUES)) {
    throw new InputError(
      `The range "${entry}" of ${name} must give 2 to ${MAX_RANGE_VALUES} values. Write from:to:step, such as 100:600:100.`,
    );
  }
  const scale = Math.max(Math.abs(Number(first)), Math.abs(Number(last)));
  const values = indices(steps + 1)
    .map((at) => Number(first) + at * Number(step))
    .map((value) => (Math.abs(value) < 1e-13 * scale ? 0 : Number(value.toPrecision(13))));
  return unit ? values.map((value) => `${value} ${unit}`) : values;
}

/** The values of one axis, from a list or from ranges. A unit on the last entry alone holds for all. */
export async function axisValues(
  schema: ParameterSchema,
  name: string,
  given: string | readonly Value[],
): Promise<Value[]> {
  if (typeof given !== 'string' && !Array.isArray(given)) {
    throw new InputError(`Give a list of values, or a range such as "100:600:100", to vary ${name} over.`);
  }
  const entries = (typeof given === 'string' ? given.split(',') : given).map((entry: Value) =>
    expandRange(name, entry),
  );
  const units = entries.map(([value]) => QUANTITY.exec(String(value))?.[2]);
  const isNumeric = typeof parameterInfo(schema, name).default === 'number';
  const sharedUnit = isNumeric && units.slice(0, -1).every((unit) => !unit) && units.at(-1);
  const values = entries.flatMap((entry, at) =>
    sharedUnit && !units[at] ? entry.map((value) => `${value} ${sharedUnit}`) : entry,
  );
  return Promise.all(values.map((value) => inOwnUnit(schema, name, typeof value === 'string' ? value.trim() : value)));
}
