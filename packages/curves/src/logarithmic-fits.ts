// The curves that are straight lines in ln x, in ln y or in both.
import { fitLine, measureLine } from '@stats/bivariate/line-fit';
import { LazyRatio } from '@stats/exact/arithmetic';
import { readX, withPredict } from '@stats/exact/inference';
import { listOf, readOptions, refuseSurplus } from '@stats/exact/read';
import { type Curve, offsetOf } from './curve.js';
import { logarithmFrom, logarithmsOf, originOf } from './logarithm.js';
import { type Input, readPoints, type WeightedCurveOptions } from './points.js';

/**
 * How well the line of the logarithms fits them. These are a calculator's r² and r.
 *
 * @example
 * const fit: LineOfLogarithms = exponentialRegression([1, 2, 3], [8, 4, 2]);
 * fit.correlation; // => -1
 */
export interface LineOfLogarithms extends Curve {
  /** The share of the variation that the line explains. */
  readonly rSquared: number;
  /** Its square root, with the sign of the line's slope. */
  readonly correlation: number;
}

/**
 * y = scale · e^(rate · x), which is scale · base^x.
 *
 * @example
 * const growth: ExponentialCurve = exponentialRegression([2020, 2021], [100, 110]);
 * growth.predict(2022); // ≈ 121.000
 */
export interface ExponentialCurve extends LineOfLogarithms {
  /** y at an x of 0. For years or timestamps it may be 0 or `Infinity`, and `predict` is still right. */
  readonly scale: number;
  /** The change in ln y for each unit of x. */
  readonly rate: number;
  /** The factor for each unit of x: a calculator's b. */
  readonly base: number;
}

/**
 * y = scale · x^exponent.
 *
 * @example
 * const area: PowerCurve = powerRegression([1, 2], [3, 12]);
 * area.predict(10); // ≈ 300.000
 */
export interface PowerCurve extends LineOfLogarithms {
  /** y at an x of 1. */
  readonly scale: number;
  /** The change in ln y for each unit of ln x. */
  readonly exponent: number;
}

/**
 * y = intercept + slope · ln x.
 *
 * @example
 * const curve: LogarithmicCurve = logarithmicRegression([1, 10], [0, 1]);
 * curve.predict(1000); // ≈ 3.00000
 */
export interface LogarithmicCurve extends LineOfLogarithms {
  /** y at an x of 1. */
  readonly intercept: number;
  /** The change in y for each unit of ln x. */
  readonly slope: number;
}

/**
 * Fits y = scale · e^(rate · x) by the line of ln y on x, as calculators and spreadsheets do. That weighs relative errors alike. For the
 * least squares of y itself, use {@link nonlinearRegression}.
 *
 * @throws `StatisticsError` for unequal lengths, fewer than two rows, a constant x, or a y that is not positive.
 * @example
 * const { scale, base } = exponentialRegression([0, 1, 2, 3], [3.1, 5.8, 12.2, 24]);
 * [scale, base]; // ≈ [3.03, 1.99]
 */
export function exponentialRegression<Skip extends boolean = false>(
  x: Input<Skip>,
  y: Input<Skip>,
  options?: WeightedCurveOptions<Skip> | null,
): ExponentialCurve {
  refuseSurplus('exponentialRegression', arguments, 3);
  const { intercept, slope, quality, at } = fit('exponentialRegression', x, y, options, { y: true });
  return withPredict({ scale: Math.exp(intercept), rate: slope, base: Math.exp(slope), ...quality }, at);
}

/**
 * Fits y = scale · x^exponent by the line of ln y on ln x, as calculators and spreadsheets do.
 *
 * @throws `StatisticsError` for unequal lengths, fewer than two rows, a constant x, or an x or a y that is not positive.
 * @example
 * // Kepler's third law: four planets' distances and years
 * powerRegression([0.387, 0.723, 1, 5.203], [0.241, 0.615, 1, 11.86]).exponent; // ≈ 1.50
 */
export function powerRegression<Skip extends boolean = false>(
  x: Input<Skip>,
  y: Input<Skip>,
  options?: WeightedCurveOptions<Skip> | null,
): PowerCurve {
  refuseSurplus('powerRegression', arguments, 3);
  const { intercept, slope, quality, at } = fit('powerRegression', x, y, options, { x: true, y: true });
  return withPredict({ scale: Math.exp(intercept), exponent: slope, ...quality }, at);
}

/**
 * Fits y = intercept + slope · ln x by the line of y on ln x, as calculators and spreadsheets do.
 *
 * @throws `StatisticsError` for unequal lengths, fewer than two rows, or an x that is constant or not positive.
 * @example
 * logarithmicRegression([1, 2, 4, 8], [5, 7, 9, 11]).slope; // ≈ 2.88539
 */
export function logarithmicRegression<Skip extends boolean = false>(
  x: Input<Skip>,
  y: Input<Skip>,
  options?: WeightedCurveOptions<Skip> | null,
): LogarithmicCurve {
  refuseSurplus('logarithmicRegression', arguments, 3);
  const { intercept, slope, quality, at } = fit('logarithmicRegression', x, y, options, { x: true });
  return withPredict({ intercept, slope, ...quality }, at);
}

/** Which inputs give way to their logarithms. */
type Logged = Partial<Record<'x' | 'y', boolean>>;

interface Line {
  readonly intercept: number;
  readonly slope: number;
  readonly quality: Omit<LineOfLogarithms, 'predict'>;
  readonly at: (x: unknown) => number;
}

function fit(
  caller: string,
  givenX: unknown,
  givenY: unknown,
  options: WeightedCurveOptions | null | undefined,
  logged: Logged,
): Line {
  const given = readOptions(caller, options, ['weights', 'skipMissing']);
  const { x, y, weights, rowOf } = readPoints(caller, givenX, givenY, given);
  const origins = { x: logged.x ? originOf(x) : 1, y: logged.y ? originOf(y) : 1 };
  const moments = measureLine(
    caller,
    logged.x ? logarithmsOf(x, origins.x, rowOf, '') : listOf(x),
    logged.y
      ? logarithmsOf(y, origins.y, rowOf, '; to fit the curve to y itself, use nonlinearRegression')
      : listOf(y),
    weights && listOf(weights),
    false,
  );
  const { slope, intercept, numbers } = fitLine(caller, moments, false);
  const { meanX, sxx, sxy, syy } = moments;
  const correlation = sxy.times(sxy.abs()).over(sxx.times(syy)).nearestRoot();
  // The intercept may be far from the data, so predictions start from a point of the line that is among them.
  const centre = meanX.nearest();
  const lineAt = (at: number): LazyRatio => slope.times(LazyRatio.of(at)).plus(intercept);
  return {
    intercept: lineAt(-Math.log(origins.x))
      .plus(LazyRatio.of(Math.log(origins.y)))
      .nearest(),
    slope: numbers.slope,
    quality: { rSquared: numbers.rSquared, correlation },
    at: lineThrough(centre, lineAt(centre).nearest(), numbers.slope, logged, origins),
  };
}

/** `origins` are what the logarithms are measured from. */
function lineThrough(
  centre: number,
  height: number,
  slope: number,
  logged: Logged,
  origins: Record<'x' | 'y', number>,
): Line['at'] {
  return (given) => {
    const x = readX(given);
    const value = height + slope * offsetOf(logged.x ? logarithmFrom(origins.x, x) : x, centre);
    return logged.y ? origins.y * Math.exp(value) : value;
  };
}
