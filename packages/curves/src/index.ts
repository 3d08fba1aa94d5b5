/**
 * Each fit takes x and y apart, in any number type, and gives its numbers and `predict(x)`. It keeps no reference to the data. `predict` keeps its
 * digits when x is a year or a timestamp. NaN or an infinity in the data makes every number NaN, and so does a constant y the `rSquared`
 * and the `correlation`.
 *
 * The three least-squares searches have no settings. A result is a minimum, with each coefficient right to six digits unless the data barely
 * determine it. If the search does not converge, runs off to infinity, or ends where the coefficients cannot be told apart, it throws a
 * `StatisticsError` that says which. A saddle is not a minimum.
 *
 * @packageDocumentation
 */
export { dropMissing, dropMissingPairs, StatisticsError } from '@stats/exact';
export type { CallbackArguments, DecimalLike, FractionLike, MapArguments, Numeric } from '@stats/exact';
export type { Interval, IntervalOptions, PredictionOptions } from '@stats/student-t';
export type { Curve } from './curve.js';
export {
  type ExponentialCurve,
  exponentialRegression,
  type LineOfLogarithms,
  type LogarithmicCurve,
  logarithmicRegression,
  type PowerCurve,
  powerRegression,
} from './logarithmic-fits.js';
export { type LogisticCurve, logisticGrowthRegression } from './logistic.js';
export { type MedianMedianLine, medianMedianLine } from './median-median.js';
export { type NonlinearFit, nonlinearRegression } from './nonlinear.js';
export type { CurveOptions, WeightedCurveOptions } from './points.js';
export { type Sinusoid, sinusoidalRegression, type SinusoidOptions } from './sinusoid.js';
