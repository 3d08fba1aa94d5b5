import { readMethod } from '@stats/exact/order';
import { refuseSurplus } from '@stats/exact/read';
import type { Series } from '../input/series.js';
import type { RollingOptions } from './options.js';
import { quantileSlider } from './order/quantile-slider.js';
import { roll } from './roll.js';

/**
 * The `median` of each window, which a spike hardly moves.
 *
 * @throws `StatisticsError` for a bad window, `minCount` or time.
 * @example
 * [...rollingMedian([1, 2, 900, 4, 5], 3, { center: true })]; // => [NaN, 2, 4, 5, NaN]
 */
export function rollingMedian(data: Series, window: number, options?: RollingOptions | null): Float64Array {
  refuseSurplus('rollingMedian', arguments, 3);
  const method = readMethod('rollingMedian', 'linear');
  return roll('rollingMedian', [data], window, options, (frame) => quantileSlider(frame, [1, 2], method));
}
