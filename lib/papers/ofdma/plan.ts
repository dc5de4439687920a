/** The macro station's index; femto stations follow. */
export const MACRO = 0;
/** The owner of a subcarrier that is not assigned. */
export const NOBODY = -1;

/** γ and p of one transmitter. One owner per subcarrier meets (4i) and (4j) by construction. */
export interface Spectrum {
  owners: ArrayLike<number>;
  powersW: ArrayLike<number>;
}

/** β: the part of a station's backhaul rate that one content gets. */
export interface Share {
  content: number;
  share: number;
}

/** The objective of Algorithm 1 at the start of a stage and after each of its steps. */
export interface Stage {
  exponent: number;
  objectives: number[];
}

/** The decisions of one period. */
export interface Allocation {
  /** θ: per user its station, which meets (4g) by construction. */
  association: ArrayLike<number>;
  /** Per station; the owners are users. */
  access: Spectrum[];
  /** The data centre's; the owners are stations. */
  backhaul: Spectrum;
  /** Per station. */
  shares: Share[][];
  /** Weights and exponent are fixed within a stage. */
  stages?: Stage[];
}

/** ρ: per station the contents that it stores. */
export type Placement = readonly (readonly number[])[];

/** What a scheme decides. `deliver` makes one from a placement. */
export interface Plan {
  placement: Placement;
  /** One per period of the world. */
  allocations: Allocation[];
}
