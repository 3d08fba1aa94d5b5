import { optionalKernels } from '@stats/exact/core';
import { countChange, type Frame, type Slider } from '../frame.js';
import { EXTREME_BINARY } from '../kernels/binaries.generated.js';
import { LEAST_FOR_KERNEL } from '../kernels/fallback.js';
import { ENTERING, REGION } from '../kernels/layout.js';

const kernels = /* @__PURE__ */ optionalKernels<{
  extremes(places: number, size: number, sign: number): number;
}>(EXTREME_BINARY);

/**
 * Rolling maxima, and minima as those of the negated values (van Herk 1992; Gil and Werman 1993). A window is a tail of
 * what lies before a pivot and a head of what follows, and the maxima of all tails and heads take one pass each. When the
 * window has passed the pivot, its end becomes the next one. Short windows of places have a kernel.
 */
export class ExtremeSlider implements Slider {
  /** By the distance from the pivot. */
  private tails: Float64Array | undefined;
  private count = 0;

  constructor(
    private readonly frame: Frame,
    private readonly sign: 1 | -1,
  ) {}

  run(from: number, to: number, entries: Float64Array): void {
    const { x, size, minCount, isByPlaces } = this.frame;
    const found = isByPlaces && size <= REGION / 4 && to - from >= LEAST_FOR_KERNEL && kernels();
    if (!found) {
      for (let step = from; step < to;) step = this.runFromPivot(step, to, entries);
      return this.blankSparse(from, to, entries);
    }
    const { heap } = found;
    for (let start = from; start < to; start += REGION / 2) {
      const end = Math.min(start + REGION / 2, to);
      const missing = Math.max(size - 1 - start, 0);
      const places = end - start + size - 1;
      heap.fill(NaN, ENTERING, ENTERING + missing);
      heap.set(x.subarray(start - size + 1 + missing, end), ENTERING + missing);
      heap[ENTERING + places] = 0;
      const hasGaps = found.extremes(places, size, this.sign);
      entries.set(heap.subarray(ENTERING, ENTERING + end - start), start);
      if (hasGaps || minCount > size) this.blankSparse(start, end, entries);
      else this.count = size;
    }
  }

  /** Counts the values of each window, and makes its entry NaN if they are too few. */
  private blankSparse(from: number, to: number, entries: Float64Array): void {
    const { frame } = this;
    let { count } = this;
    for (let step = from; step < to; step++) {
      count += countChange(frame, step);
      if (count < frame.minCount) entries[step] = NaN;
    }
    this.count = count;
  }

  /** Takes the steps that one pivot serves, and returns the first that it does not. */
  private runFromPivot(from: number, to: number, entries: Float64Array): number {
    const { frame, sign } = this;
    const { x } = frame;
    const tails = (this.tails ??= new Float64Array(frame.size + 1).fill(-Infinity));
    const pivot = frame.end(from);
    for (let k = 1, last = pivot - frame.start(from), tail = -Infinity; k <= last; k++) {
      if (!Number.isNaN(x[pivot - k])) tail = Math.max(tail, sign * x[pivot - k]);
      tails[k] = tail;
    }
    let head = -Infinity;
    let step = from;
    for (; step < to && frame.start(step) <= pivot; step++) {
      const newest = frame.end(step) - 1;
      if (newest >= pivot && !Number.isNaN(x[newest])) head = Math.max(head, sign * x[newest]);
      entries[step] = sign * Math.max(head, tails[pivot - frame.start(step)]);
    }
    return step;
  }
}
