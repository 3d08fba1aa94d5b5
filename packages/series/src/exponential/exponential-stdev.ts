import { refuseSurplus } from '@stats/exact/read';
import { readSeries, type Series } from '../input/series.js';
import { type ExponentialOptions, readDecay } from './decay.js';
import { replaceBySpreads } from './spreads.js';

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
  const decay = readDecay('exponentialStdev', options);
  const series = readSeries('exponentialStdev', 'data', data);
  replaceBySpreads(series, decay, true);
  return series;
}
