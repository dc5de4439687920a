// Each paper's own world is written as a scenario, and the adapter must then give that paper's own plan.
import { describe, expect, it } from 'vitest';
import { indices } from '../../math/arrays.js';
import { listAt } from '../../network/coverage.js';
import { delayAwarePaper } from '../../papers/delay-aware/index.js';
import { jcapPaper } from '../../papers/jcap/index.js';
import { demandOf } from '../../papers/jcap/instance.js';
import { evaluate as mobilityCosts } from '../../papers/mobility/evaluate.js';
import { mobilityPaper } from '../../papers/mobility/index.js';
import { multiLocationPaper } from '../../papers/multi-location/index.js';
import { femtosInReach } from '../../papers/ofdma/association.js';
import { ofdmaPaper } from '../../papers/ofdma/index.js';
import { DEFAULTS, linksFor, scenario } from '../../testing/compare.js';
import { openTrial } from '../../testing/papers.js';
import { evaluate } from '../evaluate.js';
import { play } from '../play.js';
import { schemes } from '../schemes.js';

const lists = (associations) => associations.map((stations) => Array.from(stations));
const everywhere = (users, cells) => indices(users).map(() => indices(cells));
const mean = (values) => values.reduce((a, b) => a + b) / values.length;
const unmended = { reseatedShare: 0, trimmedShare: 0 };

