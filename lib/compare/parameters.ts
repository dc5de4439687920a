import { z } from 'zod';
import { choice, real, whole, type Origin } from '../study/parameters.js';

const asIn = (papers: string): Origin => ({ chosen: `as in ${papers}` });
const JING = asIn('multi-location and delay-aware');
const TRIED = { chosen: 'from a grid of values, on seeds 101 and 102' };

const network = {
  users: whole({ default: 120, min: 1, max: 1e5, meaning: 'Users', origin: { chosen: 'ten a cell, as in jcap' } }),
  stations: whole({
    default: 12,
    min: 1,
    max: 200,
    meaning: 'Small cells: a random site and its nearest neighbours',
    origin: { chosen: 'the papers have 9 to 20' },
  }),
  places: whole({
    default: 15,
    min: 0,
    max: 1e6,
    meaning: 'Places: the most users that a small cell serves',
    origin: { chosen: 'half as many again as the mean load' },
  }),
  cacheShare: real({
    default: 0.1,
    min: 0,
    max: 1,
    meaning: 'Cache size over catalogue size',
    origin: asIn('multi-location, delay-aware and mobility'),
  }),
  backhaulMbps: real({
    default: 20,
    min: 0.01,
    max: 1e6,
    unit: 'Mbit/s',
    meaning: 'Backhaul: of each station',
    origin: { chosen: 'within the range of multi-location; access and backhaul then both matter' },
  }),
  speedMps: real({
    default: 1.25,
    min: 0,
    max: 1000,
    unit: 'm/s',
    meaning: 'Mean speed: each leg of a walk draws from 0.4 to 1.6 times it',
    origin: asIn('mobility'),
  }),
  slotS: real({
    default: 10,
    min: 1e-6,
    max: 86400,
    unit: 's',
    meaning: 'Slot length: each user makes one request a slot',
    origin: { chosen: 'about the time that a download takes' },
  }),
  pastSlots: whole({
    default: 100,
    min: 1,
    max: 1e5,
    meaning: 'Past slots: all that a method may plan on',
    origin: { chosen: 'enough requests to tell a user’s favourites, and to warm every cache' },
  }),
  slots: whole({
    default: 12,
    min: 1,
    max: 1e4,
    meaning: 'Later slots: those that are scored',
    origin: { chosen: 'a walker then crosses about one cell' },
  }),
};

const demand = {
  contents: whole({ default: 200, min: 1, max: 1e5, meaning: 'Contents', origin: asIn('mobility') }),
  zipf: real({ default: 0.8, min: 0, max: 10, meaning: 'Zipf exponent', origin: asIn('multi-location') }),
  privateShare: real({
    default: 0.5,
    min: 0,
    max: 1,
    meaning: 'Private share: of a user’s requests, those that follow a ranking of their own and not the common one',
    origin: { chosen: 'midway between the papers: three have private rankings, and two a common one' },
  }),
  forecastError: real({
    default: 0,
    min: 0,
    max: 1,
    meaning: 'Error in the predicted demand: the share of past requests that follow an outdated ranking',
    origin: { chosen: 'at 0 only the error of a finite sample is left' },
  }),
  minSizeMbit: real({
    default: 5,
    min: 0.001,
    max: 1e6,
    unit: 'Mbit',
    meaning: 'Smallest content: sizes are uniform from here to maxSizeMbit',
    origin: asIn('mobility'),
  }),
  maxSizeMbit: real({
    default: 20,
    min: 0.001,
    max: 1e6,
    unit: 'Mbit',
    meaning: 'Largest content',
    origin: asIn('mobility'),
  }),
};

const radio = {
  powerDbm: real({ default: 23, min: -30, max: 60, unit: 'dBm', meaning: 'Power of a small cell', origin: JING }),
  bandwidthMHz: real({ default: 20, min: 0.01, max: 1e4, unit: 'MHz', meaning: 'Small cells’ band', origin: JING }),
  noiseDbmPerHz: real({ default: -174, min: -200, max: -100, unit: 'dBm/Hz', meaning: 'Noise density', origin: JING }),
  lossAtOneMetreDb: real({ default: 37, min: 0, max: 100, unit: 'dB', meaning: 'Path loss at 1 m', origin: JING }),
  lossPerDecadeDb: real({ default: 30, min: 10, max: 60, unit: 'dB', meaning: 'Path loss per decade', origin: JING }),
  interference: real({
    default: 1,
    min: 0,
    max: 1,
    meaning: 'Interference: the share of the other small cells’ power that is received',
    origin: JING,
  }),
  minSinrDb: real({
    default: -10,
    min: -40,
    max: 60,
    unit: 'dB',
    meaning: 'Reach: the lowest mean SINR at which a small cell can serve a user',
    origin: { chosen: 'low enough to leave most users a choice of cells' },
  }),
  macroPowerDbm: real({
    default: 46,
    min: -30,
    max: 80,
    unit: 'dBm',
    meaning: 'Power of the macro cell',
    origin: asIn('ofdma'),
  }),
  macroBandwidthMHz: real({
    default: 5,
    min: 0.01,
    max: 1e4,
    unit: 'MHz',
    meaning: 'Macro cell’s own band',
    origin: { chosen: 'it then carries about as much as one small cell' },
  }),
};

const methods = {
  fetches: choice(['next-slot', 'at-once'], {
    default: 'next-slot',
    meaning: 'When a content that mobility’s Algorithm 1 fetches can be served from the cache',
    origin: { chosen: 'it is fetched after the request is known, so that request waits for the backhaul' },
  }),
  missPrice: real({
    default: 1,
    min: 0,
    max: 1000,
    meaning: 'Price of a miss: what our association adds to its latency, in mean latencies',
    origin: TRIED,
  }),
  handoverPrice: real({
    default: 0.1,
    min: 0,
    max: 1000,
    meaning: 'Price of a change of station: in our association, in mean latencies',
    origin: TRIED,
  }),
  rateExponent: real({
    default: 0.5,
    min: 0,
    max: 10,
    meaning: 'Discount of slow links: our placement values a copy at (its rate / the user’s best) to this power',
    origin: TRIED,
  }),
};

export const parameters = z.strictObject({ ...network, ...demand, ...radio, ...methods });

export type CompareParams = z.infer<typeof parameters>;
