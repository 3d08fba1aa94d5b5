import type { KnownLength, Mixed, Numeric, PercentileMethod, Result, ResultsFor } from '@stats/exact';
import { Ratio } from '@stats/exact/arithmetic';
import { placeOf, readMethod, readShares, roundPoint } from '@stats/exact/order';
import { readOptions, readWeighted } from '@stats/exact/read';
import { exactMidpoint } from '../median.js';
import { WeightedOrder } from './order.js';

const CALLER = 'weightedQuantile';

/**
 * Options of {@link weightedQuantile}.
 *
 * @example
 * weightedQuantile([1, 2], [1, 1], 0.5, { method: 'inverted_cdf' }); // => 1
 */
export interface WeightedQuantileOptions {
  /**
   * `'inverted_cdf'` gives the least value at which the running weight reaches p times the total.
   * `'averaged_inverted_cdf'`, the default, gives the mean of that value and the next where the two are equal.
   * The other methods of `quantile` need whole weights, and give its result for the repeated data.
   */
  method?: PercentileMethod | null;
}

/** The arguments of {@link weightedQuantile}: data and weights or a `Map`, then `p` and the options. */
type Arguments<T, W, P> =
  | [data: Iterable<T>, weights: Iterable<W>, p: P, options?: WeightedQuantileOptions | null]
  | [map: ReadonlyMap<T, W>, p: P, options?: WeightedQuantileOptions | null];

/**
 * The value below which a share `p` of the weight lies. The weights may be counts, shares or survey
 * weights. Decimal weights balance as you would expect: `[0.1, 0.4, 0.5]` splits the data as `[1, 4, 5]` does.
 *
 * The default method, `'averaged_inverted_cdf'`, is not that of {@link quantile}. With whole weights,
 * `{ method: 'linear' }` gives what `quantile` does for the repeated data.
 *
 * @throws `StatisticsError` for unequal lengths, a negative or non-finite weight, no weight, an
 * unknown method, a method that needs whole weights and has none, or a `p` outside 0 to 1.
 * @example
 * weightedQuantile([10, 20, 30], [0.1, 0.4, 0.5], 0.25); // => 20
 * weightedQuantile([10, 20, 40, 80], [2, 1, 3, 1], 0.9); // => 80
 * weightedQuantile([10, 20, 40, 80], [2, 1, 3, 1], 0.9, { method: 'linear' }); // => 56
 */
export function weightedQuantile<T extends Numeric = number, W extends Numeric = number>(
  ...args: Arguments<T, W, Numeric>
): Result<Mixed<T, W>>;
// With a list that is written out and destructured, or a tuple, each result is known to be there.
export function weightedQuantile<
  Shares extends readonly Numeric[],
  T extends Numeric = number,
  W extends Numeric = number,
>(
  data: Iterable<T>,
  weights: Iterable<W>,
  p: KnownLength<Shares>,
  options?: WeightedQuantileOptions | null,
): ResultsFor<Shares, Result<Mixed<T, W>>>;
export function weightedQuantile<
  Shares extends readonly Numeric[],
  T extends Numeric = number,
  W extends Numeric = number,
>(
  map: ReadonlyMap<T, W>,
  p: KnownLength<Shares>,
  options?: WeightedQuantileOptions | null,
): ResultsFor<Shares, Result<Mixed<T, W>>>;
/**
 * Several weighted quantiles, for little more than the cost of one.
 *
 * @example
 * weightedQuantile(new Map([[10, 0.1], [20, 0.4], [30, 0.5]]), [0.1, 0.5]); // => [15, 25]
 */
export function weightedQuantile<T extends Numeric = number, W extends Numeric = number>(
  ...args: Arguments<T, W, Iterable<Numeric>>
): Result<Mixed<T, W>>[];
export function weightedQuantile(...args: Arguments<Numeric, Numeric, unknown>): unknown {
  const [data, weights, p, options] = readWeighted(CALLER, args, 2);
  const { method } = readOptions(CALLER, options as WeightedQuantileOptions | undefined, ['method']);
  const name = method ?? 'averaged_inverted_cdf';
  const rule = readMethod(CALLER, name);
  const forEachShare = readShares(CALLER, 'p', p, 1);
  const order = new WeightedOrder(CALLER, data, weights);
  if (name === 'inverted_cdf' || name === 'averaged_inverted_cdf') {
    return forEachShare(([part, whole]) => {
      const [low, high] = order.split(new Ratio(BigInt(part), BigInt(whole)));
      return exactMidpoint(order.kind, low.value, name === 'inverted_cdf' ? low.value : high.value);
    });
  }
  const count = order.repeatedCount("only 'inverted_cdf' and 'averaged_inverted_cdf' take other weights");
  return forEachShare((share) => {
    const { rank, part, whole } = placeOf(rule, share, count);
    return roundPoint(order.kind, { ...order.neighbours(rank), part, whole });
  });
}
