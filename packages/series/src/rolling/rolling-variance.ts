import { refuseSurplus } from '@stats/exact/read';
import type { Series } from '../input/series.js';
import { WINDOW_VARIANCE } from '../window/statistics.js';
import { momentSlider } from './grid/grid-moments.js';
import type { RollingOptions } from './options.js';
import { roll } from './roll.js';

/**
 * The `variance` of each window, or NaN where it holds one value.
 *
 * @throws `StatisticsError` for a bad window, `minCount` or time.
 * @example
 * [...rollingVariance([1, 2, 6, 4], 3)]; // => [NaN, NaN, 7, 4]
 */
export function rollingVariance(data: Series, window: number, options?: RollingOptions | null): Float64Array {
  refuseSurplus('rollingVariance', arguments, 3);
  return roll('rollingVariance', [data], window, options, (frame) => momentSlider(frame, WINDOW_VARIANCE));
}
