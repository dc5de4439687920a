import { createHash } from 'node:crypto';
import { deserialize, serialize } from 'node:v8';
import type { Inputs } from '../study/paper.js';

/** Inputs in memory that all threads can read, so that a task costs no copy of them. */
export interface SharedInputs {
  /** Equal fingerprints mean equal data. */
  fingerprint: string;
  bytes: Uint8Array;
}

const shared = new WeakMap<Inputs, SharedInputs>();

export function shareInputs(inputs: Inputs): SharedInputs {
  const known = shared.get(inputs);
  if (known) return known;
  const serialised = serialize(inputs);
  const bytes = new Uint8Array(new SharedArrayBuffer(serialised.length));
  bytes.set(serialised);
  const made = { fingerprint: createHash('sha256').update(serialised).digest('hex'), bytes };
  shared.set(inputs, made);
  return made;
}

let lastOpened: { fingerprint: string; inputs: Inputs } | undefined;

export function openInputs({ fingerprint, bytes }: SharedInputs): Inputs {
  if (lastOpened?.fingerprint !== fingerprint) lastOpened = { fingerprint, inputs: deserialize(bytes) as Inputs };
  return lastOpened.inputs;
}
