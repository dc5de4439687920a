/** The whole numbers from 0 to `count` - 1. */
export function indices(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let index = 0; index < values.length; index++) total += values[index];
  return total;
}

/** The sum of the values at the given positions. */
export function sumAt(values: ArrayLike<number>, positions: readonly number[]): number {
  let total = 0;
  for (let index = 0; index < positions.length; index++) total += values[positions[index]];
  return total;
}

/** Like Math.max, but safe for long lists. */
export function maximum(values: ArrayLike<number>): number {
  let largest = -Infinity;
  for (let index = 0; index < values.length; index++) largest = Math.max(largest, values[index]);
  return largest;
}

export function minimum(values: ArrayLike<number>): number {
  let smallest = Infinity;
  for (let index = 0; index < values.length; index++) smallest = Math.min(smallest, values[index]);
  return smallest;
}

/** target += factor × source. */
export function addScaled(target: Float64Array, source: Float64Array, factor: number): void {
  for (let index = 0; index < target.length; index++) target[index] += factor * source[index];
}

/** The power of two that brings the largest magnitude near `size`. Multiplying by it loses no digit. */
export function scaleTo(size: number, values: ArrayLike<number>): number {
  const largest = Math.max(maximum(values), -minimum(values));
  return largest > 0 ? 2 ** Math.min(1000, Math.round(Math.log2(size) - Math.log2(largest))) : 1;
}

export function unique<T>(values: Iterable<T>): T[] {
  return [...new Set(values)];
}

/** The first index at which rising sums exceed `draw`, or the last index. */
export function firstAbove(cumulative: Float64Array, draw: number): number {
  let low = 0;
  for (let high = cumulative.length - 1; low < high;) {
    const middle = (low + high) >> 1;
    if (cumulative[middle] > draw) high = middle;
    else low = middle + 1;
  }
  return low;
}
