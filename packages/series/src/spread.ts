import { refuseSurplus } from '@stats/exact/core';
import type { Frame, Slider } from './frame.js';
import { roll, type Series } from './roll.js';
import { momentSlider } from './sliders/moment-slider.js';
import { spreadSpec } from './window-sums.js';
import type { RollingOptions } from './window.js';

function sliderOf(form: { ddof: 0 | 1; isRoot: boolean }): (frame: Frame) => Slider {
  return (frame) => momentSlider(frame, form, spreadSpec(form.ddof, form.isRoot));
}

/**
 * The `variance` of each window, or NaN where it holds one value.
 *
 * @throws `StatisticsError` for a bad window, `minCount` or time.
 * @example
 * [...rollingVariance([1, 2, 6, 4], 3)]; // => [NaN, NaN, 7, 4]
 */
export function rollingVariance(data: Series, window: number, options?: RollingOptions | null): Float64Array {
  refuseSurplus('rollingVariance', arguments, 3);
  return roll('rollingVariance', [data], window, options, sliderOf({ ddof: 1, isRoot: false }));
}

/**
 * The `pvariance` of each window.
 *
 * @throws `StatisticsError` for a bad window, `minCount` or time.
 * @example
 * [...rollingPvariance([1, 5, 7], 2)]; // => [NaN, 4, 1]
 */
export function rollingPvariance(
  data: Series,
  window: number,
  options?: RollingOptions | null,
): Float64Array {
  refuseSurplus('rollingPvariance', arguments, 3);
  return roll('rollingPvariance', [data], window, options, sliderOf({ ddof: 0, isRoot: false }));
}

/**
 * The `stdev` of each window, or NaN where it holds one value.
 *
 * @throws `StatisticsError` for a bad window, `minCount` or time.
 * @example
 * [...rollingStdev([1e17, 1, 3, 5, 7], 3)].slice(3); // => [2, 2]
 */
export function rollingStdev(data: Series, window: number, options?: RollingOptions | null): Float64Array {
  refuseSurplus('rollingStdev', arguments, 3);
  return roll('rollingStdev', [data], window, options, sliderOf({ ddof: 1, isRoot: true }));
}

/**
 * The `pstdev` of each window.
 *
 * @throws `StatisticsError` for a bad window, `minCount` or time.
 * @example
 * [...rollingPstdev([1, 5, 7], 2)]; // => [NaN, 2, 1]
 */
export function rollingPstdev(data: Series, window: number, options?: RollingOptions | null): Float64Array {
  refuseSurplus('rollingPstdev', arguments, 3);
  return roll('rollingPstdev', [data], window, options, sliderOf({ ddof: 0, isRoot: true }));
}
