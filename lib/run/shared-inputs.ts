import { deserialize, serialize } from 'node:v8';
import type { Inputs } from '../study/paper.js';
import { sha256 } from './code.js';

/** Inputs in memory that all threads can read, so that a task costs no copy of them. */
export interface SharedInputs {
  /** Equal fingerprints mean equal data. */
  fingerprint: string;
  bytes: Uint8Array;
}

const shared = new WeakMap<Inputs, SharedInputs>();

/** Not from the serialised bytes: V8 may hold one number in two ways, and all machines must agree. */
function fingerprintOf(inputs: Inputs): string {
  const plain = (_: string, value: unknown): unknown => {
    if (ArrayBuffer.isView(value)) return sha256(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
    return value instanceof Map || value instanceof Set ? [...value] : value;
  };
  return sha256(JSON.stringify(inputs, plain));
}

export function shareInputs(inputs: Inputs): SharedInputs {
  const known = shared.get(inputs);
  if (known) return known;
  // No trial reads run times, so new ones must not make its results look stale.
  const forTrials = { ...inputs, timings: undefined };
  const serialised = serialize(forTrials);
  const bytes = new Uint8Array(new SharedArrayBuffer(serialised.length));
  bytes.set(serialised);
  const made = { fingerprint: fingerprintOf(forTrials), bytes };
  shared.set(inputs, made);
  return made;
}

let lastOpened: { fingerprint: string; inputs: Inputs } | undefined;

export function openInputs({ fingerprint, bytes }: SharedInputs): Inputs {
  if (lastOpened?.fingerprint !== fingerprint) lastOpened = { fingerprint, inputs: deserialize(bytes) as Inputs };
  return lastOpened.inputs;
}
