/** A list of numbers outside the JavaScript heap, for columns of many millions. */
export class Growing<T extends Int32Array | Float64Array> {
  length = 0;
  /** Longer than the list. */
  values: T;

  constructor(private readonly Kind: new (length: number) => T) {
    this.values = new Kind(1024);
  }

  push(value: number): void {
    if (this.length === this.values.length) {
      const larger = new this.Kind(2 * this.length);
      larger.set(this.values);
      this.values = larger;
    }
    this.values[this.length++] = value;
  }

  view(): T {
    return this.values.subarray(0, this.length) as T;
  }
}

/** Groups the rows by a key from 0 up to `keys`, keeping their order: group k is `rows` from `starts[k]` to `starts[k + 1]`. */
export function groupRows(keyOfRow: Int32Array, keys: number): { starts: Int32Array; rows: Int32Array } {
  const starts = new Int32Array(keys + 1);
  for (const key of keyOfRow) starts[key + 1]++;
  for (let key = 0; key < keys; key++) starts[key + 1] += starts[key];
  const next = starts.slice();
  const rows = new Int32Array(keyOfRow.length);
  for (let row = 0; row < rows.length; row++) rows[next[keyOfRow[row]]++] = row;
  return { starts, rows };
}
