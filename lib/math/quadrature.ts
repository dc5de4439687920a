/**
 * The trapezoid rule in t = ln x, for integrals over x > 0. For an integrand that is analytic where Re x > 0 the error
 * falls like exp(-π² / step), wherever its scales lie, so one set of nodes serves all of them.
 */
export interface LogRule {
  step: number;
  /** Ascending. The weight of node x is `step` × x. */
  nodes: Float64Array;
}

/** Nodes from about e^-`reach` to e^`reach`. */
export function logRule(step: number, reach: number): LogRule {
  const half = Math.ceil(reach / step);
  return { step, nodes: new Float64Array(2 * half + 1).map((_, node) => Math.exp((node - half) * step)) };
}

/** The last node that is not above x; the nearest end if x lies outside. */
export function nodeBelow({ step, nodes }: LogRule, x: number): number {
  return Math.max(0, Math.min(nodes.length - 1, Math.floor(Math.log(x / nodes[0]) / step)));
}

/** Per node its term in the integral of `kernel`. Times g at the nodes, they add up to the integral of kernel × g. */
export function weightsOf({ step, nodes }: LogRule, kernel: (x: number) => number): Float64Array {
  return nodes.map((x) => step * x * kernel(x));
}

/** The sum of all the terms beyond a given one, in units of it, where they fall by e^-`decay` per unit of t. */
export function tailFactor({ step }: LogRule, decay: number): number {
  return 1 / Math.expm1(decay * step);
}
