import { sum } from '../../math/arrays.js';
import { InputError } from '../../math/errors.js';
import { describe, listOf, wholeNumber } from '../../math/validate.js';
import { isListed } from '../../network/coverage.js';
import { overflows } from '../../solvers/capacity.js';
import type { Measure, Metric } from '../../study/paper.js';
import { cellToCellUnits, handoverUnits, tariffOf, type Tariff } from './costs.js';
import { MACRO, type Instance, type Plan, type Report } from './instance.js';
import type { MobilityParams } from './parameters.js';

export const metrics = {
  cost: { label: 'Normalised cost' },
  transmissionPart: { label: 'Normalised transmission cost' },
  handoverPart: { label: 'Normalised handover cost' },
  transmissionUsd: { label: 'Transmission cost', unit: 'USD a slot' },
  handovers: { label: 'Handover cost', unit: 'units a slot' },
  hitRatio: { label: 'Hit ratio' },
  macroShare: { label: 'Share of users on the macro cell' },
  overfullShare: { label: 'Share of slots in which a cache breaks (1)' },
  overloadedShare: { label: 'Share of slots in which a cell breaks (3)' },
  cachingSteps: { label: 'Steps of Algorithm 1 in its longest slot' },
  sweeps: { label: 'Sweeps of Algorithm 2 in its longest slot' },
  provenShare: { label: 'Share of slots proven optimal' },
  lowerBound: { label: 'Lower bound on the normalised cost' },
  costBySlot: { label: 'Normalised cost', per: 'Slot' },
  runningCost: { label: 'Running mean of the normalised cost', per: 'Slot' },
  transmissionBySlot: { label: 'Transmission cost', unit: 'USD', per: 'Slot' },
  handoversBySlot: { label: 'Handover cost', unit: 'units', per: 'Slot' },
} satisfies Record<string, Metric>;

/** Eqs. (5) and (4), per slot. */
export type RawCosts = { transmissionBySlot: number[]; handoversBySlot: number[] };

export type Score = RawCosts & {
  transmissionUsd: number;
  handovers: number;
  hitRatio: Measure;
  macroShare: Measure;
  overfullShare: number;
  overloadedShare: number;
} & { [Name in keyof Report]: number };

function requireLength(list: ArrayLike<unknown>, place: string, length: number, per: string): void {
  // The reader copies its list, so it is called only to word the refusal.
  if (typeof list !== 'object' || list?.length !== length) listOf((entry) => entry, { length, per })(list, place);
}

/** Checks and charges a plan slot by slot. Messages count slots from 1, as the paper does. */
class Ledger {
  hits = 0;
  macroRequests = 0;
  overfullSlots = 0;
  overloadedSlots = 0;
  readonly costs: RawCosts = { transmissionBySlot: [], handoversBySlot: [] };
  private readonly tariff: Tariff;
  /** At cell × F + content: the index of the last slot in which it was held. */
  private readonly lastHeld: Int32Array;
  private readonly stations: Int32Array;
  private readonly loads: Int32Array;

  constructor(
    private readonly instance: Instance,
    private readonly params: MobilityParams,
  ) {
    const { start, sizesMB, places } = instance;
    this.tariff = tariffOf(params);
    this.stations = start.association.slice();
    this.loads = new Int32Array(places.length);
    this.lastHeld = new Int32Array(places.length * sizesMB.length).fill(-2);
    start.placement.forEach((contents, cell) => {
      for (const content of contents) this.lastHeld[cell * sizesMB.length + content] = -1;
    });
  }

