import {
  type Mixed,
  type Numeric,
  type Result,
  type RootResult,
  StatisticsError,
  type Weighted,
} from '@stats/exact';
import { Ratio, toDouble, WEIGHTED_SQUARES, weightedArguments, weightedSums } from '@stats/exact/core';
import { fromSums, type Measure, PSTDEV, PVARIANCE, STDEV, VARIANCE } from './second-moment.js';

/**
 * The sample variance of values that each occur some number of times. It divides by the total weight
 * less 1. Pass data and weights, or a `Map` of value to weight.
 *
 * @throws {@link StatisticsError} for unequal lengths, a negative or non-finite weight, or a total
 * weight of 1 or less.
 * @example
 * weightedVariance([1, 4], [2, 1]); // => 3
 */
export function weightedVariance<T extends Numeric, W extends Numeric>(
  ...args: Weighted<T, W>
): Result<Mixed<T, W>> {
  return weighted('weightedVariance', VARIANCE, args) as Result<Mixed<T, W>>;
}

/**
 * The population variance of weighted values. It divides by the total weight, so the weights may be
 * probabilities.
 *
 * @throws {@link StatisticsError} for unequal lengths, a negative or non-finite weight, or no weight.
 * @example
 * weightedPvariance(new Map([[0, 0.75], [1, 0.25]])); // => 0.1875
 */
export function weightedPvariance<T extends Numeric, W extends Numeric>(
  ...args: Weighted<T, W>
): Result<Mixed<T, W>> {
  return weighted('weightedPvariance', PVARIANCE, args) as Result<Mixed<T, W>>;
}

/**
 * The square root of the exact {@link weightedVariance}, rounded once.
 *
 * @example
 * weightedStdev([1, 5], [3, 1]); // => 2
 */
export function weightedStdev<T extends Numeric, W extends Numeric>(
  ...args: Weighted<T, W>
): RootResult<Mixed<T, W>> {
  return weighted('weightedStdev', STDEV, args) as RootResult<Mixed<T, W>>;
}

/**
 * The square root of the exact {@link weightedPvariance}, rounded once.
 *
 * @example
 * weightedPstdev([1, 5], [1e15, 1e15]); // => 2
 */
export function weightedPstdev<T extends Numeric, W extends Numeric>(
  ...args: Weighted<T, W>
): RootResult<Mixed<T, W>> {
  return weighted('weightedPstdev', PSTDEV, args) as RootResult<Mixed<T, W>>;
}

function weighted(caller: string, measure: Measure, args: readonly unknown[]): unknown {
  const [data, weights] = weightedArguments(caller, args);
  const [kind, weight, sum, squares] = weightedSums(caller, WEIGHTED_SQUARES, data, weights);
  if (weight.compare(Ratio.of(measure.lost)) <= 0) {
    throw new StatisticsError(
      `${caller}: the weights are counts and must add up to more than 1, got ${toDouble(weight)}`,
    );
  }
  return fromSums(measure, kind, weight, sum, squares);
}
