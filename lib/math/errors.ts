import { closest } from 'fastest-levenshtein';

/** The caller can mend this. The command line prints the message alone and exits 2. */
export class InputError extends Error {
  override name = 'InputError';
}

/** A valid problem that is past what the chosen method can prove or hold in memory. */
export class TooHardError extends InputError {
  override name = 'TooHardError';
}

/** No solution meets the constraints. */
export class InfeasibleError extends InputError {
  override name = 'InfeasibleError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Refuses a name that is not among `known`, and offers the nearest one. */
export function requireKnown(kind: string, name: string, known: readonly string[]): void {
  if (known.includes(name)) return;
  const lowered = known.map((candidate) => candidate.toLowerCase());
  const nearest = known[lowered.indexOf(closest(String(name).toLowerCase(), lowered))];
  const help = known.length ? `Did you mean "${nearest}"? Known: ${known.join(', ')}.` : 'There are none.';
  throw new InputError(`Unknown ${kind} "${name}". ${help}`);
}
