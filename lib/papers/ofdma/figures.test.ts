import { expect, it } from 'vitest';
import { figure } from '../../present/api/figures.js';
import { ftacpsPlacement } from './placement.js';
import { deliver } from './schemes.js';

const plugins = [{ name: 'mine', solve: (world, params) => deliver(world, ftacpsPlacement(world), params) }];
const options = { set: { stations: 4, contents: 50, periods: 1 }, trials: 1, workers: 1, store: false, plugins };

it('gives a user’s copy of FTACPS the same gain under every reading', async () => {
  const { rows } = await figure('ofdma/table-readings', { ...options, set: { ...options.set, users: 12 } });
  expect(rows.some(({ gainPercent }) => gainPercent)).toBe(true);
  expect(rows.map((row) => row['gainPercent of mine'])).toEqual(rows.map(({ gainPercent }) => gainPercent));
});

it.each(['fig-4a', 'fig-5', 'fig-6b', 'fig-7c', 'fig-improved-latency', 'fig-improved-bounds'])(
  '%s shows a user’s scheme',
  async (id) => {
    const { rows } = await figure(`ofdma/${id}`, options);
    expect(JSON.stringify(rows)).toContain('mine');
  },
);
