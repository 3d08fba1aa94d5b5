import type { Numeric } from '@stats/exact';
import {
  Column,
  exactTotal,
  listOf,
  Ratio,
  readValues,
  refuseSurplus,
  requireCount,
  toDouble,
  type Values,
} from '@stats/exact/core';

const CALLER = 'meanAbsoluteDeviation';

/**
 * The mean distance from the exact mean. For distances from the median, see {@link medianAbsoluteDeviation}.
 *
 * @throws `StatisticsError` for no data.
 * @example
 * meanAbsoluteDeviation([1, 2, 6]); // => 2
 */
export function meanAbsoluteDeviation(data: Iterable<Numeric>): number {
  refuseSurplus(CALLER, arguments, 1, 'the distances are always from the mean');
  const values = readValues(CALLER, 'data', data);
  const list = listOf(values);
  const [count, total] = exactTotal(new Column(CALLER, 'data'), list);
  requireCount(CALLER, count, 1);
  if (!total.isFinite()) return NaN;
  const mean = total.over(Ratio.of(count));

  // The deviations add up to zero, so those above the mean are half of all the distances.
  const [countAbove, totalAbove] = exactTotal(new Column(CALLER, 'data'), keepAbove(mean, values, list));
  const halfOfDistances = totalAbove.minus(mean.times(Ratio.of(countAbove)));
  return toDouble(halfOfDistances.over(Ratio.of(count / 2)));
}

/** Moves the members of the values' list that are above a point to its front, and returns that part. */
function keepAbove(point: Ratio, values: Values, list: Float64Array | unknown[]): Float64Array | unknown[] {
  const { doubles, ratios } = values;
  const rounded = toDouble(point);
  const isRoundedAbove = Ratio.of(rounded).compare(point) > 0;
  let kept = 0;
  for (let i = 0; i < doubles.length; i++) {
    // Rounding keeps order, so only a value that rounds as the point does needs an exact comparison.
    let isAbove = doubles[i] > rounded;
    if (doubles[i] === rounded) isAbove = ratios?.[i] ? ratios[i]!.compare(point) > 0 : isRoundedAbove;
    list[kept] = list[i];
    kept += +isAbove;
  }
  return list instanceof Float64Array ? list.subarray(0, kept) : list.slice(0, kept);
}
