import type { MapArguments, Numeric, Result } from '@stats/exact';
import {
  Column,
  exactSums,
  kindOf,
  optionalArgument,
  PRODUCTS,
  quickSum,
  Ratio,
  requireCount,
  roundTo,
  SUM,
  toDouble,
  zeroWeight,
} from '@stats/exact/core';
import { estimateWeightedMean } from './weighted/estimate.js';

/**
 * The arithmetic mean. It is the true mean rounded once, so it never overflows on the way, and the
 * mean of equal values is that value.
 *
 * @throws {@link StatisticsError} for no data.
 * @example
 * mean([0.1, 0.2, 0.3]); // => 0.2
 * mean([new Fraction(1, 3), new Fraction(1, 2)]).toFraction(); // => '5/12'
 */
export function mean<T extends Numeric>(data: Iterable<T>): Result<T> {
  const quick = quickSum(data, true);
  if (!Number.isNaN(quick)) return quick as Result<T>;
  const column = new Column('mean', 'data');
  const exact = exactMean(column, data);
  return roundTo(kindOf(column), exact) as Result<T>;
}

/**
 * The mean as a `number`, whatever the type of the data. Weights are relative and may be negative.
 *
 * @throws {@link StatisticsError} for no data, unequal lengths, or weights that sum to zero.
 * @example
 * fmean([85, 92, 83, 91], [0.2, 0.2, 0.3, 0.3]); // => 87.6
 */
export function fmean(
  data: Iterable<Numeric>,
  ...rest: [weights?: Iterable<Numeric> | null] | MapArguments
): number {
  const weights = optionalArgument(rest);
  if (weights === undefined) {
    const quick = quickSum(data, true);
    return Number.isNaN(quick) ? toDouble(exactMean(new Column('fmean', 'data'), data)) : quick;
  }
  const quick = estimateWeightedMean(data, weights);
  if (!Number.isNaN(quick)) return quick;
  const columns = [new Column('fmean', 'data'), new Column('fmean', 'weights')];
  const [, , weight, weightedSum] = exactSums(PRODUCTS, columns, [data, weights]);
  if (weight.isZero()) throw zeroWeight('fmean');
  return toDouble(weightedSum.over(weight));
}

function exactMean(column: Column, data: unknown): Ratio {
  const [count, sum] = exactSums(SUM, [column], [data]);
  requireCount(column.caller, count, 1);
  return sum.over(Ratio.of(count));
}