describe.each(indices(4))('in trial %i', (trial) => {
  it('jcap gives the iterative heuristic’s plan to users who stand still', async () => {
    const set = { users: 40, stations: 6, contents: 60, maxAssociationCost: 1, cellCapacity: 5, radiusM: 450 };
    const { world, solve } = openTrial(jcapPaper, set, trial);
    const reach = world.reach.ofItem.map((edges) => edges.map(({ bin }) => bin));
    const slot = { ...linksFor(reach, 7), requests: reach.map(() => 0) };
    const common = scenario({
      cells: 6,
      slots: [slot, slot],
      sizesMbit: world.itemSizes,
      cacheMbit: world.cacheCapacity[0],
      places: Array.from(world.reach.capacities),
      demand: reach.map((_, user) => demandOf(world, user)),
    });
    const [own, plan] = [await solve('iterative'), await schemes.jcap.solve(common, DEFAULTS)];
    const stations = own.association.map((cell) => cell ?? 6);
    expect(stations).toContain(6);
    expect(plan.placement).toEqual([own.placement, own.placement]);
    expect(lists(plan.association)).toEqual([stations, stations]);
    expect(evaluate(common, plan)).toMatchObject(unmended);
  });

  it('multi-location gives the plan of Algorithms 1 and 2, and the same utility', async () => {
    const set = { users: 30, contents: 80, cacheSize: 8, slots: 3 };
    const { world, solve, score } = openTrial(multiLocationPaper, set, trial);
    const linksAt = (locations) => {
      const rows = Array.from(locations, (at) => [...world.bandRatesBps.subarray(9 * at, 9 * at + 9)]);
      return linksFor(everywhere(30, 9), 9, Float64Array.from(rows.flat()));
    };
    const common = scenario({
      cells: 9,
      slots: world.slots.map(({ locations, contents }) => ({ ...linksAt(locations), requests: contents })),
      recent: indices(4).map((visit) => linksAt(indices(30).map((user) => 4 * user + visit))),
      sizesMbit: new Array(80).fill(3),
      cacheMbit: 24,
      backhaulBps: world.backhaulBps,
      demand: world.demand,
    });
    const [own, plan] = [solve('proposed'), await schemes['multi-location'].solve(common, DEFAULTS)];
    expect(plan.placement).toEqual(world.slots.map(() => own.placement));
    expect(lists(plan.association)).toEqual(lists(own.deliveries.map(({ association }) => association)));
    const { utilityPerUser, hitRatio } = score('proposed');
    expect(evaluate(common, plan)).toMatchObject({
      ...unmended,
      utility: expect.closeTo(utilityPerUser, 10),
      hitRatio: expect.closeTo(hitRatio, 10),
    });
  });

  it('delay-aware gives the plan of Algorithms 1 and 2, and the same capacity and fairness', async () => {
    const set = { users: 40, contents: 80, cacheSize: 8, slots: 3, activeRatio: 1 };
    const { world, solve, score } = openTrial(delayAwarePaper, set, trial);
    const { meanRateBps: rateBps, hitCapacityBps, missCapacityBps } = world;
    const links = { reach: everywhere(40, 9), rateBps, hitCapacityBps, missCapacityBps };
    const common = scenario({
      cells: 9,
      slots: world.slots.map(({ contents }) => ({ ...links, requests: contents })),
      sizesMbit: new Array(80).fill(0.1),
      cacheMbit: 0.8,
      backhaulBps: new Array(9).fill(1e6),
      demand: world.demand,
    });
    const [own, plan] = [solve('proposed'), await schemes['delay-aware'].solve(common, DEFAULTS)];
    expect(plan.placement).toEqual(world.slots.map(() => own.placement));
    expect(lists(plan.association)).toEqual(lists(own.associations));
    const { effectiveCapacity, fairness } = score('proposed');
    expect(evaluate(common, plan)).toMatchObject({
      ...unmended,
      effectiveCapacity: expect.closeTo(effectiveCapacity, 10),
      fairness: expect.closeTo(fairness, 10),
    });
  });

  it('mobility gives the proposed plan where fetches take no time, and the same two costs', async () => {
    const set = { users: 90, stations: 6, contents: 40, slots: 9, minPlaces: 5, maxPlaces: 12 };
    const { world, solve } = openTrial(mobilityPaper, set, trial);
    const macroLast = (stations) => stations.map((station) => (station < 0 ? 6 : station));
    const common = scenario({
      cells: 6,
      slots: world.slots.map(({ requests, reach }) => {
        const reached = indices(90).map((user) => [...listAt(reach, user)].reverse());
        return { ...linksFor(reached, 7), requests };
      }),
      sizesMbit: world.sizesMB.map((sizeMB) => 8 * sizeMB),
      cacheMbit: 8 * world.storageMB,
      places: Array.from(world.places),
      popularity: world.popularity,
      start: macroLast(world.start.association),
    });
    const own = solve('proposed');
    const plan = await schemes.mobility.solve(common, { ...DEFAULTS, fetches: 'at-once' });
    expect(plan.placement).toEqual(own.placement);
    expect(lists(plan.association)).toEqual(lists(own.association.map(macroLast)));

    const paid = openTrial(mobilityPaper, { ...set, requestWeight: 'none' }, trial);
    const filled = { ...paid.world, start: { ...world.start, placement: own.placement[0] } };
    const costs = mobilityCosts(filled, own, paid.params);
    expect(evaluate(common, plan)).toMatchObject({
      ...unmended,
      lateShare: 0,
      handovers: expect.closeTo(mean(costs.handoversBySlot), 10),
      transmissionUsd: expect.closeTo(mean(costs.transmissionBySlot), 12),
    });

    const delayed = await schemes.mobility.solve(common, DEFAULTS);
    expect(delayed.placement.slice(0, 2)).toEqual([indices(6).map(() => []), own.placement[0]]);
    expect(evaluate(common, delayed).lateShare).toBeGreaterThan(0);
  });

  it.each([
    ['ofdma', 'ftacps-pf'],
    ['popular+ofdma', 'cmp'],
  ])('%s gives the caches and stations of %s where the macro cell has no cache', async (scheme, ownScheme) => {
    const set = { users: 25, stations: 6, contents: 60, periods: 2, macroCacheShare: 0, femtoCacheShare: 0.2 };
    const { world, params, solve } = openTrial(ofdmaPaper, set, trial);
    const reach = femtosInReach(world.layout, params.reachM).map((femtos) => femtos.map((femto) => femto - 1));
    const common = scenario({
      cells: 5,
      slots: indices(2).map((at) => ({ ...linksFor(reach, 6), requests: world.period(at).requests })),
      sizesMbit: world.sizesMbit,
      cacheMbit: world.cachesMbit[1],
      popularity: world.popularity,
    });
    const [own, plan] = [solve(ownScheme), await schemes[scheme].solve(common, DEFAULTS)];
    expect(plan.placement[1]).toEqual(own.placement.slice(1));
    expect(lists(plan.association)).toEqual(
      own.allocations.map(({ association }) => Array.from(association, (station) => (station + 5) % 6)),
    );
  });
});

it('ofdma takes the nearest holder, else the nearest cell, else the macro cell', async () => {
  const slot = { ...linksFor([[2, 1, 0], [2, 1, 0], [1], []], 4), requests: [0, 1, 1, 0] };
  const common = scenario({ cells: 3, slots: [slot], sizesMbit: [1, 1], cacheMbit: 1 });
  const plan = await play(common, DEFAULTS, { placement: [[0], [0], []], association: 'ofdma' });
  expect(lists(plan.association)).toEqual([[1, 2, 1, 3]]);
});
