// The window logic: it lines the places up in a frame, for a slider to turn into entries.
import { requireSameLength } from '@stats/exact/core';
import type { Reader } from './reader.js';
import type { Window } from './window.js';

/** New places in each fill of a frame, unless the window is longer. */
const CHUNK = 4096;

/**
 * A stretch of the series, with NaN for a gap. The window at place i is the `size` places that end
 * there, or as many as the frame has.
 */
export interface Frame {
  readonly x: Float64Array;
  /** The second series, with its gaps in the same places; or `x` again. */
  readonly y: Float64Array;
  readonly size: number;
  readonly minCount: number;
}

/** One statistic's way of moving a window along. */
export interface Slider {
  /**
   * Writes the entry of each place from `from` to before `to` at the same index of `entries`. The
   * calls follow on from each other: the frame's first `from` places are the last of the call before.
   */
  run(from: number, to: number, entries: Float64Array): void;
}

/** Replaces each value of `series` by its entry, so that only the frame takes more memory. */
export function slide(
  series: Float64Array,
  window: Window,
  start: (frame: Frame) => Slider,
  second?: Reader,
): void {
  const { length } = series;
  // A centred entry is that of a later window, and after the end come only gaps.
  const lead = Math.min(window.after, length);
  const size = Math.min(window.before, length) + 1 + lead;
  const places = length + lead;
  const capacity = Math.min(size + Math.max(size, CHUNK), places);
  const x = new Float64Array(capacity);
  const y = second ? new Float64Array(capacity) : x;
  // A frame that holds everything has no more use for the series.
  const entries = capacity === length && !lead ? series : new Float64Array(capacity);
  const slider = start({ x, y, size, minCount: window.minCount });

  for (let done = 0, from = 0; done < places; from = size) {
    const count = Math.min(capacity - from, places - done);
    const values = series.subarray(done, done + count);
    const to = from + count;
    x.set(values, from);
    x.fill(NaN, from + values.length, to);
    if (second) pair(second, x, y, from, values.length, done, to);
    slider.run(from, to, entries);
    const early = Math.min(Math.max(lead - done, 0), count);
    if (entries !== series && early < count)
      series.set(entries.subarray(from + early, to), done + early - lead);
    done += count;
    if (done < places) for (const each of second ? [x, y] : [x]) each.copyWithin(0, to - size, to);
  }
  if (second?.read(new Float64Array(1), 0, 1))
    requireSameLength(second.column.caller, ['x', length], ['y', length + 1]);
}

/** Reads `count` values of y beside x's, and makes a gap in either a gap in both. */
function pair(
  second: Reader,
  x: Float64Array,
  y: Float64Array,
  from: number,
  count: number,
  done: number,
  to: number,
): void {
  const found = second.read(y, from, count);
  requireSameLength(second.column.caller, ['x', done + count], ['y', done + found]);
  for (let i = from; i < to; i++) if (Number.isNaN(x[i]) || Number.isNaN(y[i])) x[i] = y[i] = NaN;
}
