import { expect, it } from 'vitest';
import { figure } from '../../present/api/figures.js';
import { ba1 } from './baselines.js';

it.each(['fig-lead-sources', 'fig-improved-gain'])('%s adds a user’s scheme, and keeps its own curves', async (id) => {
  const options = { set: { users: 20, stations: 2, slots: 2 }, trials: 1, workers: 1, store: false as const };
  const without = await figure(`delay-aware/${id}`, options);
  const { rows } = await figure(`delay-aware/${id}`, { ...options, plugins: [{ name: 'mine', solve: ba1 }] });
  const others = rows.filter((row) => !Object.values(row).includes('mine'));
  expect(others).toEqual(without.rows);
  expect(rows.length).toBeGreaterThan(others.length);
});
