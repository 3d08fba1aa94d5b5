import type { Frame, Slider } from '../frame.js';
import { type MomentSpec, WindowSums } from '../window-sums.js';
import { Constancy } from './constancy.js';
import { HeldPlaces, type RangeSums } from './held-places.js';

/** From this many values on, the core's kernels add them sooner than single steps do. */
const LEAST_FOR_BULK = 1024;

/** The entries that estimates cannot settle. Its sums catch up with the window only when they are needed. */
export class ExactWindow implements Slider, RangeSums {
  private madeSums: WindowSums | undefined;
  private held: HeldPlaces | undefined;
  private constancies: Constancy[] | undefined;

  constructor(
    private readonly frame: Frame,
    private readonly spec: MomentSpec,
  ) {}

  private get sums(): WindowSums {
    return (this.madeSums ??= new WindowSums(this.spec.plan));
  }

  /** Writes a step's entry if it needs no sums, as when an input is constant. The window must hold enough values, all finite. */
  writeIfPlain(step: number, entries: Float64Array): boolean {
    const { frame, spec } = this;
    const start = frame.start(step);
    if (spec.ofTwo && frame.end(step) - start === 2) {
      entries[step] = spec.ofTwo(frame.x[start], frame.x[start + 1]);
      if (!Number.isNaN(entries[step])) return true;
    }
    if (spec.ofConstant === undefined) return false;
    this.constancies ??= [frame.x, frame.y]
      .slice(0, spec.plan.inputs)
      .map((series) => new Constancy(frame, series));
    for (const constancy of this.constancies) {
      if (!constancy.holds(step)) continue;
      entries[step] = spec.ofConstant;
      return true;
    }
    return false;
  }

  run(from: number, to: number, entries: Float64Array): void {
    const { frame, spec } = this;
    const { x, y, minCount } = frame;
    const { sums } = this;
    const held = (this.held ??= new HeldPlaces(frame, this));
    held.catchUp(from);
    let start = frame.start(from);
    let end = frame.end(from);
    entries[from] = sums.result(spec, minCount);
    for (let step = from + 1; step < to; step++) {
      const enters = end < frame.end(step);
      const leaves = start < frame.start(step);
      // In periodic data, what enters is often what leaves.
      if (enters && leaves && x[end] === x[start] && y[end] === y[start]) entries[step] = entries[step - 1];
      else {
        if (enters) sums.change(x[end], y[end], 1);
        if (leaves) sums.change(x[start], y[start], -1);
        entries[step] = sums.result(spec, minCount);
      }
      if (enters) end++;
      if (leaves) start++;
    }
    held.note(to - 1);
  }

  clear(): void {
    this.sums.clear();
  }

  changeRange(from: number, to: number, sign: 1 | -1): void {
    const { sums } = this;
    const { x, y } = this.frame;
    for (let i = from; i < to;) {
      let end = i;
      while (end < to && Math.abs(x[end]) < Infinity && Math.abs(y[end]) < Infinity) end++;
      if (end - i >= LEAST_FOR_BULK) {
        sums.moments.changeAll(x.subarray(i, end), y.subarray(i, end), sign);
        i = end;
      }
      // What is left of the finite run, and the place that ended it.
      for (const stop = Math.min(end + 1, to); i < stop; i++) sums.change(x[i], y[i], sign);
    }
  }
}
