// What a user gets of an exact fit: its numbers, each rounded once, and its methods.
import { FDist } from '@stats/distributions';
import type { CallbackArguments } from '@stats/exact';
import { Ratio, rootToDouble, toDouble } from '@stats/exact/arithmetic';
import { asTestResult, intervalMethods, withMethods, withPredict } from '@stats/exact/inference';
import { refuseSurplus, type Value } from '@stats/exact/read';
import { type Interval, type IntervalOptions, type PredictionOptions, StudentT } from '@stats/student-t';
import type { ExactFit } from './fit.js';
import { fittedAt, leverageAt, predictorOf } from './predict.js';
import { total } from './sum-at.js';

/**
 * A least-squares fit. Its numbers and predictions are each rounded once from the exact fit, and it keeps no reference
 * to the data. With no degrees of freedom, its errors and intervals are NaN. `X` is one number for a
 * polynomial, and a row with a value for each predictor for a multiple regression.
 *
 * @example
 * const model: RegressionModel<number> = polynomialRegression([1, 2, 3, 4], [1, 3, 2, 4], 1);
 * model.rSquared; // => 0.64
 */
export interface RegressionModel<X> {
  /** The intercept, which is 0 for a proportional fit, and then one for each predictor or each rising power of x. */
  readonly coefficients: number[];
  /** The standard error of each coefficient. */
  readonly standardErrors: number[];
  /** The share of y's variation that the fit explains: about its mean or, for a proportional fit, about zero. */
  readonly rSquared: number;
  /** The same, less what that many coefficients would explain by chance. */
  readonly adjustedRSquared: number;
  /** The standard deviation of the residuals, with a degree of freedom taken off for each coefficient. */
  readonly residualStdev: number;
  /** The number of rows that have weight, less the number of coefficients that were fitted. */
  readonly degreesOfFreedom: number;
  /**
   * The fitted y at x.
   *
   * @example
   * [3, 10].map(polynomialRegression([0, 1, 2], [1, 2, 5], 2).predict); // => [10, 101]
   */
  readonly predict: (x: X) => number;
  /**
   * A confidence interval for each coefficient, as R's `confint` gives.
   *
   * @example
   * polynomialRegression([1, 2, 3, 4], [1, 3, 2, 4], 1).coefficientIntervals()[1]; // ≈ [-1.025461, 2.625461]
   */
  readonly coefficientIntervals: (options?: IntervalOptions | null) => Interval[];
  /**
   * A confidence interval for the mean of y at x.
   *
   * @example
   * polynomialRegression([1, 2, 3, 4], [1, 3, 2, 4], 1).confidenceInterval(2.5); // ≈ [0.459073, 4.540927]
   */
  readonly confidenceInterval: (
    x: X,
    ...rest: [options?: IntervalOptions | null] | CallbackArguments
  ) => Interval;
  /**
   * An interval for one new y at x. It is wider, as it also holds the scatter about the fit.
   *
   * @example
   * polynomialRegression([1, 2, 3, 4], [1, 3, 2, 4], 1).predictionInterval(2.5); // ≈ [-2.063652, 7.063652]
   */
  readonly predictionInterval: (
    x: X,
    ...rest: [options?: PredictionOptions | null] | CallbackArguments
  ) => Interval;
  /**
   * A two-sided t test of each coefficient against 0, as in R's `summary`. A perfect fit gives an infinite t and a p-value of 0,
   * but NaN for a coefficient that is 0, as does the intercept of a proportional fit.
   *
   * @example
   * polynomialRegression([1, 2, 3, 4], [1, 3, 2, 4], 1).coefficientTests()[1].pValue; // ≈ 0.2
   */
  readonly coefficientTests: () => { statistic: number; degreesOfFreedom: number; pValue: number }[];
  /**
   * The F test of all the coefficients but the intercept. Its degrees of freedom are those of the fit and of the residuals.
   *
   * @example
   * polynomialRegression([1, 2, 3, 4], [1, 3, 2, 4], 1).overallTest().degreesOfFreedom; // => [1, 2]
   */
  readonly overallTest: () => {
    statistic: number;
    degreesOfFreedom: [fit: number, residuals: number];
    pValue: number;
  };
}

/** How a model's methods read their x. */
export interface PointReader {
  readonly read: (caller: string, x: unknown) => Value[];
  /** What the error for a surplus argument advises. */
  readonly remedy: string;
}

export function modelOf<X>(fit: ExactFit, { read, remedy }: PointReader): RegressionModel<X> {
  const { terms, isProportional, count, degreesOfFreedom, residualSquares, totalSquares } = fit;
  const [zero, one] = [new Ratio(0n), new Ratio(1n)];
  const residualVariance = residualSquares.over(Ratio.of(degreesOfFreedom));
  const totalVariance = totalSquares.over(Ratio.of(isProportional ? count : count - 1));
  const coefficients = fit.numerators.map((numerator) => numerator.over(fit.divisor));
  const variances = terms.map((_, i) =>
    isProportional && i === 0
      ? zero
      : residualVariance
          .times(total(fit.leverageProducts(terms.map((_, j) => (i === j ? one : zero)))))
          .times(fit.leverageUnit),
  );
  let studentT: StudentT | undefined;
  const distribution = (): StudentT => (studentT ??= new StudentT(degreesOfFreedom));
  const predictRow = predictorOf(fit);

  const intervals = intervalMethods({
    coefficients,
    variances,
    residualVariance,
    distribution,
    remedy,
    meanAt(caller, x: X) {
      const row = read(caller, x);
      return [fittedAt(fit, row), residualVariance.times(leverageAt(fit, row))];
    },
  });
  const methods = {
    ...intervals,
    coefficientTests() {
      refuseSurplus('coefficientTests', arguments, 0);
      return coefficients.map((coefficient, i) => {
        const statistic = rootToDouble(coefficient.times(coefficient.abs()).over(variances[i]));
        const pValue = Number.isNaN(statistic) ? NaN : 2 * distribution().sf(Math.abs(statistic));
        return asTestResult({ statistic, degreesOfFreedom, pValue });
      });
    },
    overallTest(): ReturnType<RegressionModel<X>['overallTest']> {
      refuseSurplus('overallTest', arguments, 0);
      const tested = terms.length - 1;
      const statistic = toDouble(
        totalSquares.minus(residualSquares).over(Ratio.of(tested)).over(residualVariance),
      );
      const pValue = Number.isNaN(statistic) ? NaN : new FDist(tested, degreesOfFreedom).sf(statistic);
      return asTestResult({ statistic, degreesOfFreedom: [tested, degreesOfFreedom], pValue });
    },
  };
  const model = {
    coefficients: coefficients.map(toDouble),
    standardErrors: variances.map(rootToDouble),
    rSquared: toDouble(one.minus(residualSquares.over(totalSquares))),
    adjustedRSquared: toDouble(one.minus(residualVariance.over(totalVariance))),
    residualStdev: rootToDouble(residualVariance),
    degreesOfFreedom,
  };
  return withMethods(
    withPredict(model, (x: X) => predictRow(read('predict', x)), remedy),
    methods,
  );
}
