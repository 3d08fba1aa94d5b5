import type { Numeric } from '@stats/exact';
import { evaluate } from '@stats/exact/moments';
import { refuseSurplus } from '@stats/exact/read';
import { COVARIANCE } from './formulas.js';

/**
 * The sample covariance: how two inputs vary together, with n − 1 in the divisor.
 *
 * @throws `StatisticsError` for unequal lengths or fewer than two pairs.
 * @example
 * covariance([1, 2, 3], [2, 4, 9]); // => 3.5
 */
export function covariance(x: Iterable<Numeric>, y: Iterable<Numeric>): number {
  refuseSurplus('covariance', arguments, 2, 'it always divides by n − 1, so for n multiply by (n − 1) / n');
  return evaluate(COVARIANCE, x, y);
}
