import { refuseSurplus } from '@stats/exact/read';
import type { Series } from '../input/series.js';
import { WINDOW_MEAN } from '../window/statistics.js';
import { sumSlider } from './grid/grid-sum.js';
import type { RollingOptions } from './options.js';
import { roll } from './roll.js';

/**
 * The `mean` of each window: the moving average.
 *
 * @throws `StatisticsError` for a bad window, `minCount` or time.
 * @example
 * [...rollingMean([1, 3, null, 8], 2, { minCount: 1 })]; // => [1, 2, 3, 8]
 */
export function rollingMean(data: Series, window: number, options?: RollingOptions | null): Float64Array {
  refuseSurplus('rollingMean', arguments, 3);
  return roll('rollingMean', [data], window, options, (frame) => sumSlider(frame, WINDOW_MEAN));
}
