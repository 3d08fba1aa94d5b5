import { WINDOW_PLANS, type WindowStatistic } from '../../window/statistics.js';
import { WindowSums } from '../../window/window-sums.js';
import type { Frame, Slider } from '../frames/frame.js';
import { Constancy } from './constancy.js';

/** From this many values on, the core's kernels add them sooner than single steps do. */
const LEAST_FOR_BULK = 1024;

/** Takes entries from exact sums. Beside a grid it has only those that estimates cannot settle, so its sums catch up with the window only when they are needed. */
export class ExactSlider implements Slider {
  private madeSums: WindowSums | undefined;
  /** The places in the whole series that the sums hold, from the first to before the second. */
  private heldStart = 0;
  private heldEnd = 0;
  private constancies: Constancy[] | undefined;

  constructor(
    private readonly frame: Frame,
    private readonly statistic: WindowStatistic,
  ) {}

  private get sums(): WindowSums {
    return (this.madeSums ??= new WindowSums(this.statistic.plan));
  }

  /** Writes a step's entry if it needs no sums, as when an input is constant. The window must hold enough values, all finite. */
  writeIfPlain(step: number, entries: Float64Array): boolean {
    const { frame, statistic } = this;
    const start = frame.start(step);
    if (statistic.ofTwo && frame.end(step) - start === 2) {
      entries[step] = statistic.ofTwo(frame.x[start], frame.x[start + 1]);
      if (!Number.isNaN(entries[step])) return true;
    }
    if (statistic.ofConstant === undefined) return false;
    this.constancies ??= [frame.x, frame.y]
      .slice(0, WINDOW_PLANS[statistic.plan].inputs)
      .map((series) => new Constancy(frame, series));
    for (const constancy of this.constancies) {
      if (!constancy.holds(step)) continue;
      entries[step] = statistic.ofConstant;
      return true;
    }
    return false;
  }

  run(from: number, to: number, entries: Float64Array): void {
    const { frame, statistic } = this;
    const { x, y, minCount } = frame;
    const { sums } = this;
    let start = frame.start(from);
    let end = frame.end(from);
    this.catchUp(start, end);
    entries[from] = sums.result(statistic, minCount);
    for (let step = from + 1; step < to; step++) {
      const enters = end < frame.end(step);
      const leaves = start < frame.start(step);
      // In periodic data, what enters is often what leaves.
      if (enters && leaves && x[end] === x[start] && y[end] === y[start]) entries[step] = entries[step - 1];
      else {
        if (enters) sums.change(x[end], y[end], 1);
        if (leaves) sums.change(x[start], y[start], -1);
        entries[step] = sums.result(statistic, minCount);
      }
      if (enters) end++;
      if (leaves) start++;
    }
    this.heldStart = frame.origin + start;
    this.heldEnd = frame.origin + end;
  }

  /** Makes the sums those of the frame's values from `start` to before `end`, by the fewest changes. */
  private catchUp(start: number, end: number): void {
    const oldStart = this.heldStart - this.frame.origin;
    const oldEnd = this.heldEnd - this.frame.origin;
    if (oldStart >= 0 && start - oldStart + (end - oldEnd) <= end - start) {
      this.changeRange(oldEnd, end, 1);
      this.changeRange(oldStart, start, -1);
    } else {
      this.sums.clear();
      this.changeRange(start, end, 1);
    }
  }

  private changeRange(from: number, to: number, sign: 1 | -1): void {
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
