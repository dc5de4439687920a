/** Formulas written as text, evaluated and compared by mathjs. */
export interface Algebra {
  /** The value of a formula or a comparison at the given values. */
  evaluate(formula: string, values?: Record<string, number>): unknown;
  /** Whether two polynomials, or ratios of them, are the same for all values of their symbols. */
  areEqual(left: string, right: string): boolean;
  /** The derivative of a formula by one of its symbols, as a formula. */
  derivative(formula: string, symbol: string): string;
}

/** Loads mathjs, which takes about a second, for the symbolic checks of derivations. */
export async function loadAlgebra(): Promise<Algebra> {
  const math = await import('mathjs');
  return {
    evaluate: (formula, values = {}) => math.evaluate(formula, { ...values }) as unknown,
    areEqual: (left, right) => math.simplify(math.rationalize(`(${left}) - (${right})`)).toString() === '0',
    derivative: (formula, symbol) => math.derivative(formula, symbol).toString(),
  };
}
