import { refuseSurplus } from '@stats/exact/core';
import type { Frame, Slider } from './frame.js';
import { roll, type Series } from './roll.js';
import { EstimatingSlider } from './sliders/estimating.js';
import { ExactWindow } from './sliders/exact-window.js';
import { GridSum } from './sliders/grid-sum.js';
import { RegisterSum } from './sliders/register-sum.js';
import { MEAN, TOTAL } from './window-sums.js';
import type { RollingOptions } from './window.js';

const sumSlider = (frame: Frame): Slider =>
  new EstimatingSlider(
    frame,
    new GridSum(frame, false),
    new RegisterSum(frame, false),
    new ExactWindow(frame, TOTAL),
  );

const meanSlider = (frame: Frame): Slider =>
  new EstimatingSlider(
    frame,
    new GridSum(frame, true),
    new RegisterSum(frame, true),
    new ExactWindow(frame, MEAN),
  );

/**
 * The `sum` of each window.
 *
 * @throws `StatisticsError` for a bad window, `minCount` or time.
 * @example
 * [...rollingSum([1e17, 1, 2, 3], 2)]; // => [NaN, 1e17, 3, 5]
 */
export function rollingSum(data: Series, window: number, options?: RollingOptions | null): Float64Array {
  refuseSurplus('rollingSum', arguments, 3);
  return roll('rollingSum', [data], window, options, sumSlider);
}

/**
 * The `mean` of each window: the moving average.
 *
 * @throws `StatisticsError` for a bad window, `minCount` or time.
 * @example
 * [...rollingMean([1, 3, null, 8], 2, { minCount: 1 })]; // => [1, 2, 3, 8]
 */
export function rollingMean(data: Series, window: number, options?: RollingOptions | null): Float64Array {
  refuseSurplus('rollingMean', arguments, 3);
  return roll('rollingMean', [data], window, options, meanSlider);
}
