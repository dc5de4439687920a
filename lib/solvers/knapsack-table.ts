let best = new Float64Array(0);
let taken = new Uint8Array(0);

/**
 * The textbook table over whole capacities, for the listed items: O(items × room). Adds its packing to `chosen`.
 * An item is taken only for a gain above `tolerance`, so among equal packings the lower indices win.
 */
export function packByTable(
  values: Float64Array,
  weights: Float64Array,
  items: Int32Array,
  room: number,
  tolerance: number,
  chosen: number[],
): void {
  const width = (room + 1) | 0;
  if (best.length < width) best = new Float64Array(2 * width);
  if (taken.length < width * items.length) taken = new Uint8Array(2 * width * items.length);
  best.fill(0, 0, width);
  taken.fill(0, 0, width * items.length);
  for (let row = 0; row < items.length; row++) {
    if (weights[items[row]] > room) continue;
    const value = values[items[row]];
    const weight = weights[items[row]] | 0;
    for (let used = width - 1; used >= weight; used--) {
      const withItem = best[used - weight] + value;
      if (withItem > best[used] + tolerance) {
        best[used] = withItem;
        taken[row * width + used] = 1;
      }
    }
  }
  for (let row = items.length - 1, left = width - 1; row >= 0; row--) {
    if (taken[row * width + left] === 0) continue;
    chosen.push(items[row]);
    left -= weights[items[row]] | 0;
  }
}
