// Where the kernels in ../../assembly find their values, in doubles from the start of their memory.
// A slider's sums come first. Nothing is kept there between two calls.

/** The most places that one of the regions below holds. */
export const REGION = 4096;

export const ENTERING = 64;
export const LEAVING = ENTERING + 4200;
export const ENTRIES = LEAVING + 4200;
export const SPARE = ENTRIES + 4200;

/** Below this many places, a series is not worth compiling a kernel for. */
export const LEAST_FOR_KERNEL = 64;

/** Copies in the values that enter and leave from `from` to before `to`. Before `leaveFrom`, none leaves. */
export function loadSteps(
  heap: Float64Array,
  series: Float64Array,
  size: number,
  from: number,
  to: number,
  leaveFrom: number,
): void {
  heap.set(series.subarray(from, to), ENTERING);
  const idle = Math.max(Math.min(leaveFrom, to) - from, 0);
  if (idle) heap.fill(NaN, LEAVING, LEAVING + idle);
  if (from + idle < to) heap.set(series.subarray(from + idle - size, to - size), LEAVING + idle);
}
