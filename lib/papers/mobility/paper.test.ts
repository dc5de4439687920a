import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readDistrict } from '../../inputs/district.js';
import { indices, sum } from '../../math/arrays.js';
import { figure } from '../../present/api/figures.js';
import { parseParameter } from '../../study/parameters.js';
import { runTrial, withRelativeMetrics } from '../../study/trial.js';
import { dataTest } from '../../testing/data.js';
import { PAPER_SCHEMES } from './experiments.js';
import { mobilityPaper as paper } from './index.js';
import { withDefaults } from './parameters.js';
import { mcma } from './schemes.js';
import { SENSITIVITY } from './sensitivity.js';

async function trial(draw, schemes, inputs = {}, changes = {}) {
  const params = withDefaults(changes);
  const result = await runTrial(paper, { params, seed: 1, draw: String(draw), schemes, skipRefusals: false }, inputs);
  return withRelativeMetrics(paper, params, result);
}

it('improved costs at most 55 % of proposed, and changes no other scheme’s numbers', async () => {
  const { improved, offline, ...four } = await trial(0, ['improved', 'offline', ...PAPER_SCHEMES.toReversed()]);
  expect(four).toEqual(await trial(0, PAPER_SCHEMES));
  expect(improved.cost).toBeLessThan(0.55 * four.proposed.cost);
  expect(offline.cost).toBeLessThan(improved.cost);
  expect(offline.lowerBound).toBeLessThan(offline.cost);
  expect(offline.lowerBound).toBeGreaterThan(0.85 * offline.cost);
});

dataTest('eua', 'on the Melbourne files the costs are those of an independent NumPy implementation', async (folder) => {
  const district = await readDistrict({
    sites: join(folder, 'site-optus-melbCBD.csv'),
    users: join(folder, 'users-melbcbd-generated.csv'),
  });
  const trials = await Promise.all(
    indices(20).map((draw) => trial(draw, [...PAPER_SCHEMES, 'improved'], { district })),
  );
  const mean = (scheme) => sum(trials.map((result) => result[scheme].cost)) / trials.length;
  [1.05, 1.15, 1.28, 1.32].forEach((cost, at) => expect(Math.abs(mean(PAPER_SCHEMES[at]) - cost)).toBeLessThan(0.04));
  expect(mean('improved')).toBeLessThan(0.55 * mean('proposed'));
});

it.each(['fig-readings', 'table-readings', 'fig-improved-cost'])('%s shows a user’s scheme', async (id) => {
  const plugins = [{ name: 'mine', solve: mcma }];
  const set = { users: 10, stations: 2, contents: 10, slots: 2 };
  const { rows } = await figure(`mobility/${id}`, { set, trials: 1, workers: 1, store: false, plugins });
  expect(JSON.stringify(rows)).toContain('mine');
});

it('the sensitivity list names real claims and valid values', () => {
  for (const { claims, parameter, values } of SENSITIVITY) {
    expect(paper.claims.map(({ id }) => id)).toEqual(expect.arrayContaining(claims));
    expect(values.map((value) => parseParameter(paper.parameters, parameter, value))).toEqual(values);
  }
});
