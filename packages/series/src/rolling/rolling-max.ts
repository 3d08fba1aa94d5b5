import { refuseSurplus } from '@stats/exact/read';
import type { Series } from '../input/series.js';
import type { RollingOptions } from './options.js';
import { ExtremeSlider } from './order/extreme-slider.js';
import { roll } from './roll.js';

/**
 * The greatest value of each window.
 *
 * @throws `StatisticsError` for a bad window, `minCount` or time.
 * @example
 * [...rollingMax([3, 1, 4, 2], Infinity)]; // => [3, 3, 4, 4]
 */
export function rollingMax(data: Series, window: number, options?: RollingOptions | null): Float64Array {
  refuseSurplus('rollingMax', arguments, 3);
  return roll('rollingMax', [data], window, options, (frame) => new ExtremeSlider(frame, 1));
}
