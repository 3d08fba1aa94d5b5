// Measures of spread that outliers hardly move.
import type { CallbackArguments, Numeric, PercentileOptions, Result } from '@stats/exact';
import { LazyRatio, Ratio, roundTo } from '@stats/exact/arithmetic';
import { exactPoint, orderOf, pointOf, readMethodOption } from '@stats/exact/order';
import { readOptional, refuseAfterData, type Value } from '@stats/exact/read';

const HALF = /* @__PURE__ */ new Ratio(1n, 1n, -1);

/**
 * The 75th less the 25th `percentile`: the width of the middle half of the data. The difference is
 * taken exactly and rounded once.
 *
 * @throws `StatisticsError` for no data or an unknown method.
 * @example
 * interquartileRange([1, 2, 3, 4, 500]); // => 2
 */
export function interquartileRange<T extends Numeric = number>(
  data: Iterable<T>,
  ...rest: [options?: PercentileOptions | null] | CallbackArguments
): Result<T> {
  const method = readMethodOption('interquartileRange', readOptional('interquartileRange', data, rest));
  const { kind, count, at } = orderOf('interquartileRange', data);
  const [lower, upper] = [1, 3].map((quarters) => exactPoint(pointOf(method, [quarters, 4], count, at)));
  return roundTo(kind, upper.minus(lower));
}

/**
 * The median distance from the median, unscaled. Multiply by 1.4826 to estimate a normal sigma.
 *
 * @throws `StatisticsError` for no data.
 * @example
 * medianAbsoluteDeviation([1, 2, 3, 4, 500]); // => 1
 */
export function medianAbsoluteDeviation<T extends Numeric = number>(data: Iterable<T>): Result<T> {
  refuseAfterData('medianAbsoluteDeviation', arguments, 'it is unscaled, so multiply the result');
  const { kind, count, at } = orderOf('medianAbsoluteDeviation', data);
  const sorted = (rank: number): Ratio => Ratio.of(at(rank));
  const medianOf = (ranked: (rank: number) => Ratio): Ratio =>
    count % 2
      ? ranked((count - 1) / 2)
      : ranked(count / 2 - 1)
          .plus(ranked(count / 2))
          .times(HALF);
  const centre = medianOf(sorted);
  // An infinite median is among the data, and its distance from itself is NaN.
  if (!centre.isFinite()) return roundTo(kind, Ratio.of(NaN));

  const { of } = LazyRatio;
  const twice = of(centre.plus(centre));
  const isNearerAbove = (low: Value, high: Value): boolean => twice.minus(of(low)).minus(of(high)).sign() > 0;

  // The rank + 1 values nearest the centre are neighbours in sorted order. Bisection finds where
  // they start, so only a few dozen distances are ever computed.
  const distance = (rank: number): Ratio => {
    let start = 0;
    for (let last = count - 1 - rank; start < last;) {
      const middle = Math.floor((start + last) / 2);
      if (isNearerAbove(at(middle), at(middle + rank + 1))) start = middle + 1;
      else last = middle;
    }
    const below = centre.minus(sorted(start));
    const above = sorted(start + rank).minus(centre);
    return below.compare(above) > 0 ? below : above;
  };
  return roundTo(kind, medianOf(distance));
}
