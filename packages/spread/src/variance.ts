import type { CallbackArguments, Mixed, Named, Numeric, Result, RootResult } from '@stats/exact';
import { evaluate } from '@stats/exact/moments';
import { readOptional } from '@stats/exact/read';
import { about, DIVISORS, PSTDEV, PVARIANCE, STDEV, VARIANCE } from './second-moment.js';

/**
 * The sample variance, with n − 1 in the divisor: an unbiased estimate of a population's variance.
 * With `xbar` or `{ xbar }`, it is the second moment about that point; passing the mean saves no time.
 *
 * @throws `StatisticsError` for fewer than two values, or a centre of 0 or 1 that is not the mean and is not named. That may be an index or a `ddof`.
 * @example
 * variance([1, 2, 6]); // => 7
 * variance([1e15 + 1, 1e15 + 2, 1e15 + 6]); // => 7
 */
export function variance<T extends Numeric = number, C extends Exclude<Numeric, boolean> = number>(
  data: Iterable<T>,
  ...rest: [xbar?: Named<'xbar', C>] | CallbackArguments
): Result<Mixed<T, C>> {
  return evaluate(
    about(VARIANCE, readOptional('variance', data, rest, DIVISORS)),
    data as Iterable<Mixed<T, C>>,
  );
}

/**
 * The variance of a whole population, with n in the divisor. With `mu` or `{ mu }`, it is the second moment
 * about that point.
 *
 * @throws `StatisticsError` for no data, or for a centre that {@link variance} refuses.
 * @example
 * pvariance([2, 4, 4, 4, 5, 5, 7, 9]); // => 4
 * pvariance([3, 4], { mu: 0 }); // => 12.5
 */
export function pvariance<T extends Numeric = number, C extends Exclude<Numeric, boolean> = number>(
  data: Iterable<T>,
  ...rest: [mu?: Named<'mu', C>] | CallbackArguments
): Result<Mixed<T, C>> {
  return evaluate(
    about(PVARIANCE, readOptional('pvariance', data, rest, DIVISORS)),
    data as Iterable<Mixed<T, C>>,
  );
}

/**
 * The sample standard deviation: the square root of the exact {@link variance}, rounded once.
 *
 * @throws `StatisticsError` for fewer than two values.
 * @example
 * stdev([1, 3, 5]); // => 2
 * stdev([1e200, 3e200]); // => 1.414213562373095e200
 */
export function stdev<T extends Numeric = number, C extends Exclude<Numeric, boolean> = number>(
  data: Iterable<T>,
  ...rest: [xbar?: Named<'xbar', C>] | CallbackArguments
): RootResult<Mixed<T, C>> {
  return evaluate(about(STDEV, readOptional('stdev', data, rest, DIVISORS)), data as Iterable<Mixed<T, C>>);
}

/**
 * The standard deviation of a whole population: the square root of the exact {@link pvariance},
 * rounded once.
 *
 * @throws `StatisticsError` for no data.
 * @example
 * pstdev([2, 4, 4, 4, 5, 5, 7, 9]); // => 2
 */
export function pstdev<T extends Numeric = number, C extends Exclude<Numeric, boolean> = number>(
  data: Iterable<T>,
  ...rest: [mu?: Named<'mu', C>] | CallbackArguments
): RootResult<Mixed<T, C>> {
  return evaluate(about(PSTDEV, readOptional('pstdev', data, rest, DIVISORS)), data as Iterable<Mixed<T, C>>);
}
