import type { Mixed, Numeric, Result, Weighted } from '@stats/exact';
import { Ratio, weightedArguments } from '@stats/exact/core';
import { exactMidpoint, loneMiddle } from '../median.js';
import { WeightedOrder } from './order.js';

/**
 * The value with half of the weight on each side, or the mean of two neighbours when the weight
 * splits exactly between them. It takes weights as {@link weightedMean} does.
 *
 * @throws {@link StatisticsError} for unequal lengths, a negative or non-finite weight, or no weight.
 * @example
 * weightedMedian([1, 2, 9], [1, 1, 5]); // => 9
 * weightedMedian([1, 5], [1e15, 1e15]); // => 3
 */
export function weightedMedian<T extends Numeric, W extends Numeric>(
  ...args: Weighted<T, W>
): Result<Mixed<T, W>> {
  const [data, weights] = weightedArguments('weightedMedian', args);
  const order = new WeightedOrder('weightedMedian', data, weights);
  const half = order.total.over(new Ratio(2n));
  const low = order.find(half, true);
  const high = order.find(half);
  // An even count of repeated data has two middle values, even if they are equal.
  const [numerator, denominator] = half.integers();
  const isLone = low.value === high.value && numerator % denominator !== 0n;
  return (
    isLone ? loneMiddle(order.kind, low.value, low.member) : exactMidpoint(order.kind, low.value, high.value)
  ) as Result<Mixed<T, W>>;
}
