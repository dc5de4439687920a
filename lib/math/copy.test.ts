import { expect, test } from 'vitest';
import { deepCopy } from './copy.js';

class Box {
  values = Float64Array.of(1, 2);
  first() {
    return this.values[0];
  }
}

test('nothing that is reached through the copy changes the original', () => {
  const box = new Box();
  const original = { box, again: box, byName: new Map([['a', [1]]]), lazily: () => box };
  const copy = deepCopy(original);
  copy.box.values[0] = 7;
  copy.byName.get('a').push(2);
  copy.lazily().values[1] = 8;
  expect([copy.again.first(), [...box.values], original.byName.get('a')]).toEqual([7, [1, 2], [1]]);
});
