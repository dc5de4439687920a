import { indices, unique } from '../math/arrays.js';
import type { Measures } from '../study/paper.js';
import type { Params } from '../study/parameters.js';
import { SweepData } from '../study/sweep-data.js';
import type { SweepPlan } from '../study/sweep-plan.js';
import { failureOf, trialOf, withRelativeMetrics, type Trial, type TrialResult } from '../study/trial.js';
import { codeChecksum, sha256 } from './code.js';
import { splitPaper } from './plugins.js';
import { shareInputs } from './shared-inputs.js';
import type { PointResults, Store } from './store.js';
import { STUDIES } from './studies.js';

/** One world of a run, with the schemes that it needs. */
interface Unit {
  plan: SweepPlan;
  trial: Trial;
  /** Decides its shard. It does not depend on what is stored, so all shards agree. */
  serial: number;
  stored: PointResults;
  /** Per scheme that can be stored, the name of its record. */
  recordNames: Map<string, string>;
  /** Failures, and the results of schemes that live in the kernel. */
  unstored: TrialResult;
}

/** A unit with some of the schemes that it still lacks. */
export interface Job {
  unit: Unit;
  trial: Trial;
}

/** Per scheme, what names its code in the store. Schemes and papers from a notebook cell have no such name. */
function storableSchemes({ paper }: SweepPlan): Map<string, string> {
  const { base, own } = splitPaper(paper);
  if (!STUDIES.includes(base)) return new Map();
  return new Map([
    ...Object.keys(base.schemes).map((name) => [name, name] as const),
    ...own.flatMap(({ name, bundle }) => (bundle ? [[name, `${name}@${sha256(bundle.code)}`] as const] : [])),
  ]);
}

function measuresOf({ stored, recordNames, unstored }: Unit, scheme: string): Measures | undefined {
  return unstored[scheme] ?? stored.records.get(recordNames.get(scheme) ?? '');
}

/** What some sweeps need, and how much of it is there. A trial that several of them share counts once. */
export class Ledger {
  private readonly units: Unit[] = [];
  /** [plan][point][trial] */
  private readonly grid: Unit[][][];
  private readonly points = new Map<PointResults, Map<string, Unit>>();

  constructor(
    private readonly plans: SweepPlan[],
    private readonly store: Store,
  ) {
    let serial = 0;
    this.grid = plans.map((plan) => {
      const storable = storableSchemes(plan);
      const points = plan.points.map((params) => this.pointOf(plan, params));
      const grid = points.map((): Unit[] => []);
      // The points of one trial run back to back, so a paper can share work between them.
      for (const index of indices(plan.trials)) {
        plan.points.forEach((params, point) => {
          const place = { plan, serial: serial + point * plan.trials + index, stored: points[point] };
          grid[point].push(this.unitOf(place, trialOf(plan, params, index), storable));
        });
      }
      serial += points.length * plan.trials;
      return grid;
    });
    this.refresh();
  }

  private pointOf({ paper, inputs, seed, skipRefusals }: SweepPlan, params: Params): PointResults {
    const data = shareInputs(inputs).fingerprint;
    const stored = this.store.point(paper.id, [paper.id, codeChecksum(paper.id), data, params, seed, skipRefusals]);
    if (!this.points.has(stored)) this.points.set(stored, new Map());
    return stored;
  }

  private unitOf(place: Pick<Unit, 'plan' | 'serial' | 'stored'>, trial: Trial, storable: Map<string, string>): Unit {
    const byDraw = this.points.get(place.stored)!;
    let unit = byDraw.get(trial.draw);
    if (unit?.plan.paper !== place.plan.paper) {
      unit = { ...place, trial, recordNames: new Map(), unstored: {} };
      byDraw.set(trial.draw, unit);
      this.units.push(unit);
    }
    unit.trial.schemes = unique([...unit.trial.schemes, ...trial.schemes]);
    for (const scheme of trial.schemes) {
      if (storable.has(scheme)) unit.recordNames.set(scheme, `${trial.draw} ${storable.get(scheme)}`);
    }
    return unit;
  }

  refresh(): void {
    for (const point of this.points.keys()) point.refresh();
  }

  /** What is missing: of the schemes that workers can run, or of those that live in the kernel. */
  missing(where: 'workers' | 'kernel'): Job[] {
    return this.units.flatMap((unit) => {
      const schemes = unit.trial.schemes.filter(
        (scheme) => unit.recordNames.has(scheme) === (where === 'workers') && !measuresOf(unit, scheme),
      );
      return schemes.length > 0 ? [{ unit, trial: { ...unit.trial, schemes } }] : [];
    });
  }

  /** Gives the reason if the store could not be written. */
  record(jobs: Job[], results: TrialResult[]): string | undefined {
    const byPoint = new Map(jobs.map(({ unit }) => [unit.stored, [] as [string, Measures][]]));
    jobs.forEach(({ unit }, at) => {
      for (const [scheme, measures] of Object.entries(results[at])) {
        const name = unit.recordNames.get(scheme);
        if (name && !failureOf(measures)) byPoint.get(unit.stored)!.push([name, measures]);
        else unit.unstored[scheme] = measures;
      }
    });
    return [...byPoint].map(([point, records]) => point.add(records)).find(Boolean);
  }

  /** Per scheme that failed, its first failure. */
  failures(units = this.units): Map<string, Measures> {
    const all = units.flatMap(({ unstored }) => Object.entries(unstored).filter(([, measures]) => failureOf(measures)));
    return new Map(all.reverse());
  }

  /** A scheme that failed in one trial has no result at that point: the mean of the others would flatter it. */
  results(): SweepData[] {
    return this.plans.map((plan, at) => {
      const byPoint = this.grid[at].map((units, point) => {
        const failed = this.failures(units);
        return units.map((unit) => {
          const result = unit.trial.schemes.map((name) => [name, failed.get(name) ?? measuresOf(unit, name)!] as const);
          return withRelativeMetrics(plan.paper, plan.points[point], Object.fromEntries(result));
        });
      });
      return new SweepData(plan, byPoint);
    });
  }
}
