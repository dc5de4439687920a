/**
 * The largest load that counts as fitting. The margin lets 0.1 + 0.2 fit in 0.3,
 * and is always too small to let one more whole unit in.
 */
export function loadLimit(capacity: number): number {
  return capacity + Math.min(capacity * 1e-12, 0.25);
}

/** For checking finished plans: more lenient than `loadLimit`, since their loads are summed in another order. */
export function overflows(load: number, capacity: number): boolean {
  return load > capacity + Math.min(capacity * 1e-10, 0.5);
}
