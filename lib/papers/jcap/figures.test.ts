import { expect, it } from 'vitest';
import { figure } from '../../present/api/figures.js';
import { greedy } from './greedy.js';

it.each(['table-1', 'fig-improved-gain', 'fig-improved-gap'])('%s shows a user’s scheme', async (id) => {
  const plugins = [{ name: 'mine', solve: greedy }];
  const set = { stations: 2, cellCapacity: 3, radiusM: 100, ...(id !== 'table-1' && { contents: 10 }) };
  const { rows } = await figure(`jcap/${id}`, { set, trials: 1, workers: 1, store: false, plugins });
  expect(JSON.stringify(rows)).toContain('mine');
});
