import type { CallbackArguments, Numeric } from '@stats/exact';
import { estimateMean, intervalAround, readLevel, type Sample } from '@stats/exact/inference';
import { Column, readOptional, readOptions } from '@stats/exact/read';
import { distributionOf } from './kept.js';

const CALLER = 'meanInterval';

/**
 * The ends of an interval. Each is within 1e-14 · (|centre| + half-width) of the true one.
 *
 * @example
 * const [low, high]: Interval = meanInterval([4, 5, 6]);
 * (low + high) / 2; // ≈ 5
 */
export type Interval = [low: number, high: number];

/**
 * Options of an interval.
 *
 * @example
 * meanInterval([1, 3], { level: 0.5 }); // ≈ [1, 3]
 */
export interface IntervalOptions {
  /** How often such an interval holds the true value, from 0.1 to 1 exclusive. The default is 0.95. */
  level?: number | null | undefined;
}

/**
 * Options of a model's `predictionInterval`.
 *
 * @example
 * polynomialRegression([1, 2, 3, 4], [1, 3, 2, 4], 1).predictionInterval(2.5, { weight: 4 }); // ≈ [-0.386307, 5.386307]
 */
export interface PredictionOptions extends IntervalOptions {
  /** The weight of the new value, on the scale of the fit's weights. The default is 1. */
  weight?: Numeric | null | undefined;
}

/**
 * The confidence interval for the mean of the population that the data is a sample of, by Student's t. A summary may stand for the data. Constant data
 * gives that constant for both ends. For a rate of successes, use {@link proportionInterval}: the interval of booleans can
 * reach below 0, and has no width where all are false.
 *
 * @throws `StatisticsError` for fewer than two values, or a level that is not between 0.1 and 1.
 * @example
 * meanInterval([12, 15, 11, 14, 13]); // ≈ [11.036757, 14.963243]
 */
export function meanInterval(
  data: Sample,
  ...rest: [options?: IntervalOptions | null] | CallbackArguments
): Interval {
  const level = readLevel(CALLER, readOptions(CALLER, readOptional(CALLER, data, rest), ['level']).level);
  const { centre, variance, df } = estimateMean(new Column(CALLER, 'data'), data);
  return intervalAround(centre, variance, level, () => distributionOf(df));
}
