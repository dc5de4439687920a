import fc from 'fast-check';
import { expect, it } from 'vitest';
import { indices, sum, sumAt } from '../math/arrays.js';
import { deepCopy } from '../math/copy.js';
import { effectiveCapacityBps } from '../papers/delay-aware/effective-capacity.js';
import { requireFinite } from '../study/trial.js';
import { DEFAULTS, linksFor, scenario, TINY } from '../testing/compare.js';
import { openTrial } from '../testing/papers.js';
import { forecastFrom } from './demand.js';
import { evaluate } from './evaluate.js';
import { femtoCaching } from './femtocaching.js';
import { compareStudy } from './index.js';
import { play } from './play.js';
import { CROSSES, METHODS, schemes } from './schemes.js';

const open = (set = {}, trial = 0) => openTrial(compareStudy, { ...TINY, ...set }, trial);

it.each([
  {},
  { cacheShare: 0 },
  { cacheShare: 1 },
  { places: 0 },
  { users: 1 },
  { stations: 1 },
  { contents: 1 },
  { pastSlots: 1, slots: 1 },
  { minSinrDb: 60 },
  { minSinrDb: -40, interference: 0 },
  { zipf: 10, privateShare: 1 },
  { zipf: 0, privateShare: 0, forecastError: 1 },
  { backhaulMbps: 0.01, speedMps: 1000 },
  { backhaulMbps: 1e6, speedMps: 0, minSizeMbit: 0.001, maxSizeMbit: 1e6 },
  { powerDbm: -30, macroPowerDbm: -30, lossPerDecadeDb: 60 },
])('every cross runs at %j, and leaves the world as it was', async (set) => {
  const { world, solve } = open(set);
  const before = deepCopy(world);
  for (const scheme of CROSSES) {
    const { hitRatio, macroShare, reseatedShare, trimmedShare } = requireFinite(evaluate(world, await solve(scheme)));
    expect(hitRatio, scheme).toBeLessThanOrEqual(1 - macroShare + 1e-12);
    if (set.cacheShare === 0) expect(hitRatio, scheme).toBe(0);
    if (set.cacheShare === 1 && scheme.startsWith('popular')) expect(hitRatio + macroShare, scheme).toBeCloseTo(1, 12);
    if (scheme === 'improved') expect([reseatedShare, trimmedShare]).toEqual([0, 0]);
  }
  expect(world).toEqual(before);
});

it.each(METHODS)(
  '%s decides a slot without the later ones, and its caches without that slot’s requests',
  async (name) => {
    const { world, params } = open();
    const other = open({}, 1).world.slots;
    const [plan, changed] = [
      await schemes[name].solve(world, params),
      await schemes[name].solve({ ...world, slots: [world.slots[0], ...other.slice(1)] }, params),
    ];
    expect(changed.association[0]).toEqual(plan.association[0]);
    expect(changed.placement.slice(0, 2)).toEqual(plan.placement.slice(0, 2));
    expect(changed.association[1]).not.toEqual(plan.association[1]);
  },
);

it('a scheme’s plan does not depend on those that ran before it', async () => {
  const { world, params, solve } = open();
  for (const scheme of CROSSES) await solve(scheme);
  expect(await solve('jcap+mobility')).toEqual(
    await play(world, params, { placement: 'jcap', association: 'mobility' }),
  );
});

it('links follow from the positions, as effectiveCapacityBps and the SINR threshold give them', () => {
  const { world } = open();
  const { xM, yM } = world.pastTracks.at(-1);
  const { reach, rateBps, missCapacityBps } = world.recent.at(-1);
  const band = { noisePowerW: 10 ** -20.4 * 20e6, bandwidthHz: 20e6, blockDurationS: 1e-3 };
  reach.forEach((reached, user) => {
    const distancesM = world.sites.slice(0, 4).map((site) => Math.hypot(site.xM - xM[user], site.yM - yM[user]));
    const powersW = distancesM.map((distanceM) => 10 ** ((23 - 30 - 37) / 10) / Math.max(1, distanceM) ** 3);
    const strong = indices(4).filter(
      (cell) => powersW[cell] >= 0.1 * (band.noisePowerW + sum(powersW) - powersW[cell]),
    );
    expect(reached).toEqual(strong.sort((a, b) => distancesM[a] - distancesM[b]));
    for (const cell of reached) {
      const link = { ...band, signalPowerW: powersW[cell], interferencePowersW: powersW.toSpliced(cell, 1) };
      expect(rateBps[5 * user + cell] / effectiveCapacityBps({ ...link, thetaPerBit: 0 })).toBeCloseTo(1, 7);
      expect(missCapacityBps[5 * user + cell] / effectiveCapacityBps({ ...link, thetaPerBit: 0.1 })).toBeCloseTo(1, 7);
    }
  });
});

