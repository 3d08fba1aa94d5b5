import type { ExactSum } from '@stats/exact';
import type { Moments } from '@stats/spread';
import type { Frame } from '../slide.js';

/** Up to this many places, the batch function takes a bounded time, and less than an accumulator would. */
const MOST_FOR_BATCH = 256;

/** In places of a whole window, what it costs to move an accumulator on by one. */
const STEP_COST = 256;

/** One of the families' accumulators, ready to take pairs. */
export interface Running {
  add(x: number, y: number): unknown;
  remove(x: number, y: number): unknown;
  result(): number;
}

/** A statistic as its family computes it. */
export interface Exact {
  batch(x: Float64Array, y: Float64Array): number;
  start(x: Float64Array, y: Float64Array): Running;
}

/** A statistic of one series, from its batch function and its accumulator. */
export function ofValues<All extends ExactSum | Moments>(
  batch: (data: Float64Array) => number,
  Class: new () => All,
  result: (all: All) => number,
): Exact {
  return {
    batch: (xs) => batch(xs),
    start(xs) {
      const all = new Class();
      all.addAll(xs);
      return { add: (x) => all.add(x), remove: (x) => all.remove(x), result: () => result(all) };
    },
  };
}

/** The entries that estimates cannot settle. In a long window, a run of them shares one accumulator. */
export class ExactWindow {
  private running?: Running;
  /** The place that the accumulator's window ends at. */
  private last = 0;

  constructor(
    private readonly frame: Frame,
    private readonly exact: Exact,
  ) {}

  /** For when the frame has moved. */
  forget(): void {
    this.running = undefined;
  }

  entry(first: number, last: number): number {
    const { x, y, size } = this.frame;
    if (this.running && (last - this.last) * STEP_COST <= last - first) {
      for (let i = this.last + 1; i <= last; i++) {
        if (!Number.isNaN(x[i])) this.running.add(x[i], y[i]);
        if (i >= size && !Number.isNaN(x[i - size])) this.running.remove(x[i - size], y[i - size]);
      }
    } else {
      const xs = withoutGaps(x, first, last);
      const ys = y === x ? xs : withoutGaps(y, first, last);
      if (last - first < MOST_FOR_BATCH) return this.exact.batch(xs, ys);
      this.running = this.exact.start(xs, ys);
    }
    this.last = last;
    return this.running.result();
  }
}

function withoutGaps(series: Float64Array, first: number, last: number): Float64Array {
  const window = series.subarray(first, last + 1);
  let gaps = 0;
  for (let i = first; i <= last; i++) gaps += +Number.isNaN(series[i]);
  if (!gaps) return window;
  const values = new Float64Array(window.length - gaps);
  for (let i = first, count = 0; i <= last; i++) if (!Number.isNaN(series[i])) values[count++] = series[i];
  return values;
}
