import { refuseSurplus } from '@stats/exact/read';
import type { Series } from '../input/series.js';
import type { RollingOptions } from './options.js';
import { ExtremeSlider } from './order/extreme-slider.js';
import { roll } from './roll.js';

/**
 * The least value of each window.
 *
 * @throws `StatisticsError` for a bad window, `minCount` or time.
 * @example
 * [...rollingMin([3, 1, 4, 5], 2)]; // => [NaN, 1, 1, 4]
 */
export function rollingMin(data: Series, window: number, options?: RollingOptions | null): Float64Array {
  refuseSurplus('rollingMin', arguments, 3);
  return roll('rollingMin', [data], window, options, (frame) => new ExtremeSlider(frame, -1));
}
