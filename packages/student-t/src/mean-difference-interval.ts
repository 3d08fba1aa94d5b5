import {
  estimateDifference,
  gapsOfTwo,
  intervalAround,
  readLevel,
  type Sample,
  type TwoSampleOptions,
} from '@stats/exact/inference';
import { readOptions, refuseSurplus } from '@stats/exact/read';
import { distributionOf } from './kept.js';
import type { Interval, IntervalOptions } from './mean-interval.js';

const CALLER = 'meanDifferenceInterval';

/**
 * Options of {@link meanDifferenceInterval}.
 *
 * @example
 * meanDifferenceInterval([11, 22, 33], [10, 21, 32], { paired: true }); // => [1, 1]
 */
export interface MeanDifferenceOptions extends IntervalOptions, TwoSampleOptions {}

/**
 * The confidence interval for mean(a) − mean(b). For independent samples it is Welch's, which allows their variances
 * to differ, and a summary may stand for either. For paired ones it is the t interval of the exact differences. For two rates
 * of successes, use {@link proportionDifferenceInterval}.
 *
 * @throws `StatisticsError` for fewer than two values in a sample (with `equalVariances`, three in all), pairs of unequal
 * lengths, or a level that is not between 0.1 and 1.
 * @example
 * meanDifferenceInterval([12, 15, 11, 14, 13], [9, 10, 8, 11, 12]); // ≈ [0.693996, 5.306004]
 */
export function meanDifferenceInterval(
  a: Sample,
  b: Sample,
  options?: MeanDifferenceOptions | null,
): Interval {
  refuseSurplus(CALLER, arguments, 3);
  const given = readOptions(CALLER, options, ['level', 'paired', 'equalVariances'], gapsOfTwo(options));
  const level = readLevel(CALLER, given.level);
  const { centre, variance, df } = estimateDifference(CALLER, a, b, given);
  return intervalAround(centre, variance, level, () => distributionOf(df));
}
