import type { Numeric, Result } from '@stats/exact';
import { Ratio, RatioSum, roundTo } from '@stats/exact/arithmetic';
import { readOrdered, readShare } from '@stats/exact/order';
import { outOfRange, refuseSurplus } from '@stats/exact/read';
import { fmean } from './mean.js';

const CALLER = 'trimmedMean';

/**
 * The mean without the ⌊n · proportion⌋ least values and as many of the greatest. A proportion of 0.29 is taken as
 * exactly 29/100, so it leaves out 29 of 100 values at each end. SciPy's `trim_mean` and R's `mean(x, trim)` have the
 * same rule, but multiply in floating point, and there leave out 28.
 *
 * @throws `StatisticsError` for no data, or a proportion that is not from 0 to below 0.5.
 * @example
 * // Five judges, without the harshest and the kindest
 * trimmedMean([2, 8, 8.5, 9, 10], 0.2); // => 8.5
 */
export function trimmedMean<T extends Numeric = number>(data: Iterable<T>, proportion: Numeric): Result<T> {
  refuseSurplus(CALLER, arguments, 2, 'it trims the same proportion at each end');
  const refusal = (): Error => outOfRange(CALLER, 'proportion', proportion, 'at least 0 and below 0.5');
  if (typeof proportion === 'number' && !(proportion >= 0 && proportion < 0.5)) throw refusal();
  const [numerator, denominator] = readShare(CALLER, 'proportion', proportion, 1).map(BigInt);
  if (2n * numerator >= denominator) throw refusal();

  const { kind, count, at, values } = readOrdered(CALLER, data);
  const first = Number((BigInt(count) * numerator) / denominator);
  const end = count - first;
  // Selecting the two ends leaves the values between them in the middle.
  if (Number.isNaN(at(first)) || Number.isNaN(at(end - 1))) return roundTo(kind, Ratio.of(NaN));
  if (!values.ratios) return fmean(values.doubles.subarray(first, end)) as Result<T>;
  const total = new RatioSum();
  for (let rank = first; rank < end; rank++) total.add(Ratio.of(at(rank)));
  return roundTo(kind, total.value().over(Ratio.of(end - first)));
}
