import { ENTRIES, MOST_ON_GRID, STRIDE } from '../../kernels/layout.js';
import type { ExactSlider } from '../exact/exact-slider.js';
import { copy } from '../frames/copy.js';
import { FILLING, type Frame, type Slider, type StepSource } from '../frames/frame.js';

/** In values, what a rebuild costs beside the values of its window. */
const REBUILD_OVERHEAD = 100;

/** How many values each step pays for rebuilding. It bounds the time per entry, whatever the window. */
const BUDGET_PER_STEP = 0.5;

/**
 * The first call after a rebuild takes this many steps more than the window has values, and each later one twice as
 * many as the last. So a grid that fails at once, or as the spike that it was fitted to leaves, wastes little.
 */
const FIRST_EXCESS = 32;

/** Fewer values than this say little of those to come, so a grid is fitted to the next ones as well. */
const FEW_VALUES = 8;

/** Exact steps between two looks at whether to rebuild. */
const LOOK_EVERY = 32;

/** Running sums on a grid that suits a window's magnitudes. Parts on the grid enter and leave exactly. */
export interface GridSums {
  /** The memory in which `advance` leaves its entries, with Infinity for each that it could not settle. */
  readonly heap: Float64Array;
  readonly hasUnsettled: boolean;
  /**
   * Empties the sums, and fits the grid to the frame's values from `start` to before `end`, with room to grow by
   * a factor. If no grid can hold one of them, it returns the last such index, and otherwise −1.
   */
  fit(start: number, end: number, room: number): number;
  /** Takes up to STRIDE steps of a source, and returns how many. Fewer than were asked for leave the sums void. */
  advance(source: StepSource, from: number, to: number): number;
}

/** The factor by which a grid lets this many values grow. The magnitudes in a short window swing widely, and it has bits to spare. */
export function roomFor(count: number): number {
  return 8 + 4096 / count;
}

/**
 * A slider for sums and moments. It estimates entries from sums on a grid, and takes the few that it cannot settle
 * from the exact slider. When the data outgrows the grid or shrinks far below it, the sums are rebuilt on a new one.
 * If that happens more often than the budget allows, it takes every entry from the exact slider for a while.
 */
export class EstimatingSlider implements Slider {
  private isFitted = false;
  private stride = 0;
  private budget = 4 * REBUILD_OVERHEAD;
  /** The last place known to hold a value that fits no grid, such as an infinity. */
  private unfitPlace = -1;

  constructor(
    private readonly frame: Frame,
    private readonly sums: GridSums,
    private readonly exact: ExactSlider,
  ) {}

  run(from: number, to: number, entries: Float64Array): void {
    for (let step = from; step < to;) {
      let next;
      if (this.isFitted) next = this.estimate(step, to, entries);
      else if (this.mayRebuild(step, this.budget)) next = this.rebuild(step, to, entries);
      else next = this.doWithoutGrid(step, to, entries);
      this.budget += BUDGET_PER_STEP * (next - step);
      step = next;
    }
  }

  private costOfRebuild(step: number): number {
    return this.frame.end(step) - this.frame.start(step) + REBUILD_OVERHEAD;
  }

  /** A rebuild that the grid needs may overdraw the budget by twice its cost: once for a spike, and once as it leaves. */
  private mayRebuild(step: number, budget: number): boolean {
    const { frame } = this;
    return frame.origin + frame.start(step) > this.unfitPlace && budget >= -this.costOfRebuild(step);
  }

  /** Takes up to a stride of exact steps, until a grid may be fitted again. Returns the first step that is left. */
  private doWithoutGrid(from: number, to: number, entries: Float64Array): number {
    const limit = Math.min(from + STRIDE, to);
    let end = from + LOOK_EVERY;
    while (end < limit && !this.mayRebuild(end, this.budget + BUDGET_PER_STEP * (end - from)))
      end += LOOK_EVERY;
    end = Math.min(end, limit);
    this.exact.run(from, end, entries);
    return end;
  }

  /** Takes a stride of steps on the present grid, and returns the first step that is left. */
  private estimate(from: number, to: number, entries: Float64Array): number {
    const { frame, sums } = this;
    const wanted = Math.min(this.stride, to - from);
    const end = from + sums.advance(frame, from, from + wanted);
    this.isFitted = end === from + wanted && this.costOfRebuild(end - 1) < MOST_ON_GRID;
    this.stride = Math.min(2 * this.stride, STRIDE);
    copy(sums.heap, ENTRIES, end - from, entries, from);
    return sums.hasUnsettled ? this.resolve(from, end, entries) : end;
  }

  /** Replaces the unsettled entries, unless a new grid is worth trying first. Returns the first step that is left. */
  private resolve(from: number, to: number, entries: Float64Array): number {
    let misses = 0;
    for (let step = from; step < to; step++) {
      if (entries[step] !== Infinity || this.exact.writeIfPlain(step, entries)) continue;
      misses++;
      // A rebuild clears the drift, which is the usual cause of a lone miss. Among few values, the cause is
      // more often that they are nearly equal. Many misses mean a grid too coarse.
      const cost = this.costOfRebuild(step);
      const mayBeDrift = misses > 1 || cost >= REBUILD_OVERHEAD + FEW_VALUES;
      const isStreak = step + 2 < to && entries[step + 1] === Infinity && entries[step + 2] === Infinity;
      if ((mayBeDrift && this.budget >= cost) || isStreak || misses > 2 + (step - from) / 32) {
        this.isFitted = false;
        return step;
      }
      this.exact.run(step, step + 1, entries);
    }
    return to;
  }

  /** Fits a new grid to a step's window, fills the sums from it, and writes that step's entry. */
  private rebuild(step: number, to: number, entries: Float64Array): number {
    const { frame, sums } = this;
    const [start, end] = [frame.start(step), frame.end(step)];
    this.budget -= this.costOfRebuild(step);
    const seen = frame.end(Math.min(step + Math.max(FEW_VALUES - (end - start), 0), to - 1));
    const unfit = end - start < MOST_ON_GRID ? sums.fit(start, seen, roomFor(end - start + 1)) : end;
    if (unfit >= 0) this.unfitPlace = frame.origin + unfit;
    this.isFitted = unfit < 0;
    // `stride` is the number of steps in a call of the kernel. The first grid starts at full stride, so that a short series
    // takes few calls. A later grid replaces one that failed, so it starts with a short stride, which wastes less if it fails too.
    this.stride = this.stride ? Math.min(end - start + FIRST_EXCESS, STRIDE) : STRIDE;
    let entry: number | undefined;
    for (let next = start; next < end && this.isFitted; next += STRIDE) {
      const count = Math.min(end - next, STRIDE);
      this.isFitted = sums.advance(FILLING, next, next + count) === count;
      entry = this.isFitted ? sums.heap[ENTRIES + count - 1] : undefined;
    }
    if (entry !== undefined && entry !== Infinity) entries[step] = entry;
    else if (entry === undefined || !this.exact.writeIfPlain(step, entries))
      this.exact.run(step, step + 1, entries);
    return step + 1;
  }
}
