import { refuseSurplus } from '@stats/exact/core';
import { readSeries, type Series } from '../input/series.js';
import { type ExponentialOptions, readDecay } from './decay.js';
import { replaceByMeans } from './means.js';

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
  const decay = readDecay('exponentialMean', options);
  const series = readSeries('exponentialMean', 'data', data);
  replaceByMeans(series, decay);
  return series;
}
