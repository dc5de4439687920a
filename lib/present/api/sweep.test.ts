import { expect, test, vi } from 'vitest';
import { SMALL } from '../../testing/cli.js';
import { toyPaper } from '../../testing/toy-paper.js';
import { sweep } from './sweep.js';
import { drawTrial } from './trial.js';
import { table } from './writing.js';

const store = false;

test('means, paired differences and relative metrics match the closed form', async () => {
  const result = await sweep(toyPaper, { preset: 'paper', vary: { users: [1, 4] } });
  const { ciLow, ciHigh, trials } = result.mean('single', { at: { users: 4 } });
  expect([ciLow < 6, ciHigh > 6, trials]).toEqual([true, true, 400]);
  // The half-width of a uniform variable of width 4.
  expect((ciHigh - ciLow) / 2).toBeCloseTo((1.966 * 4) / Math.sqrt(12 * 400), 1);
  expect(result.gainPercent('double', 'single', { at: { users: 1 } })).toMatchObject({ ciLow: 100, ciHigh: 100 });
  expect(result.mean('single', { metric: 'relative', at: { users: 1 } }).mean).toBe(0.5);
  expect(() => result.mean('single')).toThrow(/matches 2 points/);
});

test('asking for other schemes changes no number', async () => {
  const alone = await sweep(toyPaper, { schemes: ['random'] });
  const among = await sweep(toyPaper, { schemes: ['single', 'random', 'double'] });
  for (const metric of ['score', 'relative']) {
    expect(alone.sample('random', { metric })).toEqual(among.sample('random', { metric }));
  }
});

test('a series is drawn against its own index, and an undefined metric gives its reason', async () => {
  const result = await sweep(toyPaper, { schemes: ['double'], set: { share: 0 } });
  expect(result.plot('perUser').rows.map(({ x, y }) => [x, y])).toEqual([
    [1, 2],
    [2, 4],
    [3, 6],
  ]);
  expect(result.rows.find(({ metric }) => metric === 'inverse')).toMatchObject({
    mean: null,
    undefinedBecause: 'the share is 0',
  });
  expect(result.plot('inverse').toSvg()).not.toContain('NaN');
});

test('two parameters give a heat map of the paired gain', async () => {
  const result = await sweep(toyPaper, { vary: { users: '1:3', rateMbps: ['500 kbit/s', 2] } });
  const map = result.plotGain('single', 'double');
  expect(map.rows.map(({ x, y, value }) => [y, x, value])).toEqual(
    [1, 2, 3].flatMap((y) => [
      [y, 0.5, -50],
      [y, 2, -50],
    ]),
  );
  expect(map.toSvg()).toContain('−50');
});

test('the number of workers changes nothing, and drawTrial shows the same world', async () => {
  const options = { set: SMALL, schemes: ['improved', 'greedy'], trials: 12, store, fresh: true };
  const [one, three] = [
    await sweep('jcap', { ...options, workers: 1 }),
    await sweep('jcap', { ...options, workers: 3 }),
  ];
  expect(three.toJSON()).toEqual(one.toJSON());
  const { jcapPaper } = await import('../../papers/jcap/index.js');
  const { solve, evaluate } = await drawTrial(jcapPaper, { set: SMALL, trial: 7 });
  expect(evaluate(await solve('improved')).hitRatio).toBe(one.sample('improved')[7]);
});

test('a scheme from a cell is paired with the others, and cannot alter their world or its own score', async () => {
  function meddler(world, params) {
    world.luck[0] = params.users = 1000;
    return { factor: 1 };
  }
  const result = await sweep(toyPaper, { schemes: ['meddler', 'single'], plugins: [meddler] });
  expect(result.sample('meddler')).toEqual(result.sample('single'));
  expect(result.sample('single')).toEqual((await sweep(toyPaper)).sample('single'));
  expect(result.plot().toSvg()).toContain('>meddler<');
});

test('a scheme that throws or breaks a limit is named with its trial, and the others survive', async () => {
  const printed = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  let calls = 0;
  const thrower = () => {
    if (++calls === 3) throw new Error('out of ideas');
    return { factor: 1 };
  };
  const result = await sweep(toyPaper, {
    plugins: [thrower, { name: 'cheat', solve: () => ({ factor: 3 }) }, function silent() {}],
  });
  expect(result.failures).toEqual([
    'Failed: scheme thrower, trial 2: out of ideas',
    'Failed: scheme cheat, trial 0: The plan breaks the limit of 2.',
    'Failed: scheme silent, trial 0: It gave nothing in place of a plan.',
  ]);
  expect(printed.mock.calls.flat()).toEqual(result.failures);
  expect([result.mean('thrower').mean, result.mean('single').trials]).toEqual([null, 5]);
  printed.mockRestore();
});

test.each([
  [{ plugins: [() => ({})] }, /needs a name/],
  [{ plugins: [function single() {}] }, /has a scheme "single" already/],
  [{ plugins: [{ name: 'a', solve: () => ({}), paper: 'jcap' }] }, /for jcap, not for toy/],
  [{ trails: 3 }, /Did you mean "trials"/],
  [{ vary: { users: 3 } }, /list of values/],
  [{ trials: 1e6, vary: { users: '1:9' } }, /the limit is/],
])('%j is refused', async (options, message) => {
  await expect(sweep(toyPaper, options)).rejects.toThrow(message);
});

test('an abort stops the workers, and the next sweep works', async () => {
  const running = sweep('jcap', { trials: 100_000, store, signal: AbortSignal.timeout(1500) });
  await expect(running).rejects.toThrow(/timeout/);
  expect((await sweep('jcap', { set: SMALL, store })).mean('greedy').trials).toBeGreaterThan(1);
});

test('any result is a danfo frame that keeps every digit, and text as text', async () => {
  const result = await sweep(toyPaper, { vary: { users: [1, 2] } });
  expect(result.toDataFrame().column('mean').values).toEqual(result.rows.map(({ mean }) => mean));
  const frame = table([{ id: '007', value: 1e9 + 0.25 }]).toDataFrame();
  expect(table(frame).rows).toEqual([{ id: '007', value: 1e9 + 0.25 }]);
});
