import type { CallbackArguments, Named, Numeric, Result } from '@stats/exact';
import { Ratio, roundTo, toDouble } from '@stats/exact/arithmetic';
import { estimateElseExact, evaluate, exactTotal, quickSum } from '@stats/exact/moments';
import { Column, kindOf, readNamed, readOptional, refuseAllButIndex, requireCount } from '@stats/exact/read';
import { SIGNED_WEIGHTED_MEAN } from './weighted/mean.js';

/**
 * The arithmetic mean. It is the true mean rounded once, so it never overflows on the way, and the
 * mean of equal values is that value.
 *
 * @throws `StatisticsError` for no data.
 * @example
 * mean([0.1, 0.2, 0.3]); // => 0.2
 * mean([new Fraction(1, 3), new Fraction(1, 2)]).toFraction(); // => '5/12'
 */
export function mean<T extends Numeric = number>(data: Iterable<T>): Result<T> {
  refuseAllButIndex(
    'mean',
    arguments,
    'pass the values in one array; for weights, use weightedMean(data, weights), and to trim, trimmedMean(data, proportion)',
  );
  return estimateElseExact(data, estimateMean, meanInOwnType);
}

/**
 * The mean as a `number`, whatever the type of the data. Weights are relative and may be negative. They may also be passed as `{ weights }`.
 *
 * @throws `StatisticsError` for no data, unequal lengths, or weights that sum to zero.
 * @example
 * // The price of a litre, over three fills of 30, 10 and 40 litres
 * fmean([1.75, 2, 1.5], [30, 10, 40]); // => 1.65625
 */
export function fmean(
  data: Iterable<Numeric>,
  ...rest: [weights?: Named<'weights', Iterable<Numeric>>] | CallbackArguments
): number {
  const weights = readNamed('fmean', 'weights', readOptional('fmean', data, rest));
  if (weights !== undefined) return evaluate(SIGNED_WEIGHTED_MEAN, data, weights);
  return estimateElseExact(data, estimateMean, meanAsNumber);
}

function estimateMean(data: unknown): number {
  return quickSum(data, true);
}

function meanInOwnType<T>(data: Iterable<T>): Result<T> {
  const column = new Column('mean', 'data');
  const exact = exactMean(column, data);
  return roundTo(kindOf<T>(column), exact);
}

function meanAsNumber(data: unknown): number {
  return toDouble(exactMean(new Column('fmean', 'data'), data));
}

function exactMean(column: Column, data: unknown): Ratio {
  const [count, total] = exactTotal(column, data);
  requireCount(column.caller, count, 1);
  return total.over(Ratio.of(count));
}
