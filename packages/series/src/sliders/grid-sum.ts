import { exponentOf, powerOfTwo } from '@stats/exact/core';
import type { Frame } from '../frame.js';
import { ENTERING, LEAVING, SumState } from '../kernels/layout.js';
import { sumKernels } from '../kernels/sum.js';
import { type GridSums, roomFor } from './estimating.js';
import { KeptState } from './kept-state.js';

/** The floor of the coarse grid's exponent. It keeps every part but the rests, and their quotients, far from underflow. */
const LEAST_EXPONENT = -750;

/** A rolling sum or mean, on a coarse and a fine grid on which a whole window adds up exactly. */
export class GridSum implements GridSums {
  readonly heap: Float64Array;
  hasUnsettled = false;
  private readonly kernels: ReturnType<typeof sumKernels>;
  private readonly state = new KeptState();

  constructor(
    private readonly frame: Frame,
    private readonly isMean: boolean,
  ) {
    this.kernels = sumKernels(frame.x.length);
    this.heap = this.kernels.heap;
  }

  fit(start: number, end: number, room: number): number {
    const { x, size } = this.frame;
    // A window has fewer than 2^bits values.
    const bits = exponentOf(size) + 1;
    const largestLimit = powerOfTwo(1021 - bits);
    let largest = 0;
    for (let i = end - 1; i >= start; i--) {
      const magnitude = Math.abs(x[i]);
      if (magnitude > largestLimit) return i;
      if (magnitude > largest) largest = magnitude;
    }
    // A long window has few bits to spare, even while it fills, and values below its fine grid are slow.
    const expected = largest * Math.min(room, roomFor(size));
    // With every |x| ≤ 2^(k−1−bits), Σ|x| < 2^(k−1). The grids are g = 2^(k−52) and f = 2^(bits−52) · g.
    const k = Math.max(Math.min(exponentOf(expected) + 2 + bits, 1022), LEAST_EXPONENT);
    const state = this.state.reset(SumState.Length);
    state[SumState.Limit] = powerOfTwo(k - 1 - bits);
    state[SumState.CoarseBias] = 1.5 * powerOfTwo(k);
    state[SumState.FineBias] = 1.5 * powerOfTwo(k - 52 + bits);
    return -1;
  }

  slide(source: Pick<Frame, 'load'>, from: number, to: number): number {
    const { heap, state, isMean } = this;
    source.load(this.frame.x, from, to, heap, ENTERING, LEAVING);
    // An odd count is made up with a step that changes nothing.
    heap[ENTERING + to - from] = heap[LEAVING + to - from] = NaN;
    state.loadInto(heap);
    heap[SumState.HasUnsettled] = 0;
    // Without a rest, a sum is always rounded once, and so is a mean of at least 2^54 · f.
    const directFrom = isMean ? (4 * heap[SumState.FineBias]) / 1.5 : 0;
    const taken = this.kernels.slide(to - from, this.frame.minCount, directFrom, isMean);
    state.saveFrom(heap);
    this.hasUnsettled = heap[SumState.HasUnsettled] !== 0;
    return taken;
  }
}
