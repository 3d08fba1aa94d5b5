import { ENTERING, LEAVING, SeriesArrays } from '../../kernels/layout.js';
import { copy } from './copy.js';

/**
 * A stretch of one series or two, and the steps of a window along it. In a step, at most one place enters the
 * window and at most one leaves. NaN stands for a gap, which is in both series or in neither.
 */
export interface Frame {
  readonly x: Float64Array;
  /** The second series, or `x` again. */
  readonly y: Float64Array;
  /** The place in the whole series of the frame's first value. */
  readonly origin: number;
  /** The most places that a window has. */
  readonly size: number;
  readonly minCount: number;
  /** Whether step i is the one in which index i enters, and index i − size leaves. */
  readonly isByPlaces: boolean;
  /** After a step, the window holds the values from this index to before `end`. Step −1 is the one before the frame's first. */
  start(step: number): number;
  end(step: number): number;
  /** Copies what enters and what leaves `x` or `y` at each of some steps to a kernel's memory, with NaN for nothing. */
  load(
    series: Float64Array,
    from: number,
    to: number,
    heap: Float64Array,
    entering: number,
    leaving: number,
  ): void;
}

/** A frame, or some other way to take steps along its values. */
export type StepSource = Pick<Frame, 'load'>;

/** Steps in which the values at those indices enter, and none leaves. */
export const FILLING: StepSource = {
  load(series, from, to, heap, entering, leaving) {
    copy(series, from, to - from, heap, entering);
    heap.fill(NaN, leaving, leaving + to - from);
  },
};

/** Loads some steps for kernels that take two at a time. An odd count is made up with a step that changes nothing. */
export function loadPadded(
  source: StepSource,
  series: Float64Array,
  from: number,
  to: number,
  heap: Float64Array,
  entering: number,
  leaving: number,
): void {
  source.load(series, from, to, heap, entering, leaving);
  heap[entering + to - from] = heap[leaving + to - from] = NaN;
}

/** The same, into the arrays of a series. */
export function loadSeries(
  source: StepSource,
  series: Float64Array,
  from: number,
  to: number,
  heap: Float64Array,
  arrays: number,
): void {
  loadPadded(source, series, from, to, heap, arrays + SeriesArrays.Entering, arrays + SeriesArrays.Leaving);
}

/** Steps that the sliders of order load at a time. */
export const STEPS_PER_LOAD = 1024;

/** One statistic's way of moving a window along. */
export interface Slider {
  /** Writes the entry of each step from `from` to before `to` at the same index. Each call goes on from the last. */
  run(from: number, to: number, entries: Float64Array): void;
}

/** By how much a step that `load` has put at ENTERING and LEAVING changes the number of values in the window. */
export function countChange(heap: Float64Array, step: number): number {
  // Only NaN fails this comparison, which unlike `Number.isNaN` compiles without a branch.
  return +(heap[ENTERING + step] >= -Infinity) - +(heap[LEAVING + step] >= -Infinity);
}
