import { expect, it } from 'vitest';
import { InputError } from '../../math/errors.js';
import { resolvePoint } from '../../study/sweep-plan.js';
import { evaluate } from './evaluate.js';
import { ofdmaPaper } from './index.js';

/** Two stations with one user each on one subcarrier. Both SINRs are 3, and each backhaul carries 1 Mbit/s. */
function byHand(requests: Int32Array | null = Int32Array.of(0, 1)) {
  const band = { receivers: 2, widthMHz: 1, noiseW: 1 };
  const period = {
    access: { ...band, transmitters: 2, subcarriers: 1, budgetsW: [1, 1], gains: [6, 1, 1, 6] },
    backhaul: { ...band, transmitters: 1, subcarriers: 2, budgetsW: [2], gains: [1, 1, 1, 1] },
    requests,
  };
  const library = { popularity: [0.75, 0.25], sizesMbit: [2, 4], cachesMbit: [2, 2] };
  const world = { ...library, layout: { users: [0, 1] }, periods: 1, period: () => period };
  const allocation = {
    association: [0, 1],
    access: [0, 1].map((user) => ({ owners: [user], powersW: [1] })),
    backhaul: { owners: [0, 1], powersW: [1, 1] },
    shares: [[{ content: 1, share: 1 }], [{ content: 1, share: 0.5 }]],
  };
  const plan = { placement: [[0], [0]], allocations: [allocation] };
  return { plan, allocation, score: (set = {}) => evaluate(world, plan, resolvePoint(ofdmaPaper, set, {})) };
}

it('[ofdma (1), (2), (5), (6a), (8a)] adds the access and backhaul times of a miss', () => {
  expect(byHand().score()).toMatchObject({
    userLatencyS: [1, 10],
    totalLatencyS: 11,
    accessLatencyS: 3,
    backhaulLatencyS: 8,
    maxLatencyS: 10,
    hitRatio: 0.5,
  });
});

it('[ofdma (3), (4a), (7a)] averages over the popularity in the caching phase', () => {
  expect(byHand(null).score()).toMatchObject({ userLatencyS: [1.25 + 1, 1.25 + 2], hitRatio: 0.75 });
});

it('[ofdma (4c), (4d), (6b), (6c)] keeps and counts a period that misses a target', () => {
  const { score } = byHand();
  expect(score({ deadlineS: 10, minRateMbps: 2 })).toMatchObject({ missedDeadline: 0, missedMinRate: 0 });
  expect(score({ deadlineS: 9, minRateMbps: 3 })).toMatchObject({
    missedDeadline: 1,
    missedMinRate: 1,
    totalLatencyS: 11,
  });
});

it.each([
  ['(4b)', ({ plan }) => plan.placement[1].push(1), /\(4b\): femto station 1 stores 6 Mbit/],
  ['(4n)', ({ plan }) => plan.placement[0].push(0), /names a content twice/],
  ['(4n)', ({ plan }) => (plan.placement[0] = [2]), /placement\[0\]\[0\] must be a whole number/],
  ['(4e), (6d)', ({ allocation }) => (allocation.access[0].powersW = [1.01]), /power limit.*access\[0\]/],
  ['(4f), (6e)', ({ allocation }) => (allocation.backhaul.powersW = [1, 1.01]), /power limit.*backhaul/],
  ['(4g)', ({ allocation }) => (allocation.association[0] = null), /association\[0\] must be a whole number/],
  ['(4h)', ({ allocation }) => (allocation.association[0] = 1), /\(4h\).*user 0/],
  ['(4k)', ({ allocation }) => allocation.shares[0].push({ content: 0, share: 0.1 }), /\(4k\)/],
  ['(4k)', ({ allocation }) => (allocation.shares[0][0].share = -1), /share is negative/],
  ['(4l)', ({ allocation }) => (allocation.backhaul.owners[0] = 0.5), /owners\[0\] must be a whole number/],
  ['(4m)', ({ allocation }) => (allocation.access[1].powersW = [NaN]), /must be a finite number/],
  ['(5)', ({ allocation }) => (allocation.shares[1] = []), /never serves user 1.*lacks content 1/],
  ['(5)', ({ allocation }) => (allocation.access[0].owners = [-1]), /never serves user 0/],
  ['(6)', ({ plan }) => plan.allocations.pop(), /allocations needs one entry per period/],
  ['(6)', ({ allocation }) => delete allocation.backhaul, /backhaul.owners needs one entry/],
])(
  '[ofdma (4b), (4e), (4f), (4g), (4h), (4k), (4l), (4m), (4n), (6d), (6e)] refuses a plan that breaks %s',
  (_, spoil, message) => {
    const trial = byHand();
    spoil(trial);
    expect(() => trial.score()).toThrow(InputError);
    expect(() => trial.score()).toThrow(message);
  },
);
