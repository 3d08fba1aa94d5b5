// Windows of a fixed number of places.
import type { Window } from '../options.js';
import { copy } from './copy.js';
import type { Frame, Slider } from './frame.js';

/** New places in each fill of a frame, unless the window is longer. */
const CHUNK = 4096;

/** A stretch of the series. Step i is the one in which the value at index i enters. */
export class PlaceFrame implements Frame {
  readonly isByPlaces = true;
  origin = 0;

  constructor(
    readonly x: Float64Array,
    readonly y: Float64Array,
    readonly size: number,
    readonly minCount: number,
  ) {}

  start(step: number): number {
    return Math.max(step + 1 - this.size, 0);
  }

  end(step: number): number {
    return step + 1;
  }

  load(
    series: Float64Array,
    from: number,
    to: number,
    heap: Float64Array,
    entering: number,
    leaving: number,
  ): void {
    const { size } = this;
    copy(series, from, to - from, heap, entering);
    const idle = Math.max(Math.min(size, to) - from, 0);
    if (idle) heap.fill(NaN, leaving, leaving + idle);
    copy(series, from + idle - size, to - from - idle, heap, leaving + idle);
  }
}

/** Replaces each value of `series` by its entry, and returns it. `second` is the other series, or the same one again. */
export function rollByPlaces(
  series: Float64Array,
  second: Float64Array,
  window: Window,
  sliderFor: (frame: Frame) => Slider,
): Float64Array {
  const { length } = series;
  // A centred entry is that of a later window, and after the end come only gaps.
  const lead = Math.min(window.after, length);
  const size = Math.min(window.before, length) + 1 + lead;
  const places = length + lead;
  const capacity = Math.min(size + Math.max(size, CHUNK), places);
  const x = new Float64Array(capacity);
  const y = second === series ? x : new Float64Array(capacity);
  const frame = new PlaceFrame(x, y, size, window.minCount);
  const slider = sliderFor(frame);

  for (let done = 0, from = 0; done < places; from = size) {
    const count = Math.min(capacity - from, places - done);
    const values = Math.max(Math.min(count, length - done), 0);
    const to = from + count;
    frame.origin = done - from;
    copy(series, done, values, x, from);
    if (y !== x) copy(second, done, values, y, from);
    if (values < count) for (const each of [x, y]) each.fill(NaN, from + values, to);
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
    if (done < places) for (const each of y === x ? [x] : [x, y]) each.copyWithin(0, to - size, to);
  }
  return series;
}
