import { ENTRIES, LEAST_FOR_KERNEL, loadSteps } from '../kernels/layout.js';
import type { Frame, Slider } from '../slide.js';
import { type Exact, ExactWindow } from './exact-window.js';

/** In places, what an exact entry costs beside a place of a rebuild. */
const EXACT_COST = 200;

/** Places in one call of a kernel. */
const STRIDE = 512;

/** After a place that needed more than the kernel does, this many must pass without before it is tried again. */
const QUIET = 6;

/** Places in one call of `advance` otherwise. V8 compiles a long loop as it runs, with every sum boxed. */
const PLAIN_STRIDE = 64;

/** A SIMD form of `advance`, for the usual places. It finds the sums, and leaves them, at the start of its heap. */
export interface Kernel {
  readonly heap: Float64Array;
  readonly sums: Float64Array;
  /** Says how many of an even number of places it took. An entry is NaN below `least` values. */
  slide(places: number, least: number): number;
}

/**
 * A slider that keeps running sums on a grid which suits the window's magnitudes. Parts on the grid
 * add and leave exactly, so nothing drifts. Where an entry cannot be rounded with certainty, it
 * rebuilds the sums on a fresh grid, and if that fails too, takes the entry exactly.
 */
export abstract class EstimatingSlider implements Slider {
  /** Set when a value does not fit the grid. The sums are then void until they are rebuilt. */
  protected isOutgrown = true;
  /** Rebuilds are paid for by the places passed, so that time per entry does not grow with the window. */
  private credit = 0;
  private readonly exact: ExactWindow;

  constructor(
    protected readonly frame: Frame,
    exact: Exact,
  ) {
    this.exact = new ExactWindow(frame, exact);
  }

  run(from: number, to: number, entries: Float64Array): void {
    this.exact.forget();
    const { size, minCount } = this.frame;
    for (let i = from, isQuiet = true; i < to;) {
      const start = i;
      if (isQuiet && !this.isOutgrown) i = this.glide(i, to, size, minCount, entries);
      const end = Math.min(i + (this.kernel() ? QUIET : PLAIN_STRIDE), to);
      if (!this.isOutgrown) i = this.advance(i, end, i, size, entries);
      this.credit += 2 * (i - start);
      isQuiet = i === end;
      if (!isQuiet) this.resolve(i++, entries);
    }
  }

  /** The kernel, if there is one and it can go on from the present sums. */
  protected kernel(): Kernel | undefined {
    return undefined;
  }

  /** Whether a fresh grid may do better than the present one. */
  protected mayImprove(): boolean {
    return true;
  }

  /**
   * Moves the sums over the places from `from` to before `to`. From place `writeFrom` on it writes
   * entries, and from `leaveFrom` on a value leaves for each place. It returns the first place whose
   * entry it cannot settle, or `to`.
   */
  protected abstract advance(
    from: number,
    to: number,
    writeFrom: number,
    leaveFrom: number,
    entries: Float64Array,
  ): number;

  /** Empties the sums, and fits the grid to the places from `from` to before `to`, with room to grow by a factor. */
  protected abstract reset(from: number, to: number, room: number): void;

  /** The entry for a window from `first` to `last`, if that is plain without sums. */
  protected abstract obvious(first: number, last: number): number | undefined;

  /** Takes as many places as the kernel can in one call, and returns the first that is left. */
  private glide(from: number, to: number, leaveFrom: number, least: number, entries?: Float64Array): number {
    const places = Math.min(to - from, STRIDE) & ~1;
    const kernel = places >= LEAST_FOR_KERNEL && this.kernel();
    if (!kernel) return from;
    const { heap, sums } = kernel;
    loadSteps(heap, this.frame.x, this.frame.size, from, from + places, leaveFrom);
    heap.set(sums);
    const taken = kernel.slide(places, least);
    for (let k = 0; k < sums.length; k++) sums[k] = heap[k];
    entries?.set(heap.subarray(ENTRIES, ENTRIES + taken), from);
    return from + taken;
  }

  private resolve(i: number, entries: Float64Array): void {
    const { size } = this.frame;
    const first = Math.max(i - size + 1, 0);
    let entry = this.isOutgrown ? undefined : this.obvious(first, i);
    if (entry === undefined && (this.isOutgrown || (this.credit > i - first && this.mayImprove()))) {
      this.isOutgrown = false;
      this.credit = 0;
      // The magnitudes in a short window swing widely, and it has bits to spare.
      this.reset(first, i + 1, 8 + 4096 / (i + 1 - first));
      let next = first;
      while (next < i) {
        next = this.glide(next, i, i, Infinity);
        next = this.advance(next, Math.min(next + QUIET, i), i, i, entries);
      }
      if (this.advance(i, i + 1, i, i + 1, entries) > i) return;
      entry = this.obvious(first, i);
    }
    if (entry === undefined) this.credit += EXACT_COST;
    entries[i] = entry ?? this.exact.entry(first, i);
  }
}
