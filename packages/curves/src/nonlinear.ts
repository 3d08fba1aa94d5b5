import { type CallbackArguments, type Numeric, StatisticsError } from '@stats/exact';
import { areFinite, readOptions, refuseSurplus, requireCount } from '@stats/exact/read';
import type { Interval, IntervalOptions, PredictionOptions } from '@stats/student-t';
import type { Curve } from './curve.js';
import { restart } from './nonlinear/restarts.js';
import { fitOf } from './nonlinear/result.js';
import {
  CALLER,
  checkStart,
  modelOfRows,
  readModel,
  readStart,
  type UserModel,
} from './nonlinear/user-model.js';
import { type Input, readItemPoints, type WeightedCurveOptions } from './points.js';
import { squaresAboutMean, unitOf } from './scaling.js';
import { type Iterate, type Problem, roundingOfSquares } from './solver/iterate.js';
import { inverseOf } from './solver/linear.js';
import { minimise } from './solver/minimise.js';
import { faultOf, residualStdevAt, type Search, standardErrorsAt } from './solver/verdict.js';

/** The slowest of NIST's problems takes under half as many. The conformance cases, which `.ci/run` runs, hold them. */
const MOST_STEPS = 500;

/** A search that runs off uses all of its steps. So on long data it gets fewer, and goes on with a sample of the rows, as the restarts do. */
const LONG_DATA = 2000;
const MOST_STEPS_ON_LONG_DATA = 80;

/**
 * A model at its least-squares coefficients. With as many rows as coefficients, the errors are NaN.
 *
 * @example
 * const fit: NonlinearFit = nonlinearRegression([1, 2, 3], [2, 8, 18], (x, [a]) => a * x * x, [1]);
 * fit.predict(10); // ≈ 200.000
 */
export interface NonlinearFit<X = number> extends Curve<X> {
  /** In the order of `start`. */
  readonly coefficients: number[];
  /** From the Jacobian, as R's `nls` gives them. */
  readonly standardErrors: number[];
  /** The covariance of every two coefficients, as R's `vcov` gives it. They are seldom independent, so their standard errors alone do not give a band. */
  readonly covariance: number[][];
  /** 1 less the residuals' share of y's variation about its mean. */
  readonly rSquared: number;
  /** The standard deviation of the residuals, with a degree of freedom taken off for each coefficient. */
  readonly residualStdev: number;
  /** The number of rows that count, less that of the coefficients. */
  readonly degreesOfFreedom: number;
  /**
   * A confidence interval for each coefficient, from its standard error and Student's t.
   *
   * @example
   * nonlinearRegression([1, 2, 3], [2, 8, 19], (x, [a]) => a * x * x, [1]).coefficientIntervals()[0]; // ≈ [1.96, 2.22]
   */
  readonly coefficientIntervals: (options?: IntervalOptions | null) => Interval[];
  /**
   * A confidence interval for the mean of y at x, from the covariance and the model's gradient there.
   *
   * @example
   * nonlinearRegression([1, 2, 3], [2, 8, 19], (x, [a]) => a * x * x, [1]).confidenceInterval(2); // ≈ [7.86, 8.88]
   */
  readonly confidenceInterval: (
    x: X,
    ...rest: [options?: IntervalOptions | null] | CallbackArguments
  ) => Interval;
  /**
   * An interval for one new y at x. It is wider, as it also holds the scatter about the fit.
   *
   * @example
   * nonlinearRegression([1, 2, 3], [2, 8, 19], (x, [a]) => a * x * x, [1]).predictionInterval(2); // ≈ [7.00, 9.73]
   */
  readonly predictionInterval: (
    x: X,
    ...rest: [options?: PredictionOptions | null] | CallbackArguments
  ) => Interval;
}

/**
 * Fits `model(x, coefficients)` to y by least squares, from the coefficients in `start`. It finds a minimum near that start, which need not be
 * the least of all. If the search fails, or ends worse than a constant, it is tried again from rescalings of the start, and the best minimum counts.
 *
 * The x may be any items, such as rows, and go to the model as they are. Where the model is not defined it may give NaN or throw a
 * `StatisticsError`, except at the start.
 *
 * @throws `StatisticsError` for unequal lengths, fewer rows than coefficients, more than 50 coefficients, a model that is not finite at the start,
 * a search that fails, or a fit that is worse than a constant; `TypeError` for a model that does not return a number or changes its coefficients,
 * and for a gap or numeric text in an x.
 * @example
 * // Coffee that cools to the room's temperature
 * const cooling = (minutes: number, [room, excess, rate]: number[]) => room + excess * Math.exp(-rate * minutes);
 * nonlinearRegression([0, 5, 10, 20, 40], [90, 74, 63, 46, 29], cooling, [20, 50, 0.1]).coefficients; // ≈ [19, 71, 0.048]
 */
