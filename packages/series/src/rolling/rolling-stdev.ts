import { refuseSurplus } from '@stats/exact/read';
import type { Series } from '../input/series.js';
import { WINDOW_STDEV } from '../window/statistics.js';
import { momentSlider } from './grid/grid-moments.js';
import type { RollingOptions } from './options.js';
import { roll } from './roll.js';

/**
 * The `stdev` of each window, or NaN where it holds one value.
 *
 * @throws `StatisticsError` for a bad window, `minCount` or time.
 * @example
 * [...rollingStdev([1e17, 1, 3, 5, 7], 3)].slice(3); // => [2, 2]
 */
export function rollingStdev(data: Series, window: number, options?: RollingOptions | null): Float64Array {
  refuseSurplus('rollingStdev', arguments, 3);
  return roll('rollingStdev', [data], window, options, (frame) => momentSlider(frame, WINDOW_STDEV));
}