  /** Checks (1), and gives the first term of (5). */
  fill(index: number, placement: readonly number[][]): number {
    const { sizesMB, weightedMB, storageMB, places, slots } = this.instance;
    const { lastHeld } = this;
    requireLength(placement, `placement[${index}]`, places.length, 'small cell');
    let fetchedMB = 0;
    let isOverfull = false;
    for (let cell = 0; cell < places.length; cell++) {
      const contents = placement[cell];
      if (typeof contents?.[Symbol.iterator] !== 'function') {
        throw new InputError(`placement[${index}][${cell}] must be a list, got ${describe(contents)}.`);
      }
      let storedMB = 0;
      let largestMB = 0;
      for (const content of contents) {
        if (!Number.isInteger(content) || content < 0 || content >= sizesMB.length) {
          wholeNumber(content, `Each content of placement[${index}][${cell}]`, 0, sizesMB.length - 1);
        }
        const at = cell * sizesMB.length + content;
        if (lastHeld[at] === index)
          throw new InputError(`placement[${index}][${cell}] lists content ${content} twice.`);
        if (lastHeld[at] !== index - 1) fetchedMB += slots[index].fetchFactors[cell] * weightedMB[content];
        lastHeld[at] = index;
        storedMB += sizesMB[content];
        largestMB = Math.max(largestMB, sizesMB[content]);
      }
      if (!overflows(storedMB, storageMB)) continue;
      isOverfull = true;
      if (this.params.lastContent === 'overflows' && !overflows(storedMB, storageMB + largestMB)) continue;
      throw new InputError(
        `The plan breaks storage (1) in slot ${index + 1}: cell ${cell} stores ${storedMB} MB of ${storageMB}.`,
      );
    }
    this.overfullSlots += Number(isOverfull);
    return fetchedMB * this.tariff.fetch;
  }

  /** Checks coverage and (3), and records (4) and (5). One entry per user meets (2) by construction. */
  serve(index: number, association: ArrayLike<number>, fillUsd: number): void {
    const { sizesMB, places, slots } = this.instance;
    const { reach, requests, requestMB } = slots[index];
    const { tariff, stations, lastHeld, loads } = this;
    const cellToCell = cellToCellUnits(this.params);
    const handsOverMisses = this.params.miss === 'handover';
    requireLength(association, `association[${index}]`, stations.length, 'user');
    loads.fill(0);
    let transmissionUsd = fillUsd;
    let handovers = 0;
    for (let user = 0; user < stations.length; user++) {
      let station = association[user];
      let price = tariff.macro;
      if (station !== MACRO) {
        if (!isListed(reach, user, station)) this.refuseStation(index, user, station);
        loads[station]++;
        if (lastHeld[station * sizesMB.length + requests[user]] === index) {
          price = tariff.hit;
          this.hits++;
        } else if (handsOverMisses) station = MACRO;
        else price = tariff.miss;
      }
      if (station === MACRO) this.macroRequests++;
      transmissionUsd += requestMB[user] * price;
      handovers += handoverUnits(stations[user], station, cellToCell);
      stations[user] = station;
    }
    this.costs.transmissionBySlot.push(transmissionUsd);
    this.costs.handoversBySlot.push(handovers);

    const overloaded = loads.findIndex((load, cell) => load > places[cell]);
    if (overloaded < 0) return;
    this.overloadedSlots++;
    if (this.params.startMatching === 'overlay') return;
    throw new InputError(
      `The plan breaks places (3) in slot ${index + 1}: ` +
        `cell ${overloaded} serves ${loads[overloaded]} users and has room for ${places[overloaded]}.`,
    );
  }

  private refuseStation(index: number, user: number, station: number): never {
    wholeNumber(station, `association[${index}][${user}] (-1 is the macro cell)`, MACRO, this.loads.length - 1);
    throw new InputError(
      `The plan breaks reach in slot ${index + 1}: user ${user} is out of range of cell ${station}.`,
    );
  }
}

/**
 * Checks (1) to (3) and coverage in every slot, and gives the costs (4) and (5), not yet normalised.
 * A limit that the chosen reading is known to break is counted instead.
 * @throws InputError that names the broken constraint.
 * @paper mobility (1), (2), (3), (4), (5), (6b), (6c)
 */
export function evaluate(instance: Instance, plan: Plan, params: MobilityParams): Score {
  const slots = instance.slots.length;
  requireLength(plan.placement, 'placement', slots, 'slot');
  requireLength(plan.association, 'association', slots, 'slot');
  const ledger = new Ledger(instance, params);
  for (let index = 0; index < slots; index++) {
    ledger.serve(index, plan.association[index], ledger.fill(index, plan.placement[index]));
  }
  const requests = slots * instance.start.association.length;
  const share = (count: number): Measure => (requests > 0 ? count / requests : { undefinedBecause: 'no users' });
  return {
    ...plan.report,
    ...ledger.costs,
    transmissionUsd: sum(ledger.costs.transmissionBySlot) / slots,
    handovers: sum(ledger.costs.handoversBySlot) / slots,
    hitRatio: share(ledger.hits),
    macroShare: share(ledger.macroRequests),
    overfullShare: ledger.overfullSlots / slots,
    overloadedShare: ledger.overloadedSlots / slots,
  };
}
