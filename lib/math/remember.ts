/**
 * Keeps the last result of a computation, for as long as the key's entries stay identical. The schemes of a trial, and
 * the points of a sweep, run back to back, so one result is enough. Callers must not change what they get.
 */
export function lastResult<T>(): (key: readonly unknown[], compute: () => T) => T {
  let last: { key: readonly unknown[]; value: T } | undefined;
  return (key, compute) => {
    const known = last?.key.length === key.length && last.key.every((entry, at) => entry === key[at]);
    if (!last || !known) last = { key, value: compute() };
    return last.value;
  };
}
