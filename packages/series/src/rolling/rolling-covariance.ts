import { refuseSurplus } from '@stats/exact/read';
import type { Series } from '../input/series.js';
import { WINDOW_COVARIANCE } from '../window/statistics.js';
import { momentSlider } from './grid/grid-moments.js';
import type { RollingOptions } from './options.js';
import { roll } from './roll.js';

/**
 * The `covariance` of each window of two series. A place with a gap in either series is
 * a gap in both.
 *
 * @throws `StatisticsError` for unequal lengths, or a bad window or `minCount`.
 * @example
 * [...rollingCovariance([1, 2, 3, 4], [2, 4, 9, 4], 3)]; // => [NaN, NaN, 3.5, 0]
 */
export function rollingCovariance(
  x: Series,
  y: Series,
  window: number,
  options?: RollingOptions | null,
): Float64Array {
  refuseSurplus('rollingCovariance', arguments, 4);
  return roll('rollingCovariance', [x, y], window, options, (frame) =>
    momentSlider(frame, WINDOW_COVARIANCE),
  );
}
