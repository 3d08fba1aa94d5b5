import type { Numeric } from '@stats/exact';
import {
  Ball,
  ballOf,
  Column,
  columnsOf,
  exactSums,
  hasWeight,
  isList,
  nearest,
  PRODUCTS_AND_SQUARES,
  Ratio,
  readFlag,
  readOptions,
  refuseSurplus,
  requireCount,
  rootToDouble,
  scaledDeviations,
  settled,
  toDouble,
  WEIGHTED_PAIRS,
  wrongType,
} from '@stats/exact/core';
import { constantInput } from './formulas.js';
import type { RegressionOptions } from './linear-regression.js';

const CALLER = 'linearModel';
const FOR_MANY = 'for many values, use map()';

/**
 * Options of {@link linearModel}.
 *
 * @example
 * linearModel([1, 2, 3], [1, 2, 50], { weights: [1, 1, 0] }).slope; // => 1
 */
export interface LinearModelOptions extends RegressionOptions {
  /** One relative weight for each pair, as in R's `lm`. A pair of zero weight does not count. */
  weights?: Iterable<Numeric> | null;
}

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
): LinearModel {
  refuseSurplus(CALLER, arguments, 3);
  pointToOtherFits(x, y, options);
  const { proportional, weights } = readOptions(
    CALLER,
    options,
    ['proportional', 'weights'],
    'keep only the rows that are complete in every input',
  );
  const isProportional = readFlag(CALLER, 'proportional', proportional);
  const sums = weights == null ? plainSums(x, y) : weightedSums(x, y, weights);
  requireCount(CALLER, sums.count, 2);

  // Squares and products about the means or, for a proportional fit, about zero.
  const about = (a: Ratio, b: Ratio, ab: Ratio): Ratio =>
    isProportional ? ab : scaledDeviations(sums.weight, a, b, ab).over(sums.weight);
  const sxx = about(sums.x, sums.x, sums.xx);
  const syy = about(sums.y, sums.y, sums.yy);
  const sxy = sums.x.isFinite() && sums.y.isFinite() ? about(sums.x, sums.y, sums.xy) : Ratio.of(NaN);
  if (sxx.isZero() && sxy.isZero()) throw constantInput(CALLER, 'x');

  const slope = sxy.over(sxx);
  const explained = slope.times(sxy);
  const residualVariance = syy.minus(explained).over(Ratio.of(sums.count - (isProportional ? 1 : 2)));
  const slopeVariance = residualVariance.over(sxx);
  const intercept = isProportional ? new Ratio(0n) : sums.y.minus(slope.times(sums.x)).over(sums.weight);
  const model = {
    slope: toDouble(slope),
    intercept: toDouble(intercept),
    rSquared: toDouble(explained.over(syy)),
    residualStdev: rootToDouble(residualVariance),
    slopeError: rootToDouble(slopeVariance),
    interceptError: isProportional ? 0 : rootToDouble(slopeVariance.times(sums.xx).over(sums.weight)),
  };
  // Not enumerable, so that the model prints and compares as its numbers.
  return Object.defineProperty(model, 'predict', { value: predictor(slope, intercept) }) as LinearModel;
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
  const key = ['degree', 'order'].find((name) => Object.keys(options ?? {}).includes(name));
  if (key) throw new TypeError(`${CALLER}: unknown option "${key}"; ${curve}`);
}

function predictor(slope: Ratio, intercept: Ratio): LinearModel['predict'] {
  const [roughSlope, roughIntercept] = [slope, intercept].map(ballOf);
  return function predict(given) {
    refuseSurplus('predict', arguments, 1, FOR_MANY);
    if (typeof given !== 'number' && isList(given)) throw wrongType('predict', 'x', given, FOR_MANY);
    const x = typeof given === 'number' ? given : new Column('predict', 'x').read(given);
    const estimate = roughSlope.times(typeof x === 'number' ? new Ball(x) : ballOf(x)).plus(roughIntercept);
    return settled(nearest(estimate)) ?? toDouble(slope.times(Ratio.of(x)).plus(intercept));
  };
}

/** The rows that count, their total weight, and their weighted sums. */
type ModelSums = { count: number } & Record<'weight' | 'x' | 'y' | 'xy' | 'xx' | 'yy', Ratio>;

function plainSums(xs: unknown, ys: unknown): ModelSums {
  const [count, x, y, xy, xx, yy] = exactSums(PRODUCTS_AND_SQUARES, columnsOf(CALLER, ['x', 'y']), [xs, ys]);
  return { count, weight: Ratio.of(count), x, y, xy, xx, yy };
}

function weightedSums(xs: unknown, ys: unknown, weights: unknown): ModelSums {
  let count = 0;
  const check: typeof WEIGHTED_PAIRS.check = (...blocks) => {
    WEIGHTED_PAIRS.check!(...blocks);
    for (let i = 0; i < blocks[2].count; i++) count += +hasWeight(blocks[2], i);
  };
  const columns = columnsOf(CALLER, ['x', 'y', 'weights']);
  const [, , , weight, x, y, xy, xx, yy] = exactSums({ ...WEIGHTED_PAIRS, check }, columns, [
    xs,
    ys,
    weights,
  ]);
  return { count, weight, x, y, xy, xx, yy };
}
