import type { Numeric } from '@stats/exact';
import { LazyRatio } from '@stats/exact/arithmetic';
import { type Basis, measure, MOMENTS, SUM } from '@stats/exact/moments';
import {
  Column,
  listOf,
  readColumn,
  refuseAfterData,
  requireCount,
  type Value,
  type Values,
} from '@stats/exact/read';

const CALLER = 'meanAbsoluteDeviation';

const MEAN: Basis<'mean'> = /* @__PURE__ */ (() => ({ ...MOMENTS, quantities: ['mean'], plan: SUM }))();

/**
 * The mean distance from the exact mean. For distances from the median, see {@link medianAbsoluteDeviation}.
 *
 * @throws `StatisticsError` for no data.
 * @example
 * meanAbsoluteDeviation([1, 2, 6]); // => 2
 */
export function meanAbsoluteDeviation(data: Iterable<Numeric>): number {
  refuseAfterData(CALLER, arguments, 'the distances are always from the mean');
  const values = readColumn(new Column(CALLER, 'data'), data, true);
  const list = listOf(values);
  const { count, mean } = meanOf(list);
  requireCount(CALLER, count, 1);
  if (!mean.isFinite()) return NaN;
  // The deviations add up to zero, so those above the mean are half of all the distances.
  const above = meanOf(partAbove(mean, values, list));
  const { of } = LazyRatio;
  return (
    above.count &&
    above.mean
      .minus(mean)
      .times(of(above.count))
      .over(of(count / 2))
      .nearest()
  );
}

function meanOf(list: unknown): { count: number; mean: LazyRatio } {
  return measure(MEAN, ['mean'], [new Column(CALLER, 'data')], [list]);
}

/** Swaps the members of the values' list that are above a point to its front, and returns that part. */
function partAbove(
  point: LazyRatio,
  values: Values,
  list: Float64Array | unknown[],
): Float64Array | unknown[] {
  const { doubles, ratios } = values;
  const rounded = point.nearest();
  const isBeyond = (x: Value): boolean => LazyRatio.of(x).minus(point).sign() > 0;
  let isRoundedAbove: boolean | undefined;
  let kept = 0;
  for (let i = 0; i < doubles.length; i++) {
    // Rounding keeps order, so only a value that rounds as the point does needs an exact comparison.
    let isAbove = doubles[i] > rounded;
    if (doubles[i] === rounded)
      isAbove = ratios?.[i] ? isBeyond(ratios[i]!) : (isRoundedAbove ??= isBeyond(rounded));
    const member = list[i];
    list[i] = list[kept];
    list[kept] = member;
    kept += +isAbove;
  }
  return list instanceof Float64Array ? list.subarray(0, kept) : list.slice(0, kept);
}