export function nonlinearRegression<X, Skip extends boolean = false>(
  x: Iterable<X>,
  y: Input<Skip>,
  model: (x: NonNullable<X>, coefficients: number[]) => number,
  start: Iterable<Numeric>,
  options?: WeightedCurveOptions<Skip> | null,
): NonlinearFit<NonNullable<X>> {
  const f = readModel(y, model);
  const first = readStart(start);
  refuseSurplus(CALLER, arguments, 5);
  const given = readOptions(CALLER, options, ['weights', 'skipMissing']);
  const points = readItemPoints(CALLER, x, y, given, (item) => f(item, [...first]));
  const items = points.x;
  requireCount(CALLER, items.length, first.length);
  const degreesOfFreedom = items.length - first.length;
  if (!areFinite(points.y) || items.some((item) => typeof item === 'number' && !Number.isFinite(item))) {
    const unknown = (): number[] => first.map(() => NaN);
    const numbers = {
      coefficients: unknown(),
      standardErrors: unknown(),
      rSquared: NaN,
      residualStdev: NaN,
      degreesOfFreedom,
    };
    return fitOf(undefinedModel, numbers, first.map(unknown), unknown());
  }
  checkStart(f, items, first, points.rowOf);

  // A row's residual is multiplied by the root of its weight, in units that bring y and the weights near 1.
  const [unit, weightUnit] = [unitOf(points.y.doubles), points.weights ? unitOf(points.weights.doubles) : 1];
  const weights = points.weights?.doubles.map((weight) => weight / weightUnit);
  const factors =
    weights?.map((weight) => Math.sqrt(weight) / unit) ?? new Float64Array(items.length).fill(1 / unit);
  const targets = points.y.doubles.map((value, i) => value * factors[i]);
  const totalSquares =
    squaresAboutMean(
      points.y.doubles.map((value) => value / unit),
      weights,
    ) || NaN;
  const last = bestMinimum(f, items, factors, targets, first, totalSquares);

  const stdev = residualStdevAt(last);
  const numbers = {
    coefficients: last.coefficients,
    standardErrors: standardErrorsAt(last),
    rSquared: 1 - last.sumOfSquares / totalSquares,
    residualStdev: unit * Math.sqrt(weightUnit) * stdev,
    degreesOfFreedom,
  };
  const { derivatives, triangle } = last;
  const ofCovariance = inverseOf(triangle.r).map((column) =>
    column.map((each, j) => (stdev * each) / derivatives[j].length),
  );
  return fitOf(
    f,
    numbers,
    ofCovariance,
    derivatives.map(({ step }) => step),
  );
}

function undefinedModel(): number {
  return NaN;
}

function bestMinimum(
  f: UserModel,
  items: unknown[],
  factors: Float64Array,
  targets: Float64Array,
  start: number[],
  totalSquares: number,
): Iterate {
  const mostSteps = items.length > LONG_DATA ? MOST_STEPS_ON_LONG_DATA : MOST_STEPS;
  const whole = { model: modelOfRows(f, items, factors), targets, mostSteps };
  const problemOf = (rows: number[]): Problem => {
    const [someFactors, someTargets] = [factors, targets].map((all) =>
      Float64Array.from(rows, (row) => all[row]),
    );
    return {
      ...whole,
      model: modelOfRows(
        f,
        rows.map((row) => items[row]),
        someFactors,
      ),
      targets: someTargets,
    };
  };
  // A model that holds the constants may end at the mean, give or take its rounding.
  const isWorseThanMean = ({ last }: Search): boolean =>
    last.sumOfSquares > totalSquares + roundingOfSquares(last);
  const search = minimise(whole, start);
  const fault = faultOf(
    search,
    start.map((_, j) => `coefficients[${j}]`),
  );
  if (!fault && !isWorseThanMean(search)) return search.last;
  const again = restart(whole, start, search.last.coefficients, problemOf);
  if (again && !isWorseThanMean(again)) return again.last;
  throw new StatisticsError(
    fault
      ? `${CALLER}: ${fault}; try another start, or a model with fewer coefficients`
      : `${CALLER}: the best minimum that was found fits worse than a constant; try another start, or a model that can follow the data`,
  );
}
