import { optionalKernels } from '@stats/exact/core';
import type { Frame, Slider } from '../frame.js';
import { EXTREME_BINARY } from '../kernels/binaries.generated.js';
import { LEAST_FOR_KERNEL } from '../kernels/fallback.js';
import { ENTERING, REGION } from '../kernels/layout.js';

const kernels = /* @__PURE__ */ optionalKernels<{
  extremes(places: number, size: number, sign: number): number;
}>(EXTREME_BINARY);

/**
 * Rolling maxima, and minima as those of the negated values (van Herk 1992; Gil and Werman 1993). The places go
 * in blocks as long as the window. A window is then a tail of what precedes its block and a head of
 * the block, and the maxima of all tails and heads take one pass each. Short windows have a kernel.
 */
export class ExtremeSlider implements Slider {
  private readonly tails: Float64Array;
  private count = 0;

  constructor(
    private readonly frame: Frame,
    private readonly sign: 1 | -1,
  ) {
    this.tails = new Float64Array(frame.size);
  }

  run(from: number, to: number, entries: Float64Array): void {
    const { x, size, minCount } = this.frame;
    const found = size <= REGION / 4 && to - from >= LEAST_FOR_KERNEL && kernels();
    if (!found) return this.runBlocks(from, to, entries);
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
    const { x, size, minCount } = this.frame;
    let { count } = this;
    for (let i = from; i < to; i++) {
      count += +!Number.isNaN(x[i]) - +(i >= size && !Number.isNaN(x[i - size]));
      if (count < minCount) entries[i] = NaN;
    }
    this.count = count;
  }

  private runBlocks(from: number, to: number, entries: Float64Array): void {
    const { x, size } = this.frame;
    const { tails, sign } = this;
    for (let start = from; start < to; start += size) {
      let tail = -Infinity;
      for (let k = size - 1, i = start - 1; k >= 0; k--, i--) {
        tails[k] = tail;
        if (i >= 0 && !Number.isNaN(x[i])) tail = Math.max(tail, sign * x[i]);
      }
      let head = -Infinity;
      for (let k = 0, i = start; k < size && i < to; k++, i++) {
        if (!Number.isNaN(x[i])) head = Math.max(head, sign * x[i]);
        entries[i] = sign * Math.max(head, tails[k]);
      }
    }
    this.blankSparse(from, to, entries);
  }
}
