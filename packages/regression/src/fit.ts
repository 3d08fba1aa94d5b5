// The exact least-squares fit of a design.
import { type Numeric, StatisticsError } from '@stats/exact';
import { Ratio } from '@stats/exact/arithmetic';
import { completeRows, readFlag, readOptions } from '@stats/exact/read';
import { type Dependence, sweepPredictors } from './dependence.js';
import type { Design, Term } from './design.js';
import { readNormalEquations } from './sums/normal-equations.js';
import { Sweep } from './sweep.js';

/**
 * Options of {@link multipleRegression} and {@link polynomialRegression}. They are those of `linearModel`.
 *
 * @example
 * polynomialRegression([1, 2, 3], [3, 8, 15], 2, { proportional: true }).coefficients; // => [0, 2, 1]
 */
export interface FitOptions {
  /** Whether to leave the intercept out, so that the fit passes through the origin. */
  proportional?: boolean | null | undefined;
  /**
   * One weight for each row, as in R's `lm`. A row of zero weight does not count. Only `residualStdev` and
   * `predictionInterval` depend on their scale: they are for a row of weight 1.
   */
  weights?: Iterable<Numeric> | null | undefined;
  /** Whether to leave out each row that has `null`, `undefined` or NaN in any input, the weights included. The default is false. */
  skipMissing?: boolean | null | undefined;
}

/** Data that may have gaps. */
export type Gappy = Iterable<Numeric | null | undefined>;

export type GappyFitOptions = Omit<FitOptions, 'weights'> & { weights?: Gappy | null | undefined };

export interface Problem {
  readonly caller: string;
  readonly design: Design;
  /** What errors call the predictors. */
  readonly names: string[];
  readonly predictors: unknown[];
  readonly y: unknown;
  /** What to add to the error for too few rows. */
  readonly remedy: string;
  /** The error for a term that the others explain. */
  readonly dependent: (dependence: Dependence) => StatisticsError;
}

/** A fit, in exact values. If the data was not finite, they are NaN. */
export interface ExactFit {
  /** One for each coefficient, the constant first. */
  readonly terms: readonly Term[];
  readonly isProportional: boolean;
  readonly count: number;
  readonly degreesOfFreedom: number;
  /** The coefficients are these over the divisor. */
  readonly numerators: Ratio[];
  readonly divisor: Ratio;
  /** Σw · residual², and the same for a fit of no predictors. */
  readonly residualSquares: Ratio;
  readonly totalSquares: Ratio;
  /**
   * The variance of a combination v of the coefficients, over that of the residuals, is vᵀ(XᵀWX)⁻¹v. That is the sum
   * of these products, times the unit.
   */
  readonly leverageProducts: (combination: Ratio[]) => Ratio[];
  readonly leverageUnit: Ratio;
}

export function fitExactly(problem: Problem, options: GappyFitOptions | null | undefined): ExactFit {
  const { caller, design } = problem;
  const { proportional, weights, skipMissing } = readOptions(caller, options, [
    'proportional',
    'weights',
    'skipMissing',
  ]);
  const isProportional = readFlag(caller, 'proportional', proportional);
  const skipsGaps = readFlag(caller, 'skipMissing', skipMissing);
  const isWeighted = weights != null;
  const names = [...problem.names, 'y', ...(isWeighted ? ['weights'] : [])];
  const given = [...problem.predictors, problem.y, ...(isWeighted ? [weights] : [])];
  const inputs = skipsGaps ? completeRows(caller, names, given, isWeighted) : given;
  const { count, sums, termFactors, weightFactor, mayBeRounded } = readNormalEquations(
    caller,
    design,
    names,
    inputs,
    isWeighted,
  );
  const terms = design.terms.slice(0, -1);
  const y = terms.length;
  const first = isProportional ? 1 : 0;
  const unknowns = y - first;
  if (count < unknowns) {
    const rows = `${skipsGaps ? 'complete ' : ''}rows${isWeighted ? ' with weight' : ''}`;
    throw new StatisticsError(
      `${caller}: needs ${unknowns} or more ${rows}, one for each coefficient, got ${count}; ${problem.remedy}`,
    );
  }
  const shared = { terms, isProportional, count, degreesOfFreedom: count - unknowns };
  if (!sums) {
    const unknown = Ratio.of(NaN);
    const numerators = terms.map((_, i) => (i < first ? Ratio.of(0) : unknown));
    const rest = { divisor: Ratio.of(1), residualSquares: unknown, totalSquares: unknown };
    return { ...shared, ...rest, numerators, leverageProducts: () => [], leverageUnit: unknown };
  }

  const matrix = new Sweep(sums);
  const squaresLeft = (term: number): Ratio => new Ratio(matrix.at(term, term), matrix.determinant);
  const yUnit = termFactors[y].times(termFactors[y]).times(weightFactor);
  if (!isProportional) matrix.sweep(0);
  const totalSquares = squaresLeft(y).over(yUnit);
  const dependence = sweepPredictors(matrix, sums, mayBeRounded);
  if (dependence) throw problem.dependent({ ...dependence, isProportional });
  return {
    ...shared,
    numerators: terms.map((_, i) => new Ratio(i < first ? 0n : matrix.at(i, y)).times(termFactors[i])),
    divisor: new Ratio(matrix.determinant).times(termFactors[y]),
    residualSquares: squaresLeft(y).over(yUnit),
    totalSquares,
    leverageProducts: leverageProductsOf(matrix, first, termFactors),
    leverageUnit: weightFactor.over(new Ratio(matrix.determinant)),
  };
}

/** In a function of its own, so that a model keeps nothing alive that refers to the data. */
function leverageProductsOf(
  matrix: Sweep,
  first: number,
  termFactors: Ratio[],
): ExactFit['leverageProducts'] {
  return (combination) => {
    const scaled = combination.map((value, i) => value.times(termFactors[i]));
    const used = scaled.map((_, i) => i).filter((i) => i >= first && !scaled[i].isZero());
    // The matrix is symmetric, so each product below the diagonal stands for two.
    return used.flatMap((i) =>
      used
        .filter((j) => j <= i)
        .map((j) => scaled[i].times(scaled[j]).times(new Ratio(-matrix.at(i, j), 1n, +(j < i)))),
    );
  };
}
