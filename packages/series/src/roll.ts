import { readOptions, requireSameLength } from '@stats/exact/core';
import type { Frame, Slider } from './frame.js';
import { Reader, SET_MIN_COUNT, shareGaps } from './reader.js';
import { slide } from './slide.js';
import { slideByTime } from './time-frame.js';
import { readTimeWindow, readWindow, type RollingOptions } from './window.js';

/**
 * Numbers in order, such as one for each day. `null`, `undefined` and NaN are gaps: they take a place
 * and hold no value.
 *
 * @example
 * const rain: Series = [2, null, 4];
 * [...rollingSum(rain, 2, { minCount: 1 })]; // => [2, 2, 4]
 */
export type Series = Iterable<number | null | undefined>;

/** A rolling statistic of one series, or of two. The window and options are checked before any data is read. */
export function roll(
  caller: string,
  inputs: [data: unknown] | [x: unknown, y: unknown],
  window: unknown,
  options: RollingOptions | null | undefined,
  start: (frame: Frame) => Slider,
): Float64Array {
  const given = readOptions(caller, options, ['minCount', 'center', 'times'], SET_MIN_COUNT);
  const extent =
    given.times == null ? readWindow(caller, window, given) : readTimeWindow(caller, window, given);
  const names = inputs.length > 1 ? ['x', 'y'] : ['data'];
  const readers = inputs.map((input, i) => new Reader(caller, names[i], input));
  try {
    const x = readers[0].readAll();
    if (!('times' in extent)) {
      slide(x, extent, start, readers[1]);
      return x;
    }
    requireSameLength(caller, [names[0], x.length], ['times', extent.times.length]);
    const y = readers[1]?.readAll() ?? x;
    requireSameLength(caller, ['x', x.length], ['y', y.length]);
    if (y !== x) shareGaps(x, y, 0, x.length);
    return slideByTime(x, y, extent, start);
  } finally {
    for (const reader of readers) reader.close();
  }
}
