import { type Numeric, StatisticsError } from '@stats/exact';
import {
  areFinite,
  readOptions,
  refuseSurplus,
  requireCount,
  withPredict,
  wrongType,
} from '@stats/exact/core';
import type { Curve } from './curve.js';
import { type Input, readItemPoints, type WeightedCurveOptions } from './points.js';
import { squaresAboutMean, unitOf } from './scaling.js';
import { minimise } from './solver/minimise.js';
import { faultOf, standardErrorsAt } from './solver/verdict.js';
import { CALLER, checkStart, readModel, readStart, type UserModel, valueOf } from './user-model.js';

/** The slowest of NIST's problems takes under half as many. */
const MOST_STEPS = 2000;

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
  /** 1 less the residuals' share of y's variation about its mean. It is negative if the mean would fit better. */
  readonly rSquared: number;
  /** The standard deviation of the residuals, with a degree of freedom taken off for each coefficient. */
  readonly residualStdev: number;
  /** The number of rows that count, less that of the coefficients. */
  readonly degreesOfFreedom: number;
}

/**
 * Fits `model(x, coefficients)` to y by least squares, from the coefficients in `start`. It finds a minimum near that start, which need not be
 * the least of all. The x may be any items, such as rows, and go to the model as they are. The model may give NaN where it is not defined, except at the start.
 *
 * @throws `StatisticsError` for unequal lengths, fewer rows than coefficients, more than 50 coefficients, a model that is not finite at the start, or
 * a search that fails; `TypeError` for a model that does not return a number.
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
  const points = readItemPoints(CALLER, x, y, readOptions(CALLER, options, ['weights', 'skipMissing']));
  const items = points.x;
  requireCount(CALLER, items.length, first.length);
  const degreesOfFreedom = items.length - first.length;
  if (!areFinite(points.y) || items.some((item) => typeof item === 'number' && !Number.isFinite(item))) {
    const [coefficients, standardErrors] = [first.map(() => NaN), first.map(() => NaN)];
    return fitOf(() => NaN, {
      coefficients,
      standardErrors,
      rSquared: NaN,
      residualStdev: NaN,
      degreesOfFreedom,
    });
  }
  checkStart(f, items, first, points.rowOf);

  // A row's residual is multiplied by the root of its weight, in units that bring y and the weights near 1.
  const [unit, weightUnit] = [unitOf(points.y.doubles), points.weights ? unitOf(points.weights.doubles) : 1];
  const weights = points.weights?.doubles.map((weight) => weight / weightUnit);
  const factors =
    weights?.map((weight) => Math.sqrt(weight) / unit) ?? new Float64Array(items.length).fill(1 / unit);
  function weightedModel(coefficients: number[], values: Float64Array): void {
    // A copy, so that a model which changes its argument cannot lead the search astray.
    const given = [...coefficients];
    for (let i = 0; i < items.length; i++) values[i] = factors[i] * valueOf(f, items[i], given);
  }
  const targets = points.y.doubles.map((value, i) => value * factors[i]);
  const search = minimise({ model: weightedModel, targets, mostSteps: MOST_STEPS }, first);
  const fault = faultOf(
    search,
    first.map((_, j) => `coefficients[${j}]`),
  );
  if (fault)
    throw new StatisticsError(`${CALLER}: ${fault}; try another start, or a model with fewer coefficients`);

  const { coefficients, sumOfSquares } = search.last;
  return fitOf(f, {
    coefficients,
    standardErrors: standardErrorsAt(search.last),
    rSquared:
      1 -
      sumOfSquares /
        (squaresAboutMean(
          points.y.doubles.map((value) => value / unit),
          weights,
        ) || NaN),
    residualStdev: unit * Math.sqrt(weightUnit) * Math.sqrt(sumOfSquares / (degreesOfFreedom || NaN)),
    degreesOfFreedom,
  });
}

function fitOf(model: UserModel, numbers: Omit<NonlinearFit, 'predict'>): NonlinearFit<unknown> {
  const coefficients = [...numbers.coefficients];
  return withPredict(numbers, (x) => {
    if (x == null) throw wrongType('predict', 'x', x, 'pass an item like those of the data');
    return valueOf(model, x, [...coefficients]);
  });
}
