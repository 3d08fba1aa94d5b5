import type { Numeric, PercentileOptions } from '@stats/exact';
import { placeOf, readMethod, readOptions, readShare, refuseSurplus, type Share } from '@stats/exact/core';
import type { Frame, Slider } from './frame.js';
import { SET_MIN_COUNT } from './reader.js';
import { roll, type Series } from './roll.js';
import { ExtremeSlider } from './sliders/extreme.js';
import { quantileSlider } from './sliders/quantile.js';
import type { RollingOptions } from './window.js';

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

/**
 * The `median` of each window, which a spike hardly moves.
 *
 * @throws `StatisticsError` for a bad window, `minCount` or time.
 * @example
 * [...rollingMedian([1, 2, 900, 4, 5], 3, { center: true })]; // => [NaN, 2, 4, 5, NaN]
 */
export function rollingMedian(data: Series, window: number, options?: RollingOptions | null): Float64Array {
  refuseSurplus('rollingMedian', arguments, 3);
  return roll('rollingMedian', [data], window, options, sliderOf('rollingMedian', [1, 2], 'linear'));
}

/**
 * The `quantile` of each window at a share `p` from 0 to 1.
 *
 * @throws `StatisticsError` for a bad window or `minCount`, an unknown method, or a `p` outside 0 to 1.
 * @example
 * [...rollingQuantile([1, 5, 3, 9], 3, 0.75)]; // => [NaN, NaN, 4, 7]
 */
export function rollingQuantile(
  data: Series,
  window: number,
  p: Numeric,
  options?: (RollingOptions & PercentileOptions) | null,
): Float64Array {
  const caller = 'rollingQuantile';
  refuseSurplus(caller, arguments, 4);
  const { method, minCount, center, times } = readOptions(
    caller,
    options,
    ['minCount', 'center', 'times', 'method'],
    SET_MIN_COUNT,
  );
  return roll(
    caller,
    [data],
    window,
    { minCount, center, times },
    sliderOf(caller, readShare(caller, 'p', p, 1), method),
  );
}

function sliderOf(caller: string, share: Share, name: unknown): (frame: Frame) => Slider {
  const method = readMethod(caller, name);
  return (frame) => quantileSlider(frame, (count) => placeOf(method, share, count));
}
