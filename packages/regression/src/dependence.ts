// Finds a predictor that the others explain, whatever their order.
import type { Sweep } from './sweep.js';

/** A term whose coefficient is not defined. */
export interface Dependence {
  readonly term: number;
  /** Whether the intercept alone explains it or, in a proportional fit, it is zero. */
  readonly isConstant: boolean;
  /** Otherwise something is left of it, but no more than rounding would leave. */
  readonly isExact: boolean;
  readonly isProportional: boolean;
}

/** A residual is negligible if its norm is at most 1e-14 of the column's norm. Their squares are then in a ratio of 1 to 1e28. */
const NEGLIGIBLE_PARTS = 10n ** 28n;

/**
 * Sweeps the predictors' terms into a fit that has its intercept, unless one is dependent. `sums` is the matrix before
 * any sweep. Shares that add up to 1 but for rounding are independent in exact arithmetic, and would give coefficients of
 * 1e15. So a term that may have been rounded is also dependent if the others leave a negligible share of it.
 */
export function sweepPredictors(
  matrix: Sweep,
  sums: bigint[][],
  mayBeRounded: boolean[],
): Omit<Dependence, 'isProportional'> | undefined {
  const terms = mayBeRounded.map((_, predictor) => predictor + 1);
  /** Whether numerator / denominator is too little to be left of a term's sum of squares. */
  const isTooLittle = (term: number, numerator: bigint, denominator: bigint): boolean =>
    numerator === 0n ||
    (mayBeRounded[term - 1] && numerator * NEGLIGIBLE_PARTS <= sums[term][term] * denominator);

  const areConstant = terms.map((term) => isTooLittle(term, matrix.at(term, term), matrix.determinant));
  for (const term of terms) {
    if (areConstant[term - 1]) return { term, isConstant: true, isExact: matrix.at(term, term) === 0n };
    if (matrix.at(term, term) === 0n) return { term, isConstant: false, isExact: true };
    matrix.sweep(term);
  }
  // What all the others leave of a term is 1 over its entry on the diagonal of (XᵀWX)⁻¹.
  const term = terms.reverse().find((each) => isTooLittle(each, matrix.determinant, -matrix.at(each, each)));
  return term ? { term, isConstant: false, isExact: false } : undefined;
}
