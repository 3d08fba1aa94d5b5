// Which terms a fit has, and which sums of their products it needs.

/** A power of one input. The inputs are the predictors and then y. */
export interface Term {
  readonly input: number;
  readonly power: number;
}

export interface Design {
  /** The constant, the predictors' terms, and y. A power above 1 follows the next lower power. */
  readonly terms: readonly Term[];
  /** The pairs of terms whose weighted products are summed. */
  readonly products: readonly (readonly [number, number])[];
  /** Which of those is the sum for terms i and j, where j ≤ i. */
  productAt(i: number, j: number): number;
  readonly isPolynomial: boolean;
}

const CONSTANT: Term = { input: 0, power: 0 };

const range = (length: number): number[] => Array.from({ length }, (_, i) => i);

/** A term for each of some predictors. */
export function linearDesign(predictors: number): Design {
  return {
    terms: [CONSTANT, ...range(predictors + 1).map((input) => ({ input, power: 1 }))],
    products: range(predictors + 2).flatMap((i) => range(i + 1).map((j) => [j, i] as const)),
    productAt: (i, j) => (i * (i + 1)) / 2 + j,
    isPolynomial: false,
  };
}

/** The powers of one predictor. Σxⁱ · xʲ depends only on i + j, so few sums serve. */
export function polynomialDesign(degree: number): Design {
  const y = degree + 1;
  return {
    terms: [...range(degree + 1).map((power) => ({ input: 0, power })), { input: 1, power: 1 }],
    products: [
      ...range(2 * degree + 1).map((k) => [Math.max(k - degree, 0), Math.min(k, degree)] as const),
      ...range(y + 1).map((j) => [j, y] as const),
    ],
    productAt: (i, j) => (i === y ? 2 * degree + 1 + j : i + j),
    isPolynomial: true,
  };
}

/** Each term's value, given each input's. */
export function termValues<T>(
  terms: readonly Term[],
  inputs: readonly T[],
  one: T,
  times: (a: T, b: T) => T,
): T[] {
  let last = one;
  return terms.map(
    ({ input, power }) =>
      (last = power === 0 ? one : power === 1 ? inputs[input] : times(last, inputs[input])),
  );
}
