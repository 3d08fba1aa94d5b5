import { exactTotal } from './accumulate/total.js';
import { tagOf } from './errors.js';
import { quickSum } from './estimate/sum.js';
import { estimateElseExact } from './evaluate/estimate-else-exact.js';
import { sumTo } from './number-types/kind.js';
import { Column, kindOf } from './read/column.js';
import { refuseAllButIndex } from './read/surplus.js';
import type { Numeric, SumResult } from './types.js';

/**
 * The sum: correctly rounded for numbers, and exact for bigints, fractions and decimals.
 * No data gives the number 0, as no value shows the type. To keep one, start from its zero, as in `sum([0n, ...counts])`.
 *
 * @example
 * sum([0.1, 0.2, 0.3]); // => 0.6
 * sum([1e308, 1e308, -1e308]); // => 1e308
 * sum([2n ** 64n, 1n]); // => 18446744073709551617n
 */
export function sum<T extends Numeric = number>(data: Iterable<T>): SumResult<T> {
  refuseAllButIndex('sum', arguments, 'it takes no weights; pass all of the values in one array');
  return estimateElseExact(data, estimateSum, exactSum);
}

const estimateSum = (data: unknown): number => quickSum(data, false);

function exactSum<T>(data: Iterable<T>): SumResult<T> {
  const column = new Column('sum', 'data');
  const [, total] = exactTotal(column, data);
  // Even an empty typed array says what it would hold.
  if (/^Big(Int|Uint)64Array$/.test(tagOf(data))) column.exact = 'bigint';
  return sumTo(kindOf<T>(column), total);
}
