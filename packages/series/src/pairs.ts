import { CoMoments, correlation, covariance } from '@stats/bivariate';
import { refuseSurplus } from '@stats/exact/core';
import { roll, type Series } from './roll.js';
import type { Frame, Slider } from './slide.js';
import { CoSpreadSlider } from './sliders/co-spread.js';
import type { Exact, Running } from './sliders/exact-window.js';
import type { RollingOptions } from './window.js';

function sliderOf(name: 'covariance' | 'correlation', batch: Exact['batch']): (frame: Frame) => Slider {
  const start = (xs: Float64Array, ys: Float64Array): Running => {
    const all = new CoMoments().addAll(xs, ys);
    return { add: (x, y) => all.add(x, y), remove: (x, y) => all.remove(x, y), result: () => all[name]() };
  };
  return (frame) => new CoSpreadSlider(frame, { batch, start }, name === 'correlation');
}

/**
 * The `covariance` of each window of two series. A place with a gap in either series is
 * a gap in both. Windows are as for {@link rollingSum}.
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
  return roll('rollingCovariance', [x, y], window, options, sliderOf('covariance', covariance));
}

/**
 * The `correlation` of each window of two series, or NaN where one is constant. A place with a gap in either series is
 * a gap in both. Windows are as for {@link rollingSum}.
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
  return roll('rollingCorrelation', [x, y], window, options, sliderOf('correlation', correlation));
}
