import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../math/errors.js';
import { tinyInstances } from '../../testing/jcap.js';
import { evaluate } from './evaluate.js';
import { instanceData, parseInstance } from './instance.js';

const DATA = {
  itemSizes: [1, 2],
  cacheCapacity: [2, 2],
  cellCapacity: [2, 2],
  associationCost: [
    [1, null],
    [2, 1],
  ],
  demand: [
    [3, 1],
    [2, 2],
  ],
};

describe('parseInstance', () => {
  it('loses nothing', () => {
    fc.assert(fc.property(tinyInstances, (data) => void expect(instanceData(parseInstance(data))).toMatchObject(data)));
  });

  it.each([
    [[], 'An instance is an object with itemSizes'],
    [{}, 'The instance lacks itemSizes'],
    [{ ...DATA, model: 'ofdma' }, 'model must be "jcap"'],
    [{ ...DATA, version: 2 }, 'this release reads version 1'],
    [{ ...DATA, itemSizes: [1, -2] }, 'itemSizes[1] is negative'],
    [{ ...DATA, demand: [[3, 1], [2]] }, 'demand[1] has 1 entry, but needs 2: one per item'],
    [{ ...DATA, demand: [[3, 1]] }, 'demand has 1 entry, but needs 2: one per user'],
    [
      {
        ...DATA,
        demand: [
          [3, null],
          [2, 2],
        ],
      },
      'demand[0][1] must be a finite number, got null',
    ],
    [
      {
        ...DATA,
        demand: [
          [1e308, 1e308],
          [2, 2],
        ],
      },
      'too large to add up',
    ],
    [{ ...DATA, associationCost: [[1], [2, 1]] }, 'associationCost[0] has 1 entry, but needs 2: one per cell'],
  ])('refuses bad input %#, and names the place', (data, message) => {
    expect(() => parseInstance(data)).toThrow(InputError);
    expect(() => parseInstance(data)).toThrow(message);
  });

  it('offers the nearest name for a misspelt field', () => {
    const { demand, ...rest } = DATA;
    expect(() => parseInstance({ ...rest, demands: demand })).toThrow('Did you mean "demand"?');
  });
});

describe('evaluate', () => {
  const scoreOf = (change) => evaluate(parseInstance(DATA), { association: [0, 1], placement: [[0], [1]], ...change });

  it('scores a plan by its share of all demand', () => {
    expect(scoreOf({})).toMatchObject({ hitRatio: 5 / 8, associatedShare: 1, strandedUsers: 0 });
    expect(scoreOf({ association: [0, null] })).toMatchObject({
      hitRatio: 3 / 8,
      associatedShare: 0.5,
      strandedUsers: 1,
    });
  });

  it.each([
    [{ placement: [[0, 1], []] }, 'breaks storage (2): cell 0 stores 3'],
    [{ association: [0, 0] }, 'breaks capacity (3): cell 0 carries 3'],
    [{ association: [1, 1] }, 'user 0 is out of range of cell 1'],
    [{ association: [0, [0, 1]] }, 'association[1] must be a whole number'],
    [{ association: [0] }, 'association has 1 entry'],
    [{ placement: [[0, 0], []] }, 'lists item 0 twice'],
    [{ placement: [[0.5], []] }, 'placement[0] must be a whole number'],
    [{ placement: [[0], null] }, 'placement[1] must be a list'],
  ])('[jcap (2), (3), (4), (5)] refuses %j', (change, message) => {
    expect(() => scoreOf(change)).toThrow(InputError);
    expect(() => scoreOf(change)).toThrow(message);
  });
});
