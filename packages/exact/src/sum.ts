import { SUM } from './accumulate/plan.js';
import { exactSums } from './accumulate/summation.js';
import { tagOf } from './errors.js';
import { quickSum } from './estimate/sum.js';
import { Column, kindOf } from './read/column.js';
import { sumTo } from './round/kind.js';
import type { Numeric, SumResult } from './types.js';

/**
 * The sum: correctly rounded for numbers, and exact for bigints, fractions and decimals.
 * No data gives 0.
 *
 * @example
 * sum([0.1, 0.2, 0.3]); // => 0.6
 * sum([1e308, 1e308, -1e308]); // => 1e308
 * sum([2n ** 64n, 1n]); // => 18446744073709551617n
 */
export function sum<T extends Numeric>(data: Iterable<T>): SumResult<T> {
  const quick = quickSum(data, false);
  if (!Number.isNaN(quick)) return quick as SumResult<T>;
  const column = new Column('sum', 'data');
  const [, total] = exactSums(SUM, [column], [data]);
  // Even an empty typed array says what it would hold.
  if (/^Big(Int|Uint)64Array$/.test(tagOf(data))) column.exact = 'bigint';
  return sumTo(kindOf(column), total) as SumResult<T>;
}
