import { z } from 'zod';
import { InputError, requireKnown } from '../math/errors.js';
import { describe } from '../math/validate.js';

export type Value = number | string;
export type Params = Record<string, Value>;

/** Where a default comes from: the place where the paper prints it, or our reason for choosing it. */
export type Origin = { paper: string } | { chosen: string };

interface Description<T> {
  default: T;
  meaning: string;
  origin: Origin;
  /** The paper's symbol. */
  symbol?: string;
  /** Left out for counts and pure numbers. */
  unit?: string;
}

export interface ParameterInfo extends Description<Value> {
  range: string;
}

export type ParameterSchema<P extends Params = Params> = z.ZodType<P> & { shape: Record<string, z.ZodType> };

const descriptions = z.registry<ParameterInfo>();

function described<Schema extends z.ZodType>(schema: Schema, info: ParameterInfo): Schema {
  descriptions.add(schema as z.ZodType, info);
  return schema;
}

type Numeric = Description<number> & { min: number; max: number };

export function real(info: Numeric): z.ZodNumber {
  return described(z.number().min(info.min).max(info.max), { ...info, range: `${info.min} to ${info.max}` });
}

export function whole(info: Numeric): z.ZodNumber {
  return described(z.number().int().min(info.min).max(info.max), {
    ...info,
    range: `${info.min} to ${info.max}, whole`,
  });
}

export function choice<const T extends string>(
  options: readonly T[],
  info: Description<NoInfer<T>>,
): z.ZodEnum<{ [Option in T]: Option }> {
  return described(z.enum(options), { ...info, range: options.join(' or ') });
}

export function parameterInfo(schema: ParameterSchema, name: string): ParameterInfo {
  requireKnown('parameter', name, Object.keys(schema.shape));
  const info = descriptions.get(schema.shape[name]);
  if (!info) throw new Error(`Parameter ${name} must be declared with real(), whole() or choice().`);
  return info;
}

const DECIMAL = /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i;

/** Checks one value. Numbers may come as text, as they do from the command line. */
export function parseParameter(schema: ParameterSchema, name: string, given: unknown): Value {
  const info = parameterInfo(schema, name);
  const field = schema.shape[name];
  if (field instanceof z.ZodEnum) requireKnown(`${name} option`, String(given), field.options.map(String));
  const isNumberText = field instanceof z.ZodNumber && typeof given === 'string' && DECIMAL.test(given);
  const value = isNumberText ? Number(given) : given;
  if (field.safeParse(value).success) return value as Value;
  throw new InputError(
    `${name} must be ${info.range}${info.unit ? ` (in ${info.unit})` : ''}, got ${describe(value)}.`,
  );
}

/** The defaults with `changes` applied, all checked, in the schema's order. */
export function resolveParameters<P extends Params>(schema: ParameterSchema<P>, changes: Record<string, unknown>): P {
  const defaults = Object.keys(schema.shape).map((name) => [name, parameterInfo(schema, name).default]);
  const changed = Object.entries(changes).map(([name, value]) => [name, parseParameter(schema, name, value)]);
  return schema.parse(Object.fromEntries([...defaults, ...changed]));
}

/** "cache share L_n", with the unit in brackets: a label for an axis. */
export function parameterLabel(schema: ParameterSchema, name: string): string {
  const { meaning, symbol, unit } = parameterInfo(schema, name);
  return [meaning.split(/[:;]/)[0], symbol, unit && `(${unit})`].filter(Boolean).join(' ');
}

/** "U = 200, radiusM = 250": values under the paper's symbols where it has them. */
export function describeValues(schema: ParameterSchema, values: Params): string {
  return Object.entries(values)
    .map(([name, value]) => `${parameterInfo(schema, name).symbol ?? name} = ${value}`)
    .join(', ');
}
