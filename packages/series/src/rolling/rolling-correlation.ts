import { refuseSurplus } from '@stats/exact/read';
import type { Series } from '../input/series.js';
import { WINDOW_CORRELATION } from '../window/statistics.js';
import { momentSlider } from './grid/grid-moments.js';
import type { RollingOptions } from './options.js';
import { roll } from './roll.js';

/**
 * The `correlation` of each window of two series, or NaN where one is constant. A place with a gap in either series is
 * a gap in both.
 *
 * @throws `StatisticsError` for unequal lengths, or a bad window or `minCount`.
 * @example
 * [...rollingCorrelation([1, 2, 3, 4], [5, 7, 4, 4], 2)]; // => [NaN, 1, -1, NaN]
 */
export function rollingCorrelation(
  x: Series,
  y: Series,
  window: number,
  options?: RollingOptions | null,
): Float64Array {
  refuseSurplus('rollingCorrelation', arguments, 4);
  return roll('rollingCorrelation', [x, y], window, options, (frame) =>
    momentSlider(frame, WINDOW_CORRELATION),
  );
}
