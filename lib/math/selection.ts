let scratch = new Float64Array(0);

/** The `count`-th largest value, by quickselect on a copy. */
function threshold(values: Float64Array, count: number): number {
  if (scratch.length < values.length) scratch = new Float64Array(values.length);
  const copy = scratch;
  copy.set(values);
  const wanted = count - 1;
  let low = 0;
  let high = values.length - 1;
  while (low < high) {
    const pivot = copy[wanted];
    let left = low;
    let right = high;
    while (left <= right) {
      while (copy[left] > pivot) left++;
      while (copy[right] < pivot) right--;
      if (left > right) break;
      const held = copy[left];
      copy[left++] = copy[right];
      copy[right--] = held;
    }
    if (right < wanted) low = left;
    if (wanted < left) high = right;
  }
  return copy[wanted];
}

/** The positions of the `count` largest values, ascending; the lower positions on a tie. Takes linear time. */
export function largest(values: Float64Array, count: number): number[] {
  const kept = Math.min(count, values.length);
  if (kept === 0) return [];
  const least = threshold(values, kept);
  let tiesLeft = 0;
  for (let at = 0; at < kept; at++) if (scratch[at] === least) tiesLeft++;
  const positions: number[] = [];
  for (let at = 0; at < values.length; at++) {
    if (values[at] > least || (values[at] === least && tiesLeft-- > 0)) positions.push(at);
  }
  return positions;
}

/** The column of the largest entry in one row of a row-major matrix; the first on a tie. */
export function bestColumn(matrix: Float64Array, columns: number, row: number): number {
  const start = row * columns;
  let best = 0;
  for (let column = 1; column < columns; column++) if (matrix[start + column] > matrix[start + best]) best = column;
  return best;
}
