import type { Numeric } from '@stats/exact';
import { Ratio, toDouble } from '@stats/exact/arithmetic';
import { countAtMost } from '@stats/exact/order';
import { Column, hasNaN, readValues, refuseAllButIndex, requireCount } from '@stats/exact/read';

/**
 * The empirical distribution function: it gives the share of the values that are at most x. It keeps
 * a copy of the data, as numbers. A NaN in the data, or as x, gives NaN.
 *
 * @throws `StatisticsError` for no data.
 * @example
 * const shareUpTo = ecdf([12, 15, 15, 40]);
 * [11, 15, 40].map(shareUpTo); // => [0, 0.75, 1]
 */
export function ecdf(data: Iterable<Numeric>): (x: Numeric) => number {
  refuseAllButIndex('ecdf', arguments, 'it takes no weights, and gives a function, so write ecdf(data)(x)');
  const sorted = readValues('ecdf', 'data', data).doubles.sort();
  requireCount('ecdf', sorted.length, 1);
  const isUnordered = hasNaN(sorted);
  return function shareUpTo(given) {
    refuseAllButIndex('ecdf', arguments, 'for many points, use map()');
    const x = typeof given === 'number' ? given : toDouble(Ratio.of(new Column('ecdf', 'x').read(given)));
    return isUnordered || Number.isNaN(x) ? NaN : countAtMost(sorted, x) / sorted.length;
  };
}
