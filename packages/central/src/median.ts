import type { Numeric, Result } from '@stats/exact';
import { type KindOf, Ratio, roundTo, unrounded } from '@stats/exact/arithmetic';
import { estimateElseExact } from '@stats/exact/moments';
import { middleOf, quickMiddle, selectorBy } from '@stats/exact/order';
import {
  compareAt,
  hasNaN,
  kindOf,
  readValues,
  refuseAllButIndex,
  requireCount,
  type Value,
  valueAt,
} from '@stats/exact/read';

/**
 * The middle value, or the mean of the two middle values. Outliers hardly move it.
 *
 * @throws `StatisticsError` for no data.
 * @example
 * median([1, 3, 500]); // => 3
 * median([12, 2, 40, 9]); // => 10.5
 */
export function median<T extends Numeric = number>(data: Iterable<T>): Result<T> {
  refuseAllButIndex(
    'median',
    arguments,
    'pass the values in one array; for weights, use weightedMedian(data, weights)',
  );
  return estimateElseExact(data, medianOfList, medianOfAnyType);
}

/** NaN unless the data is a list of numbers. */
function medianOfList(data: unknown): number {
  const middle = quickMiddle(data);
  return middle ? midpoint(middle[0], middle[1]) : NaN;
}

function medianOfAnyType<T>(data: Iterable<T>): Result<T> {
  const values = readValues('median', 'data', data);
  const { doubles, ratios, members } = values;
  const count = doubles.length;
  requireCount('median', count, 1);
  const kind = kindOf<T>(values.column);
  if (!ratios) {
    const [low, high] = middleOf(doubles, count);
    return typeof kind === 'string' ? (midpoint(low, high) as Result<T>) : exactMidpoint(kind, low, high);
  }
  if (hasNaN(doubles)) return roundTo(kind, Ratio.of(NaN));
  const indexAt = selectorBy(count, (i, j) => compareAt(values, i, j));
  const low = indexAt((count - 1) >> 1);
  if (count % 2) return unrounded(kind, Ratio.of(valueAt(values, low)), members?.[low]);
  return exactMidpoint(kind, valueAt(values, low), valueAt(values, indexAt(count >> 1)));
}

export function exactMidpoint<T>(kind: KindOf<T>, low: Value, high: Value): Result<T> {
  return roundTo(kind, Ratio.of(low).plus(Ratio.of(high)).over(new Ratio(2n)));
}

/** Rounds once: halving is exact unless the result is subnormal, and then the sum was exact. */
function midpoint(low: number, high: number): number {
  // Adding 0 turns −0 into 0. They tie, so which of them comes up would depend on the order.
  const sum = low + high + 0;
  return Number.isFinite(sum) ? sum / 2 : low / 2 + high / 2;
}
