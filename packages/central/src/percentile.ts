import type { Numeric, PercentileOptions, Result } from '@stats/exact';
import {
  readOrdered,
  readPercentage,
  readPercentileMethod,
  refuseSurplus,
  roundPoint,
} from '@stats/exact/core';

const CALLER = 'percentile';

/**
 * The value below which `q` percent of the data lies, as NumPy defines it. `q` means the decimal
 * that it prints as, so 99.9 is exactly 999/1000. A larger `q` never gives a smaller result.
 *
 * @throws {@link StatisticsError} for no data, an unknown method, or a `q` outside 0 to 100.
 * @example
 * percentile([1, 2, 3, 4, 5], 90); // => 4.6
 */
export function percentile<T extends Numeric>(
  data: Iterable<T>,
  q: Numeric,
  options?: PercentileOptions | null,
): Result<T>;
/**
 * Several percentiles, for little more than the cost of one.
 *
 * @example
 * percentile([1, 2, 3, 4, 5], [10, 90], { method: 'nearest' }); // => [1, 5]
 */
export function percentile<T extends Numeric>(
  data: Iterable<T>,
  q: Iterable<Numeric>,
  options?: PercentileOptions | null,
): Result<T>[];
export function percentile(data: unknown, q: unknown, options?: PercentileOptions | null): unknown {
  refuseSurplus(CALLER, arguments, 3);
  const locate = readPercentileMethod(CALLER, options);
  const isList = typeof q === 'object' && Symbol.iterator in Object(q);
  const percentages = isList
    ? Array.from(q as Iterable<unknown>, (each, i) => readPercentage(CALLER, `q[${i}]`, each))
    : [readPercentage(CALLER, 'q', q)];
  const { kind, count, at } = readOrdered(CALLER, data);
  const results = percentages.map((each) => roundPoint(kind, locate(each, count, at)));
  return isList ? results : results[0];
}
