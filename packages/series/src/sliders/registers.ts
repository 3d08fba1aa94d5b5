import { FILLING, type Frame, loadSeries, type StepSource } from '../frame.js';
import { REGISTERS, RegisterState, STRIDE, X_ARRAYS, Y_ARRAYS } from '../kernels/layout.js';
import type { RegisterKernels } from '../kernels/registers.js';
import { HeldPlaces, type RangeSums } from './held-places.js';

/** Steps in which the values at those indices leave, and none enters. */
const EMPTYING: StepSource = {
  load: (series, from, to, heap, entering, leaving) =>
    FILLING.load(series, from, to, heap, leaving, entering),
};

/** The registers of a window. They are kept here between calls, when other code may use the kernels' memory. */
export class Registers implements RangeSums {
  private readonly live: Int32Array;
  private readonly kept: Int32Array;
  private readonly held: HeldPlaces;

  constructor(
    private readonly frame: Frame,
    private readonly count: number,
    private readonly kernels: RegisterKernels & { heap: Float64Array },
  ) {
    this.kept = new Int32Array(count * RegisterState.Length);
    this.live = new Int32Array(
      kernels.heap.buffer,
      REGISTERS * Float64Array.BYTES_PER_ELEMENT,
      this.kept.length,
    );
    this.held = new HeldPlaces(frame, this);
  }

  /** Leaves the totals of up to STRIDE steps in the kernel's memory. */
  slide(from: number, to: number): void {
    const { live, kept, held } = this;
    live.set(kept);
    held.catchUp(from - 1);
    this.take(this.frame, from, to, true);
    held.note(to - 1);
    kept.set(live);
  }

  clear(): void {
    this.live.fill(0);
  }

  changeRange(from: number, to: number, sign: 1 | -1): void {
    for (let i = from; i < to; i += STRIDE)
      this.take(sign > 0 ? FILLING : EMPTYING, i, Math.min(i + STRIDE, to), false);
  }

  private take(source: StepSource, from: number, to: number, isRead: boolean): void {
    const { frame, kernels } = this;
    loadSeries(source, frame.x, from, to, kernels.heap, X_ARRAYS);
    if (frame.y !== frame.x) loadSeries(source, frame.y, from, to, kernels.heap, Y_ARRAYS);
    kernels.slide(this.count, to - from, isRead);
  }
}
