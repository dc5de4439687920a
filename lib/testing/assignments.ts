/** Every way to give each of `items` items one of `bins` bins. */
export function allAssignments(items: number, bins: number): number[][] {
  return Array.from({ length: bins ** items }, (_, code) =>
    Array.from({ length: items }, (_, item) => Math.floor(code / bins ** item) % bins),
  );
}
