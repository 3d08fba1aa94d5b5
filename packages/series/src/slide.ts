// The window logic: it lines the places up in a frame, for a slider to turn into entries.
import { requireSameLength } from '@stats/exact/core';
import { copy } from './copy.js';
import type { Frame, Slider } from './frame.js';
import { PlaceFrame } from './place-frame.js';
import { type Reader, shareGaps } from './reader.js';
import type { Window } from './window.js';

/** New places in each fill of a frame, unless the window is longer. */
const CHUNK = 4096;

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
  const frame = new PlaceFrame(x, y, size, window.minCount);
  const slider = start(frame);

  for (let done = 0, from = 0; done < places; from = size) {
    const count = Math.min(capacity - from, places - done);
    const values = Math.max(Math.min(count, length - done), 0);
    const to = from + count;
    frame.origin = done - from;
    copy(series, done, values, x, from);
    if (values < count) x.fill(NaN, from + values, to);
    if (second) pair(second, x, y, from, values, done, to);
    // Where in the series the entry of the frame's step 0 belongs. The values there are in the frame by now.
    const first = done - from - lead;
    if (first >= 0) slider.run(from, to, first ? series.subarray(first) : series);
    else {
      const entries = new Float64Array(to);
      const early = Math.min(Math.max(lead - done, 0), count);
      slider.run(from, to, entries);
      copy(entries, from + early, count - early, series, done + early - lead);
    }
    done += count;
    if (done < places) for (const each of second ? [x, y] : [x]) each.copyWithin(0, to - size, to);
  }
  if (second?.read(new Float64Array(1), 0, 1))
    requireSameLength(second.caller, ['x', length], ['y', length + 1]);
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
  requireSameLength(second.caller, ['x', done + count], ['y', done + found]);
  shareGaps(x, y, from, to);
}
