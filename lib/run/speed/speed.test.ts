import { expect, it } from 'vitest';
import { paperById } from '../../papers/index.js';
import { planSweep } from '../../study/sweep-plan.js';
import { settingsFor } from '../options.js';
import { contests } from './contests.js';
import { growthCases } from './growth.js';
import { outputOf } from './measure.js';

it.each(contests())('$method and HiGHS solve the same problem: $problem', async ({ exact, ours, highs }) => {
  const share = (await ours()) / (await highs());
  expect(share).toBeLessThan(1 + 1e-9);
  expect(share).toBeGreaterThan(exact ? 1 - 1e-9 : 0.5);
});

it.each(growthCases())('$paperId admits the size $size', async ({ paperId, set, scheme }) => {
  const paper = paperById(paperId);
  expect(planSweep(paper, { schemes: [scheme] }, await settingsFor(paper, { set })).points).toMatchObject([set]);
});

it('measures a size in a process of its own', async () => {
  const measured = JSON.parse(await outputOf('run/speed/growth-child.js', [JSON.stringify(growthCases()[0])]));
  expect(measured).toEqual({ cpuMs: expect.any(Number), peakMb: expect.any(Number) });
});
