import type { Numeric } from '@stats/exact';
import { LazyRatio } from '@stats/exact/arithmetic';
import { readX, withPredict } from '@stats/exact/inference';
import { completeRows, isList, readFlag, readOptions, refuseSurplus, wrongType } from '@stats/exact/read';
import { estimateLine, fitLine, type LineFit, measureLine } from './line-fit.js';
import type { RegressionOptions } from './linear-regression.js';

const CALLER = 'linearModel';

/**
 * Options of {@link linearModel}.
 *
 * @example
 * linearModel([1, 2, 3], [1, 2, 50], { weights: [1, 1, 0] }).slope; // => 1
 */
export interface LinearModelOptions extends RegressionOptions {
  /** One weight for each pair, as in R's `lm`. A pair of zero weight does not count. Only `residualStdev` depends on their scale. */
  weights?: Iterable<Numeric> | null;
  /** Whether to leave out each pair that has `null`, `undefined` or NaN in it or as its weight. The default is false. */
  skipMissing?: boolean | null;
}

/** Data that may have gaps. */
type Gappy = Iterable<Numeric | null | undefined>;

type GappyOptions = Omit<LinearModelOptions, 'weights'> & { weights?: Gappy | null };

/**
 * A fitted line, and how well it fits. The errors of a line through two points are NaN, and so is
 * r² of a constant y.
 *
 * @example
 * const model: LinearModel = linearModel([1, 2, 3, 4], [1, 3, 2, 4]);
 * model.rSquared; // => 0.64
 */
export interface LinearModel {
  /** The change in y for each unit of x. */
  readonly slope: number;
  /** The value of y where x is zero. */
  readonly intercept: number;
  /** The share of y's variation that the line explains: about its mean or, for a proportional fit, about zero. */
  readonly rSquared: number;
  /** The standard deviation of the residuals, with a degree of freedom taken off for each coefficient. */
  readonly residualStdev: number;
  /** The standard error of the slope. */
  readonly slopeError: number;
  /** The standard error of the intercept, or 0 for a proportional fit. */
  readonly interceptError: number;
  /**
   * The exact line's y at x, rounded once.
   *
   * @example
   * [0, 10].map(linearModel([1, 2, 3], [2, 4, 9]).predict); // => [-2, 33]
   */
  readonly predict: (x: Numeric) => number;
}

/**
 * With `skipMissing`, the data and the weights may have gaps.
 *
 * @example
 * linearModel([1, 2, null, 4], [2, 4, 5, 8], { skipMissing: true }).slope; // => 2
 */
export function linearModel(x: Gappy, y: Gappy, options: GappyOptions | null | undefined): LinearModel;
/**
 * The least-squares line with its r² and standard errors, as R's `lm` gives them. Each is rounded once
 * from the exact fit.
 *
 * @throws `StatisticsError` for unequal lengths, fewer than two pairs, a negative or non-finite
 * weight, or a constant `x` (for a proportional fit, an `x` of all zeros).
 * @example
 * const { slope, slopeError } = linearModel([1, 2, 3, 4], [1, 3, 2, 4]);
 * [slope, slopeError]; // ≈ [0.8, 0.424264]
 */
export function linearModel(
  x: Iterable<Numeric>,
  y: Iterable<Numeric>,
  options?: LinearModelOptions | null,
): LinearModel;
export function linearModel(x: unknown, y: unknown, options?: GappyOptions | null): LinearModel {
  refuseSurplus(CALLER, arguments, 3);
  pointToOtherFits(x, y, options);
  const given = readOptions(CALLER, options, ['proportional', 'weights', 'skipMissing']);
  const isProportional = readFlag(CALLER, 'proportional', given.proportional);
  let weights: unknown = given.weights;
  if (readFlag(CALLER, 'skipMissing', given.skipMissing)) {
    const isWeighted = weights != null;
    const names = isWeighted ? ['x', 'y', 'weights'] : ['x', 'y'];
    [x, y, weights] = completeRows(CALLER, names, [x, y, weights], isWeighted);
  }
  const estimated = weights == null ? estimateLine(CALLER, x, y, isProportional) : undefined;
  return modelOf(estimated ?? fitLine(CALLER, measureLine(CALLER, x, y, weights, true), isProportional));
}

function modelOf({ slope, intercept, numbers }: LineFit): LinearModel {
  return withPredict(numbers, (x: Numeric) =>
    slope
      .times(LazyRatio.of(readX(x)))
      .plus(intercept)
      .nearest(),
  );
}

/** Answers the calls that ask for more than a line. */
function pointToOtherFits(x: unknown, y: unknown, options: unknown): void {
  const first: unknown = Array.isArray(x) ? x[0] : undefined;
  if (isList(first) && Symbol.iterator in Object(y))
    throw wrongType(
      CALLER,
      'x[0]',
      first,
      'for several predictors, use multipleRegression(columns, y) of @stats/regression',
    );
  const curve = 'for a curve, use polynomialRegression(x, y, degree) of @stats/regression';
  if (typeof options === 'number') throw wrongType(CALLER, 'options', options, curve);
  const key = options != null && ['degree', 'order'].find((name) => Object.keys(options).includes(name));
  if (key) throw new TypeError(`${CALLER}: unknown option "${key}"; ${curve}`);
}
