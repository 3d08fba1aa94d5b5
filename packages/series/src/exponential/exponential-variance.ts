import { refuseSurplus } from '@stats/exact/read';
import { readSeries, type Series } from '../input/series.js';
import { type ExponentialOptions, readDecay } from './decay.js';
import { replaceBySpreads } from './spreads.js';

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
  const decay = readDecay('exponentialVariance', options);
  const series = readSeries('exponentialVariance', 'data', data);
  replaceBySpreads(series, decay, false);
  return series;
}
