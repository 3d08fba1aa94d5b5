import type { Numeric, SumResult } from '@stats/exact';
import { Ratio, sumTo } from '@stats/exact/arithmetic';
import { Column, kindOf, readColumn, refuseAllButIndex, tagOf, valueAt } from '@stats/exact/read';
import { replaceByTotals } from './running-total.js';

const GAPS = 'replace each gap by 0 or, for numbers, use rollingSum(data, Infinity), which passes over gaps';

/**
 * The running total: entry i is the `sum` of the first i + 1 values. As in `sum`, `null` is refused
 * and NaN carries on. `rollingSum(data, Infinity)` passes over both.
 *
 * @example
 * [...cumulativeSum([0.1, 0.2, 0.3])]; // => [0.1, 0.30000000000000004, 0.6]
 */
export function cumulativeSum(data: Iterable<number>): Float64Array;
/**
 * With bigints, fractions or decimals in the data, the result is an array of the type that the `sum` of all of it has.
 *
 * @example
 * cumulativeSum(['1.10', '2.20', '0.10'].map((text) => new Decimal(text))).map(String); // => ['1.1', '3.3', '3.4']
 */
export function cumulativeSum<T extends Numeric>(
  data: Iterable<T>,
): [T] extends [number | boolean]
  ? Float64Array
  : SumResult<T>[] | (T extends number | boolean ? Float64Array : never);
// TypeScript takes the last signature for a callback, as in `rows.map(cumulativeSum)`.
export function cumulativeSum(data: Iterable<number>): Float64Array;
export function cumulativeSum(data: Iterable<Numeric>): unknown {
  refuseAllButIndex(
    'cumulativeSum',
    arguments,
    'it takes no weights; for a window, use rollingSum(data, window)',
    GAPS,
  );
  const column = new Column('cumulativeSum', 'data');
  column.gaps = GAPS;
  const values = readColumn(column, data);
  const { doubles } = values;
  // Even an empty typed array says what it would hold.
  if (column.isPlain() && !/^Big(Int|Uint)64Array$/.test(tagOf(data))) {
    replaceByTotals(doubles);
    return doubles.byteLength < doubles.buffer.byteLength ? doubles.slice() : doubles;
  }
  const kind = kindOf(column);
  let total = new Ratio(0n);
  return Array.from(doubles, (_, i) => sumTo(kind, (total = total.plus(Ratio.of(valueAt(values, i))))));
}
