import { z } from 'zod';
import { InputError } from '../math/errors.js';
import { choice, real, whole } from '../study/parameters.js';

const origin = { chosen: 'for tests' };

/** A paper with closed-form results: a world is one uniform number, and a plan scales it. */
export const toyPaper = {
  id: 'toy',
  citation: 'A toy',
  parameters: z.strictObject({
    users: whole({ default: 3, min: 1, max: 1000, meaning: 'Users', origin }),
    share: real({ default: 0.5, min: -1, max: 1, meaning: 'Share', origin }),
    rateMbps: real({ default: 1, min: 0, max: 1e6, unit: 'Mbit/s', meaning: 'Rate', origin }),
    powerDbm: real({ default: 20, min: -200, max: 60, unit: 'dBm', meaning: 'Power', origin }),
    powerW: real({ default: 1, min: 0, max: 100, unit: 'W', meaning: 'Power', origin }),
    noiseDbmPerHz: real({ default: -174, min: -200, max: 0, unit: 'dBm/Hz', meaning: 'Noise', origin }),
    thetaPerBit: real({ default: 1, min: 0, max: 10, unit: '1/bit', meaning: 'Exponent', origin }),
    shadowingDb: real({ default: 8, min: 0, max: 20, unit: 'dB', meaning: 'Shadowing', origin }),
    reading: choice(['printed', '2nd'], { default: 'printed', meaning: 'Reading', origin }),
  }),
  district: 'unused',
  captionParameters: ['users'],
  describeData: () => 'Synthetic.',
  drawWorld: (_, streams) => ({ luck: Float64Array.of(1 + streams('luck')()) }),
  schemes: {
    single: { label: 'Single', look: 'baseline1', solve: () => ({ factor: 1 }) },
    double: { label: 'Double', look: 'proposed', solve: () => ({ factor: 2 }) },
    random: { label: 'Random', solve: (_, __, streams) => ({ factor: streams('factor')() }) },
  },
  mainSchemes: ['double', 'single'],
  metrics: {
    score: { label: 'Score' },
    relative: { label: 'Score over that of double' },
    perUser: { label: 'Score', per: 'User' },
    inverse: { label: 'Inverse share' },
  },
  evaluate({ luck }, { factor }, { users, share }) {
    if (factor > 2) throw new InputError('The plan breaks the limit of 2.');
    return {
      score: luck[0] * factor * users,
      perUser: Array.from({ length: users }, (_, user) => factor * (user + 1)),
      inverse: share === 0 ? { undefinedBecause: 'the share is 0' } : 1 / share,
    };
  },
  relative: { references: ['double'], derive: (own, [double]) => ({ relative: own.score / double.score }) },
  trials: { quick: 5, paper: 400 },
  figures: [],
  claims: [],
};