it('the forecast trusts a user’s own past as far as tastes are private, and misleads as the error grows', () => {
  const logLikelihood = ({ slots }, demandOf) =>
    sum(slots.flatMap(({ requests }) => Array.from(requests, (content, user) => Math.log(demandOf(user)[content]))));
  const gainOverPopularity = (set) => {
    const { world } = open({ users: 60, pastSlots: 100, slots: 20, ...set });
    const own = logLikelihood(world, (user) => world.demand[user]);
    return (own - logLikelihood(world, () => world.popularity)) / 1200;
  };
  expect(gainOverPopularity({ privateShare: 0 })).toBeCloseTo(0, 2);
  expect(gainOverPopularity({ privateShare: 1 })).toBeGreaterThan(0.2);
  expect(gainOverPopularity({ privateShare: 1, forecastError: 1 })).toBeLessThan(0);
  expect(open({ forecastError: 1 }).world.slots).toEqual(open().world.slots);
  const { demand, popularity } = forecastFrom([Int32Array.of(0, 1), Int32Array.of(0, 1)], 3);
  expect([...popularity, ...demand[0]]).toEqual(
    [0.5, 0.5, 0, 5 / 6, 1 / 6, 0].map((value) => expect.closeTo(value, 12)),
  );
});

it('FemtoCaching covers at least half of what the best placement does, and stores no useless copy', () => {
  const rows = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 4, maxLength: 4 });
  const users = fc.array(fc.tuple(fc.subarray([0, 1, 2]), rows), { minLength: 1, maxLength: 5 });
  fc.assert(
    fc.property(users, (drawn) => {
      const [reach, demand] = [drawn.map(([cells]) => cells), drawn.map(([, row]) => Float64Array.from(row))];
      const slots = [{ ...linksFor(reach, 4), requests: reach.map(() => 0) }];
      const world = scenario({ cells: 3, slots, demand, sizesMbit: [1, 1, 1, 1], cacheMbit: 1 });
      const covered = (caches) =>
        sum(reach.map((cells, user) => sumAt(demand[user], [...new Set(cells.flatMap((cell) => caches[cell]))])));
      const best = Math.max(...indices(64).map((code) => covered([[code & 3], [(code >> 2) & 3], [code >> 4]])));
      const { placement } = femtoCaching(world);
      expect(covered(placement)).toBeGreaterThanOrEqual(best / 2);
      expect(placement.map((cache) => cache.length)).toEqual(
        indices(3).map((cell) => Number(reach.flat().includes(cell))),
      );
    }),
    { seed: 1 },
  );
  const shared = [{ ...linksFor([[0, 1]], 3), requests: [0] }];
  const demand = [Float64Array.of(0.5, 0.3, 0.2)];
  const world = scenario({ cells: 2, slots: shared, demand, sizesMbit: [1, 1, 1], cacheMbit: 1 });
  expect(femtoCaching(world).placement).toEqual([[0], [1]]);
});

it.each(indices(5))(
  'without its prices, no move of one user lowers the latency of our association (%i)',
  async (trial) => {
    const { world, solve } = open({ slots: 1, missPrice: 0, handoverPrice: 0 }, trial);
    const plan = await solve('improved');
    const { totalLatencyS } = evaluate(world, plan);
    world.slots[0].reach.forEach((cells, user) => {
      for (const station of [...cells, world.cells]) {
        const moved = evaluate(world, { ...plan, association: [plan.association[0].with(user, station)] });
        if (moved.reseatedShare === 0) expect(moved.totalLatencyS).toBeGreaterThan(totalLatencyS * (1 - 1e-8));
      }
    });
  },
);

it('each of our prices buys what it prices', async () => {
  const scoreAt = async (set) => {
    const { world, solve } = open({ users: 40, places: 12, slots: 6, missPrice: 0, handoverPrice: 0, ...set });
    return evaluate(world, await solve('improved'));
  };
  const free = await scoreAt({});
  expect((await scoreAt({ missPrice: 5 })).hitRatio).toBeGreaterThan(free.hitRatio);
  expect((await scoreAt({ handoverPrice: 5 })).handovers).toBeLessThan(free.handovers / 2);
});

it('play names what is wrong with its parts', async () => {
  const { world } = open();
  await expect(play(world, DEFAULTS, { placement: 'lfru', association: 'jcap' })).rejects.toThrow(/placement "lfru"/);
  await expect(play(world, DEFAULTS, { placement: 'lru' })).rejects.toThrow(/association/);
  await expect(play(world, DEFAULTS, { placement: 'lru', association: () => [0] })).rejects.toThrow(/16 stations/);
});
