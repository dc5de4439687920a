import { matrix, RULE_METRICS } from '../../compare/matrix.js';
import { paretoFront } from '../../compare/pictures.js';
import type { Table } from '../../study/exhibit.js';
import type { SweepData } from '../../study/sweep-data.js';
import { toText } from '../tables.js';
import { Result } from './result.js';
import { SweepResult } from './sweep.js';

/** The matrix is too wide for a terminal, so it prints in these parts. */
const COLUMN_GROUPS = [
  ['hitRatio', 'totalLatencyS', 'worstLatencyS'],
  ['utility', 'effectiveCapacity', 'fairness'],
  ['handovers', 'transmissionUsd', 'work'],
  RULE_METRICS,
];

/** A finished comparison: a sweep that shows every measure at once. */
export class ComparisonResult extends SweepResult {
  readonly #data: SweepData;

  /** @internal */
  constructor(data: SweepData) {
    super(data, undefined, matrix(data));
    this.#data = data;
  }

  /** Hit ratio against total latency, at the first point. */
  pareto(): Result {
    return new Result(paretoFront(this.#data, 'Hit ratio against latency'));
  }

  override toString(): string {
    const { title, caption, rows } = this.exhibit as Table;
    const keys = [...Object.keys(this.#data.plan.axes), 'scheme'];
    const parts = COLUMN_GROUPS.map((group, at) =>
      toText({
        title: at === 0 ? title : '',
        caption: at === COLUMN_GROUPS.length - 1 ? caption : undefined,
        rows: rows.map((row) => Object.fromEntries([...keys, ...group].map((column) => [column, row[column]]))),
      }),
    );
    return parts.join('\n\n');
  }
}
