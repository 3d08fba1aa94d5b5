import { refuseSurplus } from '@stats/exact/read';
import type { Series } from '../input/series.js';
import { WINDOW_PVARIANCE } from '../window/statistics.js';
import { momentSlider } from './grid/grid-moments.js';
import type { RollingOptions } from './options.js';
import { roll } from './roll.js';

/**
 * The `pvariance` of each window.
 *
 * @throws `StatisticsError` for a bad window, `minCount` or time.
 * @example
 * [...rollingPvariance([1, 5, 7], 2)]; // => [NaN, 4, 1]
 */
export function rollingPvariance(
  data: Series,
  window: number,
  options?: RollingOptions | null,
): Float64Array {
  refuseSurplus('rollingPvariance', arguments, 3);
  return roll('rollingPvariance', [data], window, options, (frame) => momentSlider(frame, WINDOW_PVARIANCE));
}
