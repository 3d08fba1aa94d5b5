import { refuseSurplus } from '@stats/exact/read';
import type { Series } from '../input/series.js';
import { WINDOW_PSTDEV } from '../window/statistics.js';
import { momentSlider } from './grid/grid-moments.js';
import type { RollingOptions } from './options.js';
import { roll } from './roll.js';

/**
 * The `pstdev` of each window.
 *
 * @throws `StatisticsError` for a bad window, `minCount` or time.
 * @example
 * [...rollingPstdev([1, 5, 7], 2)]; // => [NaN, 2, 1]
 */
export function rollingPstdev(data: Series, window: number, options?: RollingOptions | null): Float64Array {
  refuseSurplus('rollingPstdev', arguments, 3);
  return roll('rollingPstdev', [data], window, options, (frame) => momentSlider(frame, WINDOW_PSTDEV));
}
