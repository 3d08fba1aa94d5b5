import { readOptions } from '@stats/exact/core';
import type { Frame, Slider } from './frame.js';
import { seriesReader } from './reader.js';
import { slide } from './slide.js';
import { readWindow, type RollingOptions } from './window.js';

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
  const places = readWindow(caller, window, readOptions(caller, options, ['minCount', 'center']));
  const names = inputs.length > 1 ? ['x', 'y'] : ['data'];
  const readers = inputs.map((input, i) => seriesReader(caller, names[i], input));
  try {
    const series = readers[0].readAll();
    slide(series, places, start, readers[1]);
    return series;
  } finally {
    for (const reader of readers) reader.close();
  }
}
