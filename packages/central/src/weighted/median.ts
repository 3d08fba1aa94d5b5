import type { Mixed, Numeric, Result, Weighted } from '@stats/exact';
import { Ratio, unrounded } from '@stats/exact/arithmetic';
import { readWeighted } from '@stats/exact/read';
import { exactMidpoint } from '../median.js';
import { WeightedOrder } from './order.js';

/**
 * The value with half of the weight on each side, or the mean of two neighbours when the weight
 * splits exactly between them. It is {@link weightedQuantile} at 0.5, and takes any weights.
 *
 * @throws `StatisticsError` for unequal lengths, a negative or non-finite weight, or no weight.
 * @example
 * weightedMedian([1, 2, 9], [1, 1, 5]); // => 9
 * weightedMedian([1, 2, 3], [0.1, 0.4, 0.5]); // => 2.5
 */
export function weightedMedian<T extends Numeric = number, W extends Numeric = number>(
  ...args: Weighted<T, W>
): Result<Mixed<T, W>> {
  const [data, weights] = readWeighted<Mixed<T, W>>(
    'weightedMedian',
    args,
    0,
    'for methods, use weightedQuantile()',
  );
  const order = new WeightedOrder('weightedMedian', data, weights);
  const half = new Ratio(1n, 2n);
  const [low, high] = order.split(half);
  // An even count of repeated data has two middle values, even if they are equal.
  const [numerator, denominator] = order.total.times(half).integers();
  return low.key === high.key && numerator % denominator !== 0n
    ? unrounded(order.kind, Ratio.of(low.value), low.member)
    : exactMidpoint(order.kind, low.value, high.value);
}
