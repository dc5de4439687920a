import { unique } from '../../math/arrays.js';
import type { Value } from '../../study/parameters.js';
import type { Verdict } from '../../study/verdict.js';
import { Result } from './result.js';

/** A claim, judged at one value of one parameter. */
export interface Variation {
  claim: string;
  parameter: string;
  value: Value;
  isDefault: boolean;
  verdict: Verdict;
  measured: string;
  /** The fewest trials at any point of its experiments. */
  trials: number;
  /** Why the parameter is open. */
  why: string;
}

/** It shows one row per claim and parameter. */
export class SensitivityResult extends Result {
  /** @internal */
  constructor(readonly variations: readonly Variation[]) {
    const listed = (some: Variation[]): string => some.map(({ value, verdict }) => `${value}: ${verdict}`).join('; ');
    const rows = variations
      .filter(({ isDefault }) => isDefault)
      .map((usual) => {
        const { claim, parameter, trials } = usual;
        const others = variations.filter(
          (other) => other.claim === claim && other.parameter === parameter && !other.isDefault,
        );
        const changes = others.some(({ verdict }) => verdict !== usual.verdict) ? 'yes' : 'no';
        return { claim, parameter, default: listed([usual]), otherwise: listed(others), changes, trials };
      });
    const caption =
      'With fewer or shorter trials than the main table, more parts stay open; so the default is judged again too.';
    super({ title: 'Verdicts across the plausible range', caption, rows });
  }

  /** Why each parameter is open. */
  reasons(): Result {
    const rows = unique(this.variations.map(({ why }) => why)).map((why) => {
      const own = this.variations.filter((variation) => variation.why === why);
      return { parameter: own[0].parameter, claims: unique(own.map(({ claim }) => claim)).join(', '), why };
    });
    return new Result({ title: 'Why these are open', rows });
  }

  /** What was measured at each value, for the given claims or for all. */
  evidence(...ids: string[]): Result {
    const rows = this.variations
      .filter(({ claim }) => ids.length === 0 || ids.includes(claim))
      .map(({ claim, parameter, value, verdict, measured }) => ({ claim, parameter, value, verdict, measured }));
    return new Result({ title: 'Measured at each value', rows });
  }

  toJSON(): readonly Variation[] {
    return this.variations;
  }
}
