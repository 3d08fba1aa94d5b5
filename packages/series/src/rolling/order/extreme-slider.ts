import { lazyKernels, workspace } from '@stats/exact/kernels';
import { EXTREME_BINARY } from '../../kernels/binaries.generated.js';
import { ENTERING, LEAVING, REGION } from '../../kernels/layout.js';
import { countChange, type Frame, type Slider, STEPS_PER_LOAD } from '../frames/frame.js';

const kernels = /* @__PURE__ */ lazyKernels<
  | {
      extremes(places: number, size: number, sign: number): number;
    }
  | undefined
>(EXTREME_BINARY, undefined);

/**
 * Rolling maxima, and minima as those of the negated values (van Herk 1992; Gil and Werman 1993). A window is a tail of
 * what lies before a pivot and a head of what follows, and the maxima of all tails and heads take one pass each. When the
 * window has passed the pivot, its end becomes the next one. Short windows of places have a kernel.
 */
export class ExtremeSlider implements Slider {
  /** The maximum of the last k values before the pivot, for each k. */
  private tails: Float64Array | undefined;
  private count = 0;

  constructor(
    private readonly frame: Frame,
    private readonly sign: 1 | -1,
  ) {}

  run(from: number, to: number, entries: Float64Array): void {
    const { x, size, minCount, isByPlaces } = this.frame;
    const found = isByPlaces && size <= REGION / 4 && kernels(to - from);
    if (!found) return this.runByPivots(from, to, entries);
    const heap = workspace();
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
    const { minCount } = frame;
    const heap = workspace();
    let { count } = this;
    for (let start = from; start < to; start += STEPS_PER_LOAD) {
      const steps = Math.min(STEPS_PER_LOAD, to - start);
      frame.load(frame.x, start, start + steps, heap, ENTERING, LEAVING);
      for (let k = 0; k < steps; k++) {
        count += countChange(heap, k);
        if (count < minCount) entries[start + k] = NaN;
      }
    }
    this.count = count;
  }

  /** For any frame and window. `| 0` spares the checks for overflow. */
  private runByPivots(from: number, to: number, entries: Float64Array): void {
    const { frame, sign } = this;
    const { minCount } = frame;
    const heap = workspace();
    const tails = (this.tails ??= new Float64Array(frame.size + 1).fill(-Infinity));
    // The numbers of values in the window before the pivot, and after it.
    let before = this.pivotAt(from - 1, tails);
    let after = 0;
    let head = -Infinity;
    for (let start = from; start < to; start += STEPS_PER_LOAD) {
      const steps = Math.min(STEPS_PER_LOAD, to - start);
      frame.load(frame.x, start, start + steps, heap, ENTERING, LEAVING);
      for (let k = 0; k < steps; k++) {
        const entering = heap[(ENTERING + k) | 0];
        if (!Number.isNaN(entering)) {
          head = Math.max(head, sign * entering);
          after = (after + 1) | 0;
        }
        if (!Number.isNaN(heap[(LEAVING + k) | 0]) && --before < 0) {
          before = this.pivotAt(start + k, tails);
          after = 0;
          head = -Infinity;
        }
        entries[(start + k) | 0] =
          ((before + after) | 0) < minCount ? NaN : sign * Math.max(head, tails[before]);
      }
    }
    this.count = before + after;
  }

  /** Makes the end of a step's window the pivot, and returns the number of values in that window. */
  private pivotAt(step: number, tails: Float64Array): number {
    const { frame, sign } = this;
    const { x } = frame;
    let count = 0;
    for (let i = frame.end(step) - 1, first = frame.start(step), tail = -Infinity; i >= first; i--)
      if (!Number.isNaN(x[i])) tails[++count] = tail = Math.max(tail, sign * x[i]);
    return count;
  }
}
