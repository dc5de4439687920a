import { expect, it } from 'vitest';
import { figure } from '../../present/api/figures.js';
import { ba1 } from './schemes.js';

const rowsOf = async (id: string) => {
  const set = { users: 8, stations: 4, contents: 20, cacheSize: 2, slots: 1 };
  const plugins = [{ name: 'mine', solve: ba1 }];
  const { rows } = await figure(`multi-location/${id}`, { set, trials: 1, workers: 1, store: false, plugins });
  return rows.filter(({ series }) => series === 'mine').map(({ y }) => y);
};

it('bounds a user’s scheme that brings no prices', async () => {
  const gaps = await rowsOf('fig-improved-gap');
  expect(gaps).toHaveLength(10);
  for (const gap of gaps) expect(gap).toBeGreaterThan(0);
});

it('measures a user’s scheme against the figure’s own reference', async () => {
  expect(await rowsOf('fig-lead-sources')).toEqual([0, 0, 0, 0, 0]);
  const gains = await rowsOf('fig-improved-gain');
  expect(gains).toHaveLength(10);
  expect(gains[0]).toBeLessThan(0);
});
