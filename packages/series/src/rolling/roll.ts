import { readOptions, requireSameLength } from '@stats/exact/read';
import { hasClock, requireTimeForEach } from '../input/clock.js';
import { readSeries, SET_MIN_COUNT } from '../input/series.js';
import { rollByPlaces } from './frames/by-places.js';
import { rollByTime } from './frames/by-time.js';
import type { Frame, Slider } from './frames/frame.js';
import { readTimeWindow, readWindow, ROLLING_KEYS, type RollingOptions } from './options.js';

/** A rolling statistic of one series, or of two. The window and options are checked before any data is read. */
export function roll(
  caller: string,
  inputs: [data: unknown] | [x: unknown, y: unknown],
  window: unknown,
  options: RollingOptions | null | undefined,
  sliderFor: (frame: Frame) => Slider,
): Float64Array {
  const given = readOptions(caller, options, ROLLING_KEYS, SET_MIN_COUNT);
  const extent = hasClock(given) ? readTimeWindow(caller, window, given) : readWindow(caller, window, given);
  const name = inputs.length > 1 ? 'x' : 'data';
  const x = readSeries(caller, name, inputs[0]);
  const y = inputs.length > 1 ? readSeries(caller, 'y', inputs[1]) : x;
  requireSameLength(caller, [name, x.length], ['y', y.length]);
  if (y !== x) shareGaps(x, y);
  if (!('times' in extent)) return rollByPlaces(x, y, extent, sliderFor);
  requireTimeForEach(caller, name, x, extent);
  return rollByTime(x, y, extent, sliderFor);
}

/** Makes a gap in either series a gap in both. */
function shareGaps(x: Float64Array, y: Float64Array): void {
  for (let i = 0; i < x.length; i++) if (Number.isNaN(x[i]) || Number.isNaN(y[i])) x[i] = y[i] = NaN;
}
