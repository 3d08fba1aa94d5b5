import { refuseSurplus } from '@stats/exact/core';
import type { Frame, Slider } from './frame.js';
import { roll, type Series } from './roll.js';
import { momentSlider } from './sliders/moment-slider.js';
import { CORRELATION, COVARIANCE } from './window-sums.js';
import type { RollingOptions } from './window.js';

const covarianceSlider = (frame: Frame): Slider =>
  momentSlider(frame, { ddof: 1, isRoot: false }, COVARIANCE);

const correlationSlider = (frame: Frame): Slider => momentSlider(frame, 'correlation', CORRELATION);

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
  return roll('rollingCovariance', [x, y], window, options, covarianceSlider);
}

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
  return roll('rollingCorrelation', [x, y], window, options, correlationSlider);
}
