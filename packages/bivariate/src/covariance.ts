import type { Numeric } from '@stats/exact';
import { evaluate } from './evaluate.js';
import { covarianceOf } from './formulas.js';

/**
 * The sample covariance: how two inputs vary together, with n − 1 in the divisor.
 *
 * @throws {@link StatisticsError} for unequal lengths or fewer than two pairs.
 * @example
 * covariance([1, 2, 3], [2, 4, 9]); // => 3.5
 */
export function covariance(x: Iterable<Numeric>, y: Iterable<Numeric>): number {
  return evaluate('covariance', covarianceOf, x, y);
}
