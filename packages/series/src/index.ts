/**
 * ## Windows
 *
 * Every `rolling…` function gives a `Float64Array` as long as the data. Each entry is what the batch function gives for
 * the values in its window, bit for bit.
 *
 * - Entry i covers the `window` places that end at i. With `{ center: true }`, they start at i − ⌊window / 2⌋. A window
 *   of `Infinity` covers everything so far, and cannot be centred.
 * - With `{ times }`, the window is a span of time. Entry i covers the places up to i that are less than `window` older.
 *   With `center`, it covers those that are less than half of `window` older, or at most that much newer.
 * - With `{ dates }`, the window is in calendar days, and each date's day number is its time.
 * - Times are compared exactly and also as the decimals that they print as. An older place is out, and a newer one in, if it is
 *   so in either. So with times in tenths, a window of 0.3 holds three places.
 * - `null`, `undefined` and NaN are gaps: they take a place and hold no value. An infinity is a value.
 * - An entry is NaN if its window holds fewer than `minCount` values, or if the batch function would refuse them.
 * - The time for an entry does not grow with the window, except by a logarithm for medians and quantiles.
 *
 * @packageDocumentation
 */
export { type PercentileMethod, type PercentileOptions, StatisticsError } from '@stats/exact';
export type {
  DecimalLike,
  FractionLike,
  KnownLength,
  Numeric,
  Result,
  ResultsFor,
  SumResult,
} from '@stats/exact';
export { cumulativeSum } from './cumulative/cumulative-sum.js';
export type { ExponentialOptions } from './exponential/decay.js';
export { exponentialMean, type ExponentialMeanOptions } from './exponential/exponential-mean.js';
export { exponentialStdev } from './exponential/exponential-stdev.js';
export { exponentialVariance } from './exponential/exponential-variance.js';
export type { CalendarDate, PlainDateLike } from './input/dates.js';
export type { Series } from './input/series.js';
export type { Time } from './input/times.js';
export type { MovingWindowJSON } from './moving-window/stored.js';
export { MovingWindow, type MovingWindowOptions } from './moving-window/moving-window.js';
export type { RollingOptions } from './rolling/options.js';
export { rollingCorrelation } from './rolling/rolling-correlation.js';
export { rollingCovariance } from './rolling/rolling-covariance.js';
export { rollingMax } from './rolling/rolling-max.js';
export { rollingMean } from './rolling/rolling-mean.js';
export { rollingMedian } from './rolling/rolling-median.js';
export { rollingMin } from './rolling/rolling-min.js';
export { rollingPstdev } from './rolling/rolling-pstdev.js';
export { rollingPvariance } from './rolling/rolling-pvariance.js';
export { rollingQuantile } from './rolling/rolling-quantile.js';
export { rollingStdev } from './rolling/rolling-stdev.js';
export { rollingSum } from './rolling/rolling-sum.js';
export { rollingVariance } from './rolling/rolling-variance.js';
