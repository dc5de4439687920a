import type { Streams } from '../math/random.js';
import type { District } from '../network/layout.js';
import type { Recording } from '../network/recording.js';
import type { RequestLog } from '../network/request-log.js';
import type { Exhibit, Look } from './exhibit.js';
import type { ParameterSchema, Params, Value } from './parameters.js';
import type { SweepData } from './sweep-data.js';
import type { Timings } from './timings.js';
import type { Part } from './verdict.js';

export type Preset = 'quick' | 'paper';

/** A user's own data, already read. */
export interface Inputs {
  district?: District;
  requests?: RequestLog;
  /** On the district's plane. A paper that gets tracks gets no district unless the user gave one. */
  tracks?: Recording;
  /** Run times that `cellcache bench` measured earlier. Figures and claims read them; trials never do. */
  timings?: Timings;
}

/** One number, a series (per slot, user or iteration), or the reason why there is no value. */
export type Measure = number | readonly number[] | { undefinedBecause: string };
export type Measures = Record<string, Measure>;

export interface Metric {
  label: string;
  unit?: string;
  /** For a series, what its index counts. */
  per?: string;
}

export interface Scheme<P, World, Plan> {
  label: string;
  look?: Look;
  /** A user's scheme gets a copy of the world, and its failure spares the other schemes. */
  foreign?: boolean;
  /** Must leave the world as it is: the other schemes of the trial get the same object. */
  solve(world: World, params: P, streams: Streams): Plan | Promise<Plan>;
}

/** A sweep, declared as data. */
export interface Experiment {
  schemes: readonly string[];
  set?: Params;
  /** Every combination of these values is one point. */
  vary?: Record<string, readonly Value[]>;
  /** Fewer values for some of those axes, at the quick preset. */
  quickVary?: Experiment['vary'];
  /** Default: the paper's. */
  trials?: Record<Preset, number>;
  /** Points share their random draws, which pairs them. Set this where they are pooled as separate instances. */
  independentPoints?: boolean;
  /** A scheme that refuses a trial as too hard leaves a counted gap, and does not end the run. */
  skipRefusals?: boolean;
}

export interface FigureSpec {
  /** As numbered in the paper: "fig-2a", "table-1". */
  id: string;
  experiments: readonly Experiment[];
  draw(results: SweepData[]): Exhibit | Promise<Exhibit>;
}

export interface Finding {
  measured: string;
  parts: Part[];
}

export interface ClaimSpec {
  id: string;
  where: string;
  /** In our words. */
  statement: string;
  /** The paper's own value or finding. */
  paper: string;
  experiments: readonly Experiment[];
  judge(results: SweepData[]): Finding | Promise<Finding>;
}

/** A reading or an open parameter on which some verdicts may turn, with its plausible values beside the default. */
export interface Sensitivity {
  claims: string[];
  parameter: string;
  values: Value[];
  why: string;
}

/** Everything that the workspace knows of one paper. */
export interface Paper<P extends Params = Params, World = unknown, Plan = unknown> {
  id: string;
  citation: string;
  parameters: ParameterSchema<P>;
  /**
   * Whether the world takes given positions. A paper that requires them and is given none gets the Melbourne files
   * where they are present, and the synthetic district otherwise.
   */
  district: 'unused' | 'optional' | 'required';
  /** The further inputs that the model has a place for. Others are refused. */
  takes?: readonly ('requests' | 'tracks')[];
  /** Defaults that follow from the user's data, such as the number of sites in a file. */
  defaultsFrom?(inputs: Inputs): Params;
  /** The parameters whose place the user's data takes. */
  replacedBy?(inputs: Inputs): string[];
  /** Refuses combinations that no single range can, before any work starts. */
  checkParameters?(params: P, inputs: Inputs): void;
  /** The parameters that a caption states, and a sentence on what is synthetic. */
  captionParameters: readonly string[];
  describeData(inputs: Inputs): string;
  drawWorld(params: P, streams: Streams, inputs: Inputs): World;
  schemes: Record<string, Scheme<P, World, Plan>>;
  /** Those of the paper's main figures. */
  mainSchemes: readonly string[];
  /** The first is the paper's objective. */
  metrics: Record<string, Metric>;
  /** Checks every constraint of a plan, and scores it. */
  evaluate(world: World, plan: Plan, params: P): Measures;
  /** Metrics that are normalised across schemes. The reference schemes always run, whichever are asked for. */
  relative?: {
    references: readonly string[];
    derive(own: Measures, references: Measures[], params: P): Measures;
  };
  trials: Record<Preset, number>;
  /** Defaults of sweeps at the quick preset, for parameters that only set the size of a sample. */
  quickDefaults?: Params;
  /** What `cellcache bench` times. `prepare` does all that is not to be timed, and gives the work that is. */
  timed?: { experiment: Experiment; prepare(world: World, params: P, scheme: string, streams: Streams): () => unknown };
  figures: readonly FigureSpec[];
  claims: readonly ClaimSpec[];
  sensitivity?: readonly Sensitivity[];
}
