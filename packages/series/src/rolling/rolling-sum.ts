import { refuseSurplus } from '@stats/exact/read';
import type { Series } from '../input/series.js';
import { WINDOW_SUM } from '../window/statistics.js';
import { sumSlider } from './grid/grid-sum.js';
import type { RollingOptions } from './options.js';
import { roll } from './roll.js';

/**
 * The `sum` of each window.
 *
 * @throws `StatisticsError` for a bad window, `minCount` or time.
 * @example
 * [...rollingSum([1e17, 1, 2, 3], 2)]; // => [NaN, 1e17, 3, 5]
 */
export function rollingSum(data: Series, window: number, options?: RollingOptions | null): Float64Array {
  refuseSurplus('rollingSum', arguments, 3);
  return roll('rollingSum', [data], window, options, (frame) => sumSlider(frame, WINDOW_SUM));
}
