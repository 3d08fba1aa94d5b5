import { refuseSurplus } from '@stats/exact/core';
import { Reader } from '../reader.js';
import type { Series } from '../roll.js';
import { type Decay, type ExponentialOptions, readDecay } from './decay.js';
import { replaceByMeans } from './means.js';
import { replaceBySpreads } from './spreads.js';

/**
 * The exponentially weighted moving average, as pandas' `ewm().mean()` gives it. A gap takes a place, and its entry
 * repeats the one before. For data from 1e-150 to 1e150 in size, an entry is within 4e-15 times the weighted mean of |x|.
 * Constant data gives that constant.
 *
 * @throws `StatisticsError` for an `alpha`, `span` or `halfLife` that is out of range.
 * @example
 * [...exponentialMean([1, 4, null, 13], { halfLife: 1 })]; // ≈ [1, 3, 3, 10.2727]
 */
export function exponentialMean(data: Series, options: ExponentialOptions): Float64Array {
  refuseSurplus('exponentialMean', arguments, 2);
  return entriesOf('exponentialMean', data, options, replaceByMeans);
}

/**
 * The variance with the weights of {@link exponentialMean}, taken as reliability weights, as pandas' `ewm().var()` gives
 * it. It is NaN until two values have weight. Its root has the error bound of {@link exponentialStdev}, for data from 1e-150
 * to 1e150 in size.
 *
 * @throws `StatisticsError` for an `alpha`, `span` or `halfLife` that is out of range.
 * @example
 * [...exponentialVariance([1, 5, 5], { alpha: 0.5 })].slice(1); // ≈ [8, 3.42857]
 */
export function exponentialVariance(data: Series, options: ExponentialOptions): Float64Array {
  refuseSurplus('exponentialVariance', arguments, 2);
  return entriesOf('exponentialVariance', data, options, (series, decay) =>
    replaceBySpreads(series, decay, false),
  );
}

/**
 * The square root of {@link exponentialVariance}. For data from 1e-150 to 1e150 in size, an entry is within 1e-11 of
 * itself, plus 1e-25 times the weighted mean of |x|. So data far from zero loses nothing. Constant data gives 0.
 *
 * @throws `StatisticsError` for an `alpha`, `span` or `halfLife` that is out of range.
 * @example
 * exponentialStdev([1e15 + 1, 1e15 + 5, 1e15 + 5], { alpha: 0.5 })[2]; // ≈ 1.85164
 */
export function exponentialStdev(data: Series, options: ExponentialOptions): Float64Array {
  refuseSurplus('exponentialStdev', arguments, 2);
  return entriesOf('exponentialStdev', data, options, (series, decay) =>
    replaceBySpreads(series, decay, true),
  );
}

function entriesOf(
  caller: string,
  data: Series,
  options: ExponentialOptions,
  replace: (series: Float64Array, decay: Decay) => void,
): Float64Array {
  const decay = readDecay(caller, options);
  const reader = new Reader(caller, 'data', data);
  try {
    const series = reader.readAll();
    replace(series, decay);
    return series;
  } finally {
    reader.close();
  }
}
