import type { Numeric, PercentileOptions } from '@stats/exact';
import { readMethod, readShare } from '@stats/exact/order';
import { readOptions, refuseSurplus } from '@stats/exact/read';
import { type Series, SET_MIN_COUNT } from '../input/series.js';
import { ROLLING_KEYS, type RollingOptions } from './options.js';
import { quantileSlider } from './order/quantile-slider.js';
import { roll } from './roll.js';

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
  const given = readOptions(caller, options, [...ROLLING_KEYS, 'method'], SET_MIN_COUNT);
  const share = readShare(caller, 'p', p, 1);
  const method = readMethod(caller, given.method);
  const windowOptions = Object.fromEntries(ROLLING_KEYS.map((key) => [key, given[key]]));
  return roll(caller, [data], window, windowOptions, (frame) => quantileSlider(frame, share, method));
}
