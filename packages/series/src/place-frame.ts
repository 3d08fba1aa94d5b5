import { copy } from './copy.js';
import type { Frame } from './frame.js';

/** A frame for windows of a fixed number of places. Step i is the one in which the value at index i enters. */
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
